import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { anyLocale, fuzz } from '../testing/fuzz.ts';

const digits = (most: number) => fc.stringMatching(new RegExp(`^[0-3]\\d{0,${most - 1}}$`));

// A space in front means nothing, but keeps a text from the quick path.
function expectSame(type: t.Type, text: string, locale: string | undefined) {
  expect(type.parse(text, { locale })).toEqual(type.parse(` ${text}`, { locale }));
}

test('the quick way of reading numbers agrees with the full reader', () => {
  const types = fc.constantFrom<t.Type>(t.int32(), t.decimal(), t.percent(), t.float64(), t.money({ currency: 'EUR' }));
  const piece = fc.oneof(fc.constantFrom('.', ',', '.000', ',500', '\u202f123', "'123", '-'), digits(4));
  const texts = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  fuzz(fc.property(types, texts, anyLocale, expectSame));
});

test('the quick way of reading dates agrees with the full reader', () => {
  const part = fc
    .integer({ min: 0, max: 32 })
    .chain((number) => fc.constantFrom(`${number}`, `${number}`.padStart(2, '0')));
  const year = fc.constantFrom('0000', '0001', '1900', '2000', '2023', '2024', '2567');
  const mark = fc.constantFrom('.', '/', '-');
  const texts = fc.oneof(fc.tuple(part, mark, part, mark, year), fc.tuple(year, mark, part, mark, part));
  fuzz(
    fc.property(
      fc.constant(t.date()),
      texts.map((pieces) => pieces.join('')),
      anyLocale,
      expectSame,
    ),
  );
});
