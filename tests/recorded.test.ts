import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as t from 'typedfield';
import { readProblem } from 'typedfield/server';
import { afterAll, describe, expect, test } from 'vitest';
import { generate } from '../packages/mirror/src/generate/generate.ts';
import { folderWith, root } from './testing/commands.ts';

// What real servers published and answered. `npm run test:servers -- --record` writes these files anew.
interface Recorded {
  readonly document: Record<string, unknown>;
  readonly record: object;
  readonly posts: readonly { readonly order: object; readonly refused?: string; readonly reply?: unknown }[];
}

describe.each(readdirSync(join(root, 'tests/recorded')).filter((name) => name.endsWith('.json')))(
  '%s',
  async (file) => {
    const { document, record, posts }: Recorded = JSON.parse(readFileSync(join(root, 'tests/recorded', file), 'utf8'));
    const folder = folderWith({ 'forms.ts': generate(document).code }, join(root, 'tests/node_modules'));
    afterAll(() => rmSync(folder, { recursive: true }));
    const form: t.ObjectType = (await import(join(folder, 'forms.ts'))).CreateOrderBody;

    test("the generated form gives the server's verdicts", () => {
      expect(posts.length).toBeGreaterThan(50);
      expect(posts.filter(({ order, refused }) => t.fromJSON(form, order).ok === (refused !== undefined))).toEqual([]);
    });

    test('each error lands on its field, in words', () => {
      for (const { refused, reply } of posts.filter((post) => post.refused)) {
        // NestJS names the list in place of its item.
        const expected = file === 'nest.json' && refused === 'tags.0' ? 'tags' : refused;
        const issues = readProblem(form, reply);
        expect(new Set(issues.map(({ path }) => path.join('.')))).toEqual(new Set([expected]));
        expect(issues.filter(({ message }) => /\{\s*"/.test(message))).toEqual([]);
      }
    });

    test('an untouched record is saved as it came', () => {
      const result = form.validate(t.load(form, record));
      expect(result.ok && t.toJSON(form, result.value, { base: record })).toEqual(record);
    });
  },
);
