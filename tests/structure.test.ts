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
