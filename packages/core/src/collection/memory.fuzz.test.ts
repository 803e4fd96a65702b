import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as t from '../index.ts';
import { pathOf } from '../type/path.ts';
import { Memory } from './memory.ts';

const row = t.object({
  name: t.text().check(t.minLength(2)),
  low: t.int32().default(1),
  high: t.int32().check(t.min(t.field('low')), t.max(t.field('../limit'))),
  tags: t.list(t.text().check(t.maxLength(1))).optional(),
});
const form = t
  .object({
    limit: t.int32().optional(),
    draft: t.boolean(),
    plain: t.array(t.object({ name: t.text(), low: t.int32().check(t.min(2)) })).skipRules(t.field('draft').is(true)),
    rows: t.array(row).check(t.unique({ by: 'name' }), t.maxItems(2)),
    extra: t.object({ name: t.text(), low: t.int32().optional() }).optional(),
    pay: t.variant('kind', {
      a: t.object({ name: t.text().check(t.must((name, { field }) => name !== field('../extra.name'))) }),
      b: t.object({ name: t.int32(), low: t.int32() }),
    }),
  })
  .check(t.ensure(t.not(t.field('rows.*.low').is(3))));

const unreadable = new t.UnreadableText('?', t.issue('Unreadable.'));
const scalar = fc.constantFrom(null, undefined, 1, 2, 3, 'a', 'b', 'ab', true, false, unreadable);
const step = fc.record({
  holder: fc.constantFrom('', 'extra', 'pay', 'rows.0', 'rows.1', 'rows.2', 'plain.0', 'plain.1', 'rows.0.tags'),
  key: fc.constantFrom('limit', 'draft', 'name', 'low', 'high', 'kind', '0'),
  value: scalar,
  isNamed: fc.boolean(),
  list: fc.constantFrom('rows', 'plain'),
  operation: fc.constantFrom('set', 'set', 'set', 'set', 'push', 'unshift', 'shift', 'reverse'),
});

test('agrees with a validation from scratch after any changes in place', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
      const values = { draft: false, rows: [{ tags: [] }], plain: [{}], extra: {}, pay: { kind: 'a' } };
      const memory = new Memory(form, {});
      for (const { holder, key, value, list, operation, isNamed } of steps) {
        const target = holder.split('.').reduce((at, name) => (name ? at?.[name] : at), values);
        if (operation !== 'set') values[list][operation]({ tags: [] });
        else if (target) target[key] = value;
        const path = operation === 'set' && isNamed ? pathOf(`${holder}.${key}`) : undefined;
        const recalled = memory.validate(values, undefined, path);
        const fresh = form.evaluate(values, 'value', { options: {}, issues: [] });
        expect(recalled.issues).toEqual(fresh.issues);
        expect(JSON.stringify(recalled.value)).toBe(JSON.stringify(fresh.value));
      }
    }),
    { numRuns: 100, seed: 1 },
  );
});

test('reads only the member that changed, and runs only the functions and the rules that can depend on it', () => {
  const accept = vi.fn((value) => value);
  const word = t.text();
  const counted = Object.assign(word.with({}), { codec: { ...word.codec, accept } });
  const bound = t.minLength(2);
  const judge = vi.spyOn(bound, 'test');
  const own = vi.fn(() => true);
  const type = t.object({ rows: t.array(t.object({ a: counted.check(bound) })), b: t.text().check(t.must(own)) });
  const values = { rows: [{ a: 'x' }, { a: 'yy' }, { a: 'zz' }], b: 'b' };
  const memory = new Memory(type, {});
  memory.validate(values);
  vi.clearAllMocks();

  values.rows[2].a = 'z';
  expect(memory.validate(values).issues.map(({ path }) => path.join('.'))).toEqual(['rows.0.a', 'rows.2.a']);
  expect([accept, judge, own].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
});
