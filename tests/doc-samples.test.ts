import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, root, run } from './testing/commands.ts';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page: string) => readFileSync(join(root, page), 'utf8');

test('every code sample compiles against the built package', async () => {
  const samples = pages.flatMap((page) =>
    [...textOf(page).matchAll(/^ *```(tsx?)\n(.*?)^ *```/gms)].map(({ 1: extension, 2: code, index }) => {
      const line = textOf(page).slice(0, index).split('\n').length;
      // A sample that starts with its file's name can be imported by the others on its page.
      const name = /^\/\/ (src\/\S+)\n/.exec(code!)?.[1];
      return [name ? `${page}/${name}` : `${page}-line-${line}.${extension}`, code!];
    }),
  );
  expect(samples.length).toBeGreaterThan(30);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    target: 'es2023',
    moduleDetection: 'force',
    types: ['node', 'vite/client'],
  };
  // Inside this package, so that the samples find the libraries that they import.
  const folder = folderWith(
    { ...Object.fromEntries(samples), 'tsconfig.json': JSON.stringify({ compilerOptions }) },
    join(root, 'tests/node_modules'),
  );
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(await run(root, 'npx', 'tsc', '-p', folder)).toBe('');
}, 300_000);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file: string) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = textOf(page)
    .replace(/```.*?```/gs, '')
    .replace(/`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
