import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const ten = new Date('2024-01-30T10:00Z');
const berlin = t.instant({ timeZone: 'Europe/Berlin' });

reads(t.instant(), undefined, [
  ['2024-01-30T12:00:00+02:00', ten],
  ['20240130T120000+0200', ten],
  ['Tue, 30 Jan 2024 10:00:00 GMT', ten],
  ['2024-01-30 05:00 -0500', ten],
  ['2024-01-30 12:00 UTC+2', ten],
  ['2024-01-30 10:00', refused('ambiguous.zone')],
  ['2024-01-30T10:00:00.0001Z', refused('precision')],
  ['2024-01-30T10:00+25:00', refused('format')],
]);
reads(berlin, 'de-DE', [
  ['30.01.2024 11:00', ten],
  ['01.07.2025 12:00', new Date('2025-07-01T10:00Z')],
  ['30.03.2025 02:30', refused('range.skipped')],
  ['26.10.2025 02:30', refused('ambiguous.repeated')],
  ['26.10.2025 02:30 UTC+01:00', new Date('2025-10-26T01:30Z')],
  ['30.01.2024 11:00 EST', refused('format')],
  ['30.01.2024 11:00 HST', refused('format')],
]);
reads(t.instant({ timeZone: 'Pacific/Apia' }), undefined, [['2011-12-30 12:00', refused('range.skipped')]]);
reads(t.instant({ timeZone: 'Australia/Lord_Howe' }), undefined, [['2024-04-07 01:45', refused('ambiguous.repeated')]]);
reads(t.instant({ rounding: 'trunc' }), undefined, [['2024-01-30T10:00:00.0009Z', ten]]);

test("the call's zone serves where the type has none", () => {
  expect(outcome(t.instant().parse('2024-01-30 19:00', { timeZone: 'Asia/Tokyo' }))).toEqual(ten);
  expect(outcome(berlin.parse('2024-01-30 11:00', { timeZone: 'Asia/Tokyo' }))).toEqual(ten);
});

test('the offset is written only where it is needed', () => {
  expect(berlin.format(ten, { locale: 'de' })).toBe('30.01.2024 11:00');
  expect(berlin.format(new Date('2025-10-26T00:30Z'), { locale: 'de' })).toBe('26.10.2025 02:30 UTC+02:00');
  expect(t.instant().format(ten)).toBe('2024-01-30 10:00 UTC');
});

test('the wire form is UTC, and needs an offset even if the type has a zone', () => {
  expect(t.toJSON(berlin, ten)).toBe('2024-01-30T10:00:00.000Z');
  expect(outcome(t.fromJSON(berlin, '2024-01-30T11:00:00'))).toEqual(refused('format'));
  expect(outcome(berlin.validate(new Date(NaN)))).toEqual(refused('format'));
});
