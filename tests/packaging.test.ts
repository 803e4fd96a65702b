import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folderWith, root, run } from './testing/commands.ts';

const folders: string[] = [];
let tarball: string;

/** An empty project outside the checkout, with the tarball and the named packages installed. */
async function project(files: Record<string, string>, ...packages: string[]) {
  const folder = folderWith({ 'package.json': '{ "private": true, "type": "module" }', ...files });
  folders.push(folder);
  const versions = packages.map((name) => {
    const installed = JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8'));
    return `${name}@${installed.version}`;
  });
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', tarball, ...versions);
  return folder;
}

beforeAll(async () => {
  const folder = folderWith({});
  folders.push(folder);
  await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  tarball = join(folder, readdirSync(folder)[0]!);
});

afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

test('publint finds nothing', async () => {
  expect(await run(join(root, 'tests'), 'npx', 'publint', '--strict', tarball)).toContain('All good');
});

test('are-the-types-wrong finds nothing', async () => {
  const options = [
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'styles.css',
    '--include-entrypoints',
    'messages/de',
    '--no-color',
  ];
  expect(await run(join(root, 'tests'), 'npx', 'attw', tarball, ...options)).toContain('typedfield/messages/de');
});

test('the core and the server work with no React installed', async () => {
  const folder = await project({
    'main.js': `
      import * as t from 'typedfield';
      import { fromJSONSchema, toJSONSchema } from 'typedfield/json-schema';
      import { de } from 'typedfield/messages/de';
      import { bind } from 'typedfield/server';
      import 'typedfield/aspnet';
      const order = t.object({ price: t.money({ currency: 'EUR' }), host: t.ip(), shade: t.color(), at: t.instant({ timeZone: 'Europe/Berlin' }) });
      const { type } = fromJSONSchema(toJSONSchema(order).schema);
      const form = new URLSearchParams({ price: '1.234,5', host: '::0:1', shade: 'red', at: '1.7.2025 12:00' });
      console.log(JSON.stringify((await bind(type, form, { locale: 'de-DE', messages: de })).value));`,
  });
  expect(JSON.parse(await run(folder, 'node', 'main.js'))).toEqual({
    price: '1234.50',
    host: '::1',
    shade: '#ff0000',
    at: '2025-07-01T10:00:00.000Z',
  });
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);
}, 300_000);

test('the React entry builds, renders and has its types in a Vite app', async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    jsx: 'react-jsx',
    module: 'preserve',
    target: 'es2022',
    types: ['vite/client'],
  };
  const files = {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'index.html': '<div id="root"></div><script type="module" src="/main.tsx"></script>',
    'main.tsx': `
      import { createRoot } from 'react-dom/client';
      import 'typedfield/styles.css';
      import { App } from './app';
      createRoot(document.getElementById('root')!).render(<App />);`,
    'render.tsx': `
      import { renderToString } from 'react-dom/server';
      import { App } from './app';
      console.log(renderToString(<App />));`,
    'app.tsx': `
      import * as t from 'typedfield';
      import { TypedField, TypedForm, useTypedForm } from 'typedfield/react';
      const order = t.object({ price: t.money({ currency: 'EUR' }) });
      export function App() {
        const form = useTypedForm(order, { locale: 'de-DE', defaultValues: { price: '1234.5' } });
        // @ts-expect-error: the price is a string, which shows that the types arrive
        const save = (value: t.Infer<typeof order>): number => value.price;
        return <TypedForm form={form} onSubmit={save}><TypedField name="price" label="Price" /></TypedForm>;
      }`,
  };
  const folder = await project(
    files,
    'react',
    'react-dom',
    'react-hook-form',
    '@types/react',
    '@types/react-dom',
    'typescript',
    'vite',
  );
  await run(folder, 'npx', 'tsc', '--skipLibCheck');
  await run(folder, 'npx', 'vite', 'build');
  expect(
    readdirSync(join(folder, 'dist/assets'))
      .map((name) => name.split('.').pop())
      .sort(),
  ).toEqual(['css', 'js']);
  await run(folder, 'npx', 'vite', 'build', '--ssr', 'render.tsx');
  expect(await run(folder, 'node', 'dist/render.js')).toContain('value="1.234,50\u00a0€"');
}, 300_000);

test("the React entry keeps 'use client', and the core has none", () => {
  const firstLine = (file: string) => readFileSync(join(root, 'dist', file), 'utf8').split('\n')[0];
  expect(firstLine('react/src/index.js')).toBe('"use client";');
  expect(firstLine('core/src/index.js')).not.toContain('use client');
});
