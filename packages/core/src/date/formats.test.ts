import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const format = refused('format');

reads(t.dateTime({ formats: ['MM/dd/yyyy HH:mm:ss', 'yyyy-MM-dd HH:mm:ss.FFFFF'] }), 'de-DE', [
  ['03/04/2021 05:06:07', '2021-03-04T05:06:07'],
  ['2021-03-04 05:06:07.25', '2021-03-04T05:06:07.25'],
  ['2021-03-04 05:06:07', '2021-03-04T05:06:07'],
  ['2021-03-04 05:06:0725', format],
  ['04.03.2021 05:06:07', format],
  ['3/4/2021 05:06:07', format],
  ['02/30/2021 05:06:07', refused('range')],
]);
reads(t.date({ formats: ['d/M/yyyy', 'M/d/yyyy'] }), undefined, [
  ['30/1/2024', '2024-01-30'],
  ['1/2/2024', refused('ambiguous')],
]);
reads(t.date({ formats: ['ddd, d MMM yyyy'] }), 'en', [['mon, 30 jan 2024', refused('format.weekday')]]);

test.each([
  ['yyyyMMddHHmm', 'en', '202401301705'],
  ["dddd, d. MMMM yyy 'um' H:mm", 'de', 'Dienstag, 30. Januar 2024 um 17:05'],
  ['MMM d, yy h:mm tt', 'en', 'Jan 30, 24 5:05 PM'],
  ['d MMM yyyy hh:mmt', 'fr', '30 janv. 2024 05:05P'],
  ['yyyy-MM-dd\\THH:mm:ss.fff', 'th', '2024-01-30T17:05:00.000'],
  ['yyyy MMM d HH:mm', 'ja', '2024 1月 30 17:05'],
])('%s in %s is %j, both ways', (pattern, locale, text) => {
  const type = t.dateTime({ formats: [pattern] });
  expect(type.format('2024-01-30T17:05:00', { locale })).toBe(text);
  expect(outcome(type.parse(text, { locale }))).toBe('2024-01-30T17:05:00');
});

test('a time with tt reads back in a locale that has no word for it', () => {
  const type = t.time({ formats: ['h:mm tt'] });
  const locale = 'fr-CM';
  expect(outcome(type.parse(type.format('14:05:00', { locale }), { locale }))).toBe('14:05:00');
});

test('the first format that loses nothing is written', () => {
  const type = t.time({ formats: ['HH:mm', 'HH:mm:ss'] });
  expect([type.format('09:05:00'), type.format('09:05:07')]).toEqual(['09:05', '09:05:07']);
});

test.each([
  ['yyyy-MM-dd HH:mm zzz', '2024-01-30 11:00 +01:00'],
  ['yyyy-MM-ddTHH:mmK', '2024-01-30T11:00+01:00'],
])('%s carries an offset', (pattern, text) => {
  const type = t.instant({ formats: [pattern], timeZone: 'Europe/Berlin' });
  expect(type.format(new Date('2024-01-30T10:00Z'))).toBe(text);
  expect(outcome(type.parse(text))).toEqual(new Date('2024-01-30T10:00Z'));
});
