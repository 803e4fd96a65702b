import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { expectRoundTrips, reads, suggests } from '../testing/reads.ts';

const [format, range, ambiguous] = ['format', 'range', 'ambiguous'].map(refused);
const otherCalendar = refused('ambiguous.calendar');
const day = '2024-01-30';
const berlin = t.instant({ timeZone: 'Europe/Berlin' });

test.each([
  ['fr-FR', 'le 30 jan 2024'],
  ['es-MX', 'el 30 de enero del 2024'],
  ['it-IT', 'il 30/01/2024'],
  ['de-DE', 'Dienstag, den 30. Januar 2024'],
  ['de-DE', 'am 30.01.2024'],
  ['nl-NL', '30ste januari 2024'],
  ['pl-PL', '30.01.2024 r.'],
  ['ru-RU', '30 января 2024 года'],
  ['uk-UA', '30 січ 2024'],
  ['sv-SE', '240130'],
  ['sv-SE', '24-01-30'],
  ['ja-JP', '令和6年1月30日'],
  ['ja-JP', 'R6.1.30'],
  ['zh-TW', '中華民國113年1月30日'],
  ['zh-TW', '113/01/30'],
  ['mt', '1/30/2024'],
  ['mt', '30/01/2024'],
  ['de-DE', '30.01.2024 00:00 Uhr'],
  ['ja-JP', '2024/01/30 午前0:00'],
])('in %s, %j is a date', (locale, text) => {
  expect(outcome(t.date().parse(text, { locale }))).toBe(day);
});

describe('dates in doubt', () => {
  reads(t.date(), 'ja-JP', [['令和元年5月1日', '2019-05-01']]);
  reads(t.date(), 'fi-FI', [['3 mar 2024', format]]);
  reads(t.date(), 'ar-SA', [
    ['1445/07/18', otherCalendar],
    ['18/07/1445', otherCalendar],
    ['1445-07-18', otherCalendar],
    ['18/07/1445 AD', '1445-07-18'],
  ]);
  reads(t.date(), 'ne-NP', [['2080/10/16', otherCalendar]]);
  reads(t.date(), 'am-ET', [
    ['21/05/2016', otherCalendar],
    ['2016-05-21', '2016-05-21'],
  ]);
  reads(t.date(), 'ug', [['2024-2-11', ambiguous]]);
  suggests(t.date(), 'en-ZA', [['15/03/25', '2025/03/15', '2015/03/25']]);
  suggests(t.date(), 'mt', [['11/2/1999', '1999-02-11', '1999-11-02']]);
  suggests(t.date(), 'ak', [['11/2/24', '2024/02/11', '2024/11/02', '2011/02/24']]);
  suggests(t.date(), 'zh-TW', [['75年1月30日', '1975/01/30', '1986/01/30']]);
  suggests(t.date(), 'ja-JP', [['06/01/30', '2006/01/30', '2024/01/30']]);
  suggests(t.date(), 'th-TH', [['30/01/2024', '30/01/2567']]);
  suggests(t.date(), 'lo-LA', [['30/01/2567', '30/01/2024']]);
  suggests(t.date(), 'en-US', [['30/01/2024', '01/30/2024'], ['30/13/2024']]);
  suggests(t.dateTime(), 'de-DE', [['01/30/2024 17:45', '30.01.2024 17:45']]);
  suggests(t.instant(), undefined, [
    ['01/02/2024 10:00 +02:00', '2024-02-01 10:00 UTC+02:00', '2024-01-02 10:00 UTC+02:00'],
    ['2024-01-30 10:00', '2024-01-30 10:00 UTC'],
  ]);
  suggests(berlin, 'de-DE', [['27.10.2024 2:30', '27.10.2024 02:30 UTC+02:00', '27.10.2024 02:30 UTC+01:00']]);
  suggests(t.date({ formats: ['d/M/yyyy', 'M/d/yyyy', 'yyyy-MM-dd'] }), undefined, [
    ['1/2/2024', '2024-02-01', '2024-01-02'],
  ]);

  test.each([
    ['ar-SA', '1445-07-18'],
    ['zh-TW', '0113-01-30'],
    ['am-ET', '2016-05-21'],
    ['mt', '1999-11-02'],
  ])('in %s, %s is written so that it reads back', (locale, value) => {
    expectRoundTrips(t.date(), value, locale);
    expectRoundTrips(t.dateTime(), `${value}T17:45:00`, locale);
    expectRoundTrips(t.instant(), new Date(`${value}T17:45:00Z`), locale);
  });
});

test.each<[string, t.Rule<string>[], string, unknown]>([
  ['a birthday', [t.between('1900-01-01', t.today())], '1/2/45', '1945-02-01'],
  ['a birthday in this century', [t.between('1900-01-01', t.today())], '1/2/15', '2015-02-01'],
  ['a full year', [t.between('1900-01-01', t.today())], '1/2/2045', refused('between')],
  ['a due date', [t.min(t.today()), t.max(t.today({ years: 40 }))], '1/2/55', '2055-02-01'],
  ['a child', [t.between('1900-01-01', t.today({ years: -18 }))], '1/2/20', refused('between')],
  ['one bound, which many centuries keep', [t.max(t.today())], '1/2/45', refused('max')],
])('bounds and two-digit years: %s', (_, rules, text, expected) => {
  const type = t.date().check(...rules);
  expect(outcome(type.parse(text, { locale: 'en-GB', now: new Date('2026-06-01') }))).toEqual(expected);
});

test.each<[string, string, unknown]>([
  ['en-US', 'noon', '12:00:00'],
  ['en-US', '12 midnight', '00:00:00'],
  ['en-US', '5p', '17:00:00'],
  ['en-US', '8 at night', '20:00:00'],
  ['en-US', '10h36m28s', '10:36:28'],
  ['en-US', '10m', format],
  ['en-US', 'morning', format],
  ['en-US', '9 at 10', format],
  ['es-ES', '8 de la tarde', '20:00:00'],
  ['es-ES', 'a las 17:30 hrs', '17:30:00'],
  ['es-ES', '9 de la madrugada', range],
  ['es-ES', '9 a 10', format],
  ['de-DE', '8 Uhr nachts', '20:00:00'],
  ['de-DE', '2 Uhr nachts', '02:00:00'],
  ['de-DE', '12 Uhr morgens', range],
  ['de-DE', '17 Uhr 30', '17:30:00'],
  ['nl-NL', '17.30 uur', '17:30:00'],
  ['nl-BE', '17u30', '17:30:00'],
  ['ru-RU', '7 вечера', '19:00:00'],
  ['id-ID', 'jam 11 pagi', '11:00:00'],
  ['ar-SA', '1 مساءً', '13:00:00'],
  ['zh-CN', '晚上8点', '20:00:00'],
  ['zh-CN', '中午1点半', '13:30:00'],
  ['ja-JP', '8時半', '08:30:00'],
  ['ko-KR', '오후 5시 반', '17:30:00'],
])('the time in %s of %j is %o', (locale, text, expected) => {
  expect(outcome(t.time().parse(text, { locale }))).toEqual(expected);
});

describe('dates with a time', () => {
  reads(t.dateTime(), 'de-DE', [['12:30 Uhr am 30.01.2024', '2024-01-30T12:30:00']]);
  reads(t.dateTime(), 'en-US', [
    ['5pm Jan 30, 2024', '2024-01-30T17:00:00'],
    ['Jan 30, 2024 at noon', '2024-01-30T12:00:00'],
    ['Tue Jan 30 17:45:00 2024', '2024-01-30T17:45:00'],
    ['Jan 30 1430', refused('format.year')],
    ['Jan 30 10:15', refused('format.year')],
    ['1/30/2024 10:00 EST', refused('format.zone')],
  ]);
  suggests(t.dateTime(), 'en-GB', [['30 Jan 2024 at midnight', '30/01/2024 00:00', '31/01/2024 00:00']]);
  suggests(t.dateTime(), 'zh-CN', [['2024年1月30日晚上12点', '2024/01/30 00:00', '2024/01/31 00:00']]);

  const moment = new Date('2024-01-30T16:45:00Z');
  reads(berlin, 'en-US', [
    ['Tue Jan 30 2024 17:45:00 GMT+0100 (Central European Standard Time)', moment],
    ['Tue Jan 30 17:45:00 2024 +0100', moment],
    ['Tue Jan 30 16:45:00 UTC 2024', moment],
    ['Tue, 30 Jan 2024 11:45 -0500', moment],
    ['30/Jan/2024:17:45:00 +0100', moment],
    ['2024-01-30 17:45:00 +0100 CET', moment],
    ['2024-01-30T17:45+01:00[Europe/Berlin]', moment],
    ['2024-01-30T11:45-05:00', moment],
    ['2024-01-30 11:45:00-05', moment],
    ['1/30/2024 10:00-11:00', refused('format.range')],
    ['1/30/2024 10:00:00-11:00:00', refused('format.range')],
    ['1/30/2024 10:00 EST', refused('format.zoneName')],
  ]);
});

test.each([
  ['Jan 30', 'Add the year, as in 01/30/2024.'],
  ['1/30/2024 9:00', 'Leave out the time of day.'],
  ['2024-01-30T09:00:00Z', 'Leave out the time of day.'],
  ['30/1/2024', 'There is no month 30. Write the month before the day.'],
])('the message for %j names the cause', (text, message) => {
  expect(messagesOf(t.date().parse(text, { locale: 'en-US' }))).toEqual([message]);
});

test('wording for a reason also covers its faults', () => {
  expect(messagesOf(t.date().parse('Jan 30', { messages: { 'format.date': 'Data non valida.' } }))).toEqual([
    'Data non valida.',
  ]);
});
