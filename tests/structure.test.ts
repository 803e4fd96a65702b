import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './testing/commands.ts';

// The built files have only the imports that exist at run time.
const dist = join(root, 'dist');
const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'));
const importsOf = (file: string) =>
  [...readFileSync(join(dist, file), 'utf8').matchAll(/^import (?:.* from )?"(\..*)";$/gm)].map(([, path]) =>
    join(dirname(file), path!),
  );
const graph = new Map(files.map((file) => [file, importsOf(file)]));
const packageOf = (file: string) => file.split(/[\\/]/)[0];

test('imports have no circles', () => {
  const done = new Set<string>();
  function circleFrom(file: string, way: string[]): string[] | undefined {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (done.has(file)) return undefined;
    done.add(file);
    return graph
      .get(file)!
      .map((next) => circleFrom(next, [...way, file]))
      .find(Boolean);
  }
  expect([...graph.values()].flat().length).toBeGreaterThan(100);
  expect(files.map((file) => circleFrom(file, [])).find(Boolean)).toBeUndefined();
});

test('packages import the core and never each other', () => {
  const crossings = [...graph].flatMap(([file, imports]) =>
    imports.filter((other) => ![packageOf(file), 'core'].includes(packageOf(other))),
  );
  expect(crossings).toEqual([]);
});

test("each of the core's internal names is imported by another package", () => {
  const namesIn = (source: string, from: RegExp) =>
    [...source.matchAll(new RegExp(`\\{([^{}]*)\\} from '${from.source}'`, 'g'))].flatMap(([, list]) =>
      list!.match(/\b(?!type\b)\w+/g),
    );
  const read = (...path: string[]) => readFileSync(join(root, 'packages', ...path), 'utf8');
  const imported = ['react', 'server', 'mirror'].flatMap((name) =>
    readdirSync(join(root, 'packages', name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file) && !/\.test|testing/.test(file))
      .flatMap((file) => namesIn(read(name, 'src', file), /@typedfield\/core\/internal/)),
  );
  const exported = namesIn(read('core', 'src', 'internal.ts'), /.*/);
  expect(exported).toContain('applyEdit');
  expect(exported.filter((name) => !imported.includes(name))).toEqual([]);
});
