import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { anyLocale, fuzz } from '../testing/fuzz.ts';
import { faults, outcome, refused } from '../testing/outcome.ts';

const march = '2031-03';

test.each('03/31|3/31|03 / 31|3/2031|0331|032031|203103|2031-03|2031/3|March 2031|mar 31'.split('|'))(
  '%j is March 2031 everywhere',
  (text) => {
    for (const locale of [undefined, 'en-US', 'de-DE', 'ja-JP'])
      expect(t.yearMonth().parse(text, { locale })).toEqual({ ok: true, value: march });
  },
);

test.each('2031|03|331|03/203|1/3/2031|1 March 2031|03:31|March May 2031|Monday 2031|3月5日'.split('|'))(
  '%j is no month',
  (text) => {
    expect(faults(t.yearMonth().parse(text, { locale: 'en-US' }))).toEqual(['format']);
  },
);

test.each<[string, string, unknown]>([
  ['März 2031', 'de-DE', march],
  ['marzo de 2031', 'es-ES', march],
  ['2031年3月', 'ja-JP', march],
  ['令和13年3月', 'ja-JP', march],
  ['31/03', 'ja-JP', march],
  ['٠٣/٢٠٣١', 'ar-EG', march],
  ['03/2574', 'th-TH', march],
  ['03/04', 'en-GB', '2004-03'],
  ['03/04', 'ja-JP', refused('ambiguous')],
  ['03/74', 'th-TH', refused('ambiguous.calendar')],
  ['1410/03', 'fa-IR', refused('ambiguous.calendar')],
  ['13/31', 'en-US', refused('range.month')],
  ['31/03', 'en-US', refused('range.month')],
  ['03/0000', 'en-US', refused('range.year')],
])('%j in %s', (text, locale, expected) => {
  expect(outcome(t.yearMonth().parse(text, { locale }), expected)).toEqual(expected);
});

test('what is written reads back', () => {
  const months = fc.date({ min: new Date('1900-01-01'), max: new Date('2199-12-31'), noInvalidDate: true });
  fuzz(
    fc.property(months, anyLocale, (date, locale) => {
      const value = date.toISOString().slice(0, 7);
      expect(t.yearMonth().parse(t.yearMonth().format(value, { locale }), { locale })).toEqual({ ok: true, value });
    }),
  );
});

test('a card is good until its month is over', () => {
  const until = t.yearMonth().check(t.min(t.today()));
  expect(faults(until.parse('03/31', { now: new Date('2031-03-31') }))).toEqual([]);
  expect(until.parse('03/31', { now: new Date('2031-04-01'), locale: 'en-US' })).toMatchObject({
    issues: [{ message: 'Enter 04/2031 or later.' }],
  });
});
