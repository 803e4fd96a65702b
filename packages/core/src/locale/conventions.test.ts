import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { outcome, refused } from '../testing/outcome.ts';

const samples: [t.Type, unknown][] = [
  [t.decimal(), '-1234567.5'],
  [t.money({ currency: 'EUR' }), '-1234.50'],
  [t.percent(), '0.125'],
  [t.dateTime(), '2024-01-30T17:05:09'],
  [t.date({ formats: ['dddd d MMMM yyyy'] }), '2024-03-05'],
  [t.masked('99/99.9'), '12345'],
];

test.each(['en-US', 'de-CH', 'fr-CA', 'en-IN', 'ar-EG', 'fa-IR', 'th-TH', 'ja-JP', undefined])(
  'the conventions of %s read and write like the tag after a trip through JSON',
  (tag) => {
    const locale: t.Conventions = JSON.parse(JSON.stringify(t.conventions(tag, { currencies: ['EUR'] })));
    for (const [type, value] of samples) {
      const text = type.format(value, { locale: tag });
      expect(type.format(value, { locale })).toBe(text);
      expect(outcome(type.parse(text, { locale }))).toEqual(value);
    }
  },
);

test("conventions win over this runtime's Intl, also for a currency that they lack", () => {
  const locale = { ...t.conventions('de'), tag: 'en' };
  expect(outcome(t.money({ currency: 'USD' }).parse('$1.234', { locale }))).toBe('1234.00');
  expect(outcome(t.date().parse('1/2/2024', { locale }))).toBe('2024-02-01');
});

test.each(['', 'xx', 'not a tag', '__proto__', 'a'.repeat(200)])(
  'the unknown locale %j is the invariant one',
  (locale) => {
    expect(outcome(t.decimal().parse('1,234', { locale }))).toEqual(refused('ambiguous'));
    expect(t.date().format('2024-01-30', { locale })).toBe('2024-01-30');
    expect(t.conventions(locale).tag).toBe('und');
  },
);

test('a tag may have an underscore or extensions', () => {
  expect(t.decimal().format('1234.5', { locale: 'de_DE' })).toBe('1.234,5');
  expect(t.date().format('2024-01-30', { locale: 'th-u-ca-gregory-nu-thai' })).toBe('๓๐/๐๑/๒๐๒๔');
});
