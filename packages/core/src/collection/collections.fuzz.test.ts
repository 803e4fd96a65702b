import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { anyLocale, anyText, fuzz, mistyped } from '../testing/fuzz.ts';
import { expectRoundTrips, expectSoundReading } from '../testing/reads.ts';
import { samples, valuesOf } from '../testing/samples.ts';

const lists = fc.constantFrom(...samples).chain(([name, item, wire]) =>
  fc.record({
    name: fc.constant(name),
    items: fc.array(valuesOf(item, wire), { minLength: 1, maxLength: 3 }),
    locale: anyLocale,
  }),
);
const itemNamed = (name: string): t.Type => samples.find(([own]) => own === name)![1];

test('a list of any type comes back', () => {
  fuzz(fc.property(lists, ({ name, items, locale }) => expectRoundTrips(t.list(itemNamed(name)), items, locale)));
});

test('any text gives a list issues, or a value that comes back too', () => {
  const typed = lists.chain(({ name, items, locale }) => {
    const written = fc.constant(t.list(itemNamed(name)).format(items, { locale }));
    return fc.record({
      name: fc.constant(name),
      text: fc.oneof(anyText, mistyped(written)),
      locale: fc.constant(locale),
    });
  });
  fuzz(fc.property(typed, ({ name, text, locale }) => expectSoundReading(t.list(itemNamed(name)), text, locale)));
});

test('a form of any type comes back from toFormData and from JSON', () => {
  fuzz(
    fc.property(lists, ({ name, items, locale }) => {
      const item = itemNamed(name);
      const form = t.object({
        one: item,
        blank: item.optional(),
        list: t.list(item),
        none: t.array(item),
        group: t.object({ item }).optional(),
        rows: t.array(t.object({ cells: t.array(item.optional()) })),
      });
      const rows = items.map((cell) => ({ cells: [null, cell] }));
      const value = { one: items[0], blank: null, list: items, none: [], group: null, rows };
      expect(form.parse(t.toFormData(form, value, { locale }), { locale: 'de' })).toEqual({ ok: true, value });
      expect(t.fromJSON(form, JSON.parse(JSON.stringify(t.toJSON(form, value))))).toEqual({ ok: true, value });
    }),
  );
});

test('any field names give issues or a value of the declared shape', () => {
  const form = t.object({
    a: t.array(t.object({ a: t.int32().optional(), b: t.array(t.boolean()) })),
    b: t.text().optional(),
  });
  const steps = fc.constantFrom(
    'a',
    'b',
    '.a',
    '.b',
    '[a]',
    '.0',
    '[1]',
    '[]',
    '[',
    ']',
    '.',
    '.-1',
    '.99999',
    '.__proto__',
    '.length',
  );
  const names = fc.array(steps, { maxLength: 5 }).map((parts) => parts.join(''));
  fuzz(
    fc.property(fc.array(fc.tuple(names, fc.constantFrom('', '1', 'x'))), (entries) => {
      const result = form.parse(new URLSearchParams(entries));
      if (result.ok) expect(form.validate(result.value)).toStrictEqual(result);
      else expect(result.issues.filter(({ path }) => path[0] !== 'a' && path[0] !== 'b')).toEqual([]);
      expect(Object.keys(Object.prototype)).toEqual([]);
    }),
  );
});
