import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { phone } from '../phone/index.ts';

// `never` gets past the compiler, as a JavaScript caller would.
test.each<[string, () => unknown]>([
  ['Give money() a currency', () => t.money({} as never)],
  ['a code like EUR', () => t.money({ currency: '€' })],
  ['Give scale as a whole number', () => t.decimal({ precision: 2, scale: 3 })],
  ['Give scale as a whole number', () => t.decimal({ precision: 5 })],
  ['Use HexNumber alone', () => t.decimal({ styles: t.NumberStyles.HexNumber })],
  ['does not say enough', () => t.date({ formats: ['MM/dd'] })],
  ['does not say enough', () => t.time({ formats: ['hh:mm'] })],
  ['at least one pattern', () => t.date({ formats: [] })],
  ['Write K in its place', () => t.instant({ formats: ["yyyy-MM-dd'T'HH:mm'Z'"], timeZone: 'Europe/Berlin' })],
  ['Mars/Base', () => t.instant({ timeZone: 'Mars/Base' })],
  ['ISO 3166', () => phone({ country: 'XX' as never })],
  ['both trueWords and falseWords', () => t.boolean({ trueWords: ['a'], falseWords: ['A'] })],
  ['at least one value', () => t.choice([])],
  ['no blank one', () => t.choice(['', 'a'])],
  ['has no slot', () => t.masked('--')],
  ['has a [ with no ]', () => t.masked('9[9')],
  ['is too large', () => t.masked('[9]{20}')],
  ['the same value', () => t.masked('9{1,2}.9{1,2}')],
  ['no slot takes', () => t.masked('99', { prompt: '0' })],
  ['Give default() a valid int32', () => t.int32().default(1.5)],
  ['Give default() a valid email', () => t.email().default('')],
  ['Call the function', () => t.object({ name: t.text as never })],
  ['Use array() for rows', () => t.list(t.object({}))],
  ['Give toFormData() an object type', () => t.toFormData(t.int32(), 1)],
  ['There is no field "b". Use one of: a.', () => t.object({ a: t.text() }).pick('b' as never)],
  [
    'a toString()',
    () =>
      t.custom(
        class {
          text = '';
        },
      ),
  ],
  ['Swap them', () => t.int32().check(t.min(2)).check(t.max(1))],
  ['Swap them', () => t.int32().check(t.when(t.context('a').isPresent(), t.between(2, 1)))],
  ['Swap them', () => t.text().check(t.minLength(2), t.maxLength(1))],
  ['use minLength or maxLength', () => t.text().check(t.min(1))],
  ['Write the bound', () => t.date().check(t.min('30.01.2024'))],
  ['It is for text', () => t.date().check(t.maxLength(5))],
  ['a step above zero', () => t.multipleOf(0)],
  ['Its rows have no field "id"', () => t.array(t.object({})).check(t.unique({ by: 'id' }))],
  [
    "field('emial') names no field. Use one of: email",
    () => t.object({ email: t.email().check(t.equals(t.field('emial'))) }),
  ],
  ['It can never hold "firm"', () => t.object({ kind: t.choice(['a']) }).check(t.ensure(t.field('kind').is('firm')))],
  ['Use * only in a condition', () => t.object({ a: t.array(t.int32()), b: t.int32().check(t.min(t.field('a.*'))) })],
])('misuse throws at definition: %s (row %#)', (message, define) => {
  expect(define).toThrow(message);
});
