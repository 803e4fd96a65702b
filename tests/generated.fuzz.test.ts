import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { phone } from 'typedfield/phone';
import { afterAll, expect, test } from 'vitest';
import { generate } from '../packages/mirror/src/generate/generate.ts';
import { toJSONSchema } from '../packages/mirror/src/json-schema/index.ts';
import { type Chance, chances } from './testing/chance.ts';
import { folderWith, root, run } from './testing/commands.ts';
import { anyDocument, anyValue } from './testing/documents.ts';
import { anyForm } from './testing/forms.ts';
import { anyJson, anyOptions } from './testing/inputs.ts';

const seed = Number(process.env.FUZZ_SEED ?? 20240130);
const count = Math.ceil(Number(process.env.FUZZ_RUNS ?? 400) / 10);
const [chance] = fc.sample(chances, { seed, numRuns: 1 }) as [Chance];

const forms = Array.from({ length: count * 2 }, () => anyForm(chance));
const exported = {
  $defs: Object.fromEntries(forms.map((form, index) => [`Form${index}`, toJSONSchema(form.type).schema])),
};
const documents = [exported, ...Array.from({ length: count }, () => anyDocument(chance))];
const modules = documents.map((document) => generate(document));

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  noUnusedLocals: true,
  module: 'preserve',
  target: 'es2022',
  types: [],
};
// Inside this package, so that the modules find the built library.
const folder = folderWith(
  {
    ...Object.fromEntries(modules.map(({ code }, index) => [`forms-${index}.ts`, code])),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  },
  join(root, 'tests/node_modules'),
);
afterAll(() => rmSync(folder, { recursive: true }));

function verdict(type: t.Type, json: unknown, options: t.Options) {
  const result = t.fromJSON(type, json, options);
  return result.ok
    ? { sent: t.toJSON(type, result.value) }
    : result.issues.map((issue) => JSON.stringify(issue)).sort();
}

test('generated code gives the values and issues of the import at run time', async () => {
  const fits = (type: object, value: unknown) => t.fromJSON(type as t.Type, value).ok;
  const accepted: boolean[] = [];
  for (const [index, document] of documents.entries()) {
    const module = await import(join(folder, `forms-${index}.ts`));
    for (const { name, pointer } of modules[index]!.forms) {
      const { type } = fromJSONSchema(document, {
        pointer,
        variants: true,
        strictFormats: true,
        allowEmpty: true,
        types: { phone },
      });
      const form = index === 0 ? forms[Number(name.slice('Form'.length))] : undefined;
      for (let round = 0; round < 12; round++) {
        const json = form ? anyJson(chance, form, round * 3) : anyValue(chance, type, fits);
        const options = anyOptions(chance);
        const expected = verdict(type, json, options);
        expect(verdict(module[name], json, options), `${name} in module ${index}`).toEqual(expected);
        accepted.push('sent' in expected);
      }
    }
  }
  const share = accepted.filter(Boolean).length / accepted.length;
  expect(share).toBeGreaterThan(0.25);
  expect(share).toBeLessThan(0.85);
});

test('generated code passes strict tsc, and is the same each time', async () => {
  expect(await run(root, 'npx', 'tsc', '-p', folder)).toBe('');
  expect(documents.map((document) => generate(structuredClone(document)).code)).toEqual(
    modules.map(({ code }) => code),
  );
});
