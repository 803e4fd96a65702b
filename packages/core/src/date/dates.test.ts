import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const [format, range, precision, ambiguous] = ['format', 'range', 'precision', 'ambiguous'].map(refused);
const day = '2024-01-30';

describe('dates', () => {
  reads(t.date(), undefined, [
    ['2014-4-4', '2014-04-04'],
    ['2024/01/30', day],
    ['20240130', day],
    ['30 Jan 2024', day],
    ['30.01.2024', day],
    ['01/02/2024', refused('ambiguous.date')],
    ['30.01.24', ambiguous],
    ['2024-30-01', range],
  ]);
  reads(t.date(), 'en-US', [
    ['1/30/2024', day],
    ['30/01/2024', refused('range.monthFirst')],
    ['4/31/2008', refused('range.day')],
    ['1/2/49', '2049-01-02'],
    ['1/2/50', '1950-01-02'],
    ['1/2/202', format],
    ['1/1/0001', '0001-01-01'],
    ['1/1/0000', refused('range.year')],
    ['2/29/1900', range],
    ['2/29/2000', '2000-02-29'],
    ['30-Jan-24', day],
    ['January 30th, 2024', day],
    ['the 30th of January 2024', day],
    ['Tuesday, January 30, 2024', day],
    ['Tues. Jan. 30, 2024', day],
    ['Thurs, Sept 5, 2024', '2024-09-05'],
    ['Monday, January 30, 2024', refused('format.weekday')],
    ['45321', format],
    ['Jan 2024', format],
    ['1/30/2024 12:00 AM', day],
    ['1/30/2024 9:00', format],
    ['1/30/2024 pm', format],
    ['2024-01-30T00:00:00Z', format],
    ['Jan 30 at 10', format],
    ['Jan 30, 10am', format],
    ['30 Jan 2024 BC', format],
  ]);
  reads(t.date(), 'de-DE', [
    ['1.2.2024', '2024-02-01'],
    ['01022024', '2024-02-01'],
    ['010224', '2024-02-01'],
    ['3. März 2024', '2024-03-03'],
    ['3. marz 2024', '2024-03-03'],
    ['3. Febr. 2024', '2024-02-03'],
    ['Di., 30.01.2024', day],
    ['30.01. 10 Uhr', format],
    ['30.01.', format],
    ['31.02.2024', range],
  ]);
  reads(t.date(), 'fr-FR', [
    ['1er février 2024', '2024-02-01'],
    ['3 AOUT 2024', '2024-08-03'],
    ['3 juil. 2024', '2024-07-03'],
  ]);
  reads(t.date(), 'es-ES', [
    ['30 de enero de 2024', day],
    ['mar, 30 ene 2024', day],
    ['mar 30/01/2024', day],
    ['5 mar 2024', '2024-03-05'],
  ]);
  reads(t.date(), 'cs-CZ', [
    ['3. června 2024', '2024-06-03'],
    ['3. července 2024', '2024-07-03'],
    ['3. červ 2024', format],
  ]);
  reads(t.date(), 'ru-RU', [
    ['30 января 2024 г.', day],
    ['30.01.24 г.', day],
  ]);
  reads(t.date(), 'tr-TR', [
    ['3 MAYIS 2024', '2024-05-03'],
    ['3 NİSAN 2024', '2024-04-03'],
  ]);
  reads(t.date(), 'ja-JP', [
    ['2024年1月30日', day],
    ['24年1月30日', day],
    ['２０２４／１／３０', day],
    ['2024年1月30日(火)', day],
    ['2024/01/29月曜日', '2024-01-29'],
    ['2024年1月30日(月)', refused('format.weekday')],
    ['12月10日 10時', format],
    ['10月11日12年', '2012-10-11'],
  ]);
  reads(t.date(), 'zh-CN', [
    ['2024 年 1 月 30 日', day],
    ['2024年1月30号', day],
    ['2024年1月30日星期二', day],
  ]);
  reads(t.date(), 'en-CA', [
    ['24-01-30', ambiguous],
    ['01/02/24', ambiguous],
    ['01/02/2024', ambiguous],
  ]);
  reads(t.date(), 'ko-KR', [
    ['24. 1. 3.', '2024-01-03'],
    ['2024년 1월 30일 화요일', day],
    ['2024. 1. 30.', day],
  ]);
  reads(t.date({ twoDigitYearMax: 2025 }), 'en-GB', [
    ['1/2/26', '1926-02-01'],
    ['1/2/25', '2025-02-01'],
  ]);

  test('the message shows an example or both readings', () => {
    expect(messagesOf(t.date().parse('x', { locale: 'de' }))).toEqual(['Enter a date like 30.01.2024.']);
    expect(messagesOf(t.date().parse('01/02/2024'))).toEqual([
      'This could be 1 February 2024 or 2 January 2024. Write the month as a word.',
    ]);
  });
});

describe('other calendars', () => {
  const otherCalendar = refused('ambiguous.calendar');
  reads(t.date(), 'th-TH', [
    ['30/01/2567', day],
    ['30/1/67', day],
    ['30 ม.ค. 2567', day],
    ['2024-01-30', day],
    ['2024/01/30', day],
    ['30 Jan 2024', day],
    ['30 Jan 2567', day],
    ['29/02/2567', '2024-02-29'],
    ['30/01/2024', otherCalendar],
    ['2567-01-30', otherCalendar],
    ['30-Jan-24', otherCalendar],
  ]);
  reads(t.date(), 'fa-IR', [
    ['۱۴۰۲/۱۱/۱۰', day],
    ['10 بهمن 1402', day],
    ['2024-01-30', day],
    ['30 Jan 2024', day],
    ['1403/12/30', '2025-03-20'],
    ['1402/12/30', range],
    ['10 بهمن 2024', otherCalendar],
    ['30 Jan 1402', otherCalendar],
  ]);

  test('the Persian calendar agrees with Intl from 1800 to 2122', () => {
    const locale = 'fa-IR-u-nu-latn';
    const intl = new Intl.DateTimeFormat(locale, {
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      timeZone: 'UTC',
    });
    const type = t.date();
    const differing: string[] = [];
    for (let year = 1800; year <= 2122; year++) {
      // The days around each new year, where leap years show, and one in each month.
      for (const offset of [-2, -1, 0, 1, 2, 3, 20, 50, 80, 110, 140, 170, 200, 230, 260, 290, 320]) {
        const moment = new Date(Date.UTC(year, 2, 20 + offset));
        const [value, text] = [moment.toISOString().slice(0, 10), intl.format(moment)];
        if (type.format(value, { locale }) !== text || outcome(type.parse(text, { locale })) !== value)
          differing.push(value);
      }
    }
    expect(differing).toEqual([]);
  });
});

describe('times', () => {
  reads(t.time(), 'en-US', [
    ['9:05', '09:05:00'],
    ['9', '09:00:00'],
    ['9pm', '21:00:00'],
    ['930 PM', '21:30:00'],
    ['12:00 a.m.', '00:00:00'],
    ['12 pm', '12:00:00'],
    ['4:05\u202fPM', '16:05:00'],
    ["9 o'clock", '09:00:00'],
    ['21:05:07.250', '21:05:07.25'],
    ['13:00 am', range],
    ['24:00', range],
    ['9:60', range],
    ['9.5', format],
    ['.5', format],
    [':30', format],
    ['9-10', format],
    ['9:00 - 10:00', format],
    ['-5:00', format],
    ['10:00 HST', format],
    ['10:00+02:00', format],
  ]);
  reads(t.time(), 'de-DE', [
    ['0930', '09:30:00'],
    ['9.30 Uhr', '09:30:00'],
    ['9 Uhr', '09:00:00'],
  ]);
  reads(t.time(), 'fr-FR', [
    ['9h30', '09:30:00'],
    ['9 h', '09:00:00'],
  ]);
  reads(t.time(), 'ja-JP', [
    ['午後3:05', '15:05:00'],
    ['午後3時5分', '15:05:00'],
    ['10時15分30秒', '10:15:30'],
    ['10分', format],
  ]);
  reads(t.time(), 'ko-KR', [['오후 3시 30분', '15:30:00']]);
  reads(t.time({ seconds: false }), undefined, [
    ['9:05:00', '09:05:00'],
    ['9:05:01', refused('precision.minutes')],
  ]);
  reads(t.time({ fractionDigits: 2 }), undefined, [
    ['9:05:01.25', '09:05:01.25'],
    ['9:05:01.251', precision],
  ]);
});

describe('dates with a time', () => {
  const morning = '2024-01-30T10:15:00';
  reads(t.dateTime(), 'en-US', [
    ['1/30/2024, 10:15 AM', morning],
    ['January 30, 2024 at 10:15 AM', morning],
    ['10:15 am 1/30/24', morning],
    ['3 pm 10/11/12', '2012-10-11T15:00:00'],
    ['1/30/24 10:15', morning],
    ['1/30/24 10am', '2024-01-30T10:00:00'],
    ['1/30/2024 - 10:15', morning],
    ['20240130T1015', morning],
    ['1/30/24 1015', morning],
    ['1/30/2024', '2024-01-30T00:00:00'],
    ['2024-01-30T10:15Z', format],
  ]);
  reads(t.dateTime(), 'de-DE', [
    ['25.11.2003 17:38:47', '2003-11-25T17:38:47'],
    ['30.01.24 um 10:15 Uhr', morning],
    ['10:15 Uhr, 30.01.2024', morning],
  ]);
  reads(t.dateTime(), 'cy', [['30 Ionawr 2024 am 12:05', '2024-01-30T12:05:00']]);
  reads(t.dateTime(), 'es-ES', [
    ['mar 30/01/2024', '2024-01-30T00:00:00'],
    ['mar 30/01/2024 10:15', morning],
  ]);
  reads(t.dateTime(), 'ja-JP', [['2024年1月30日 10時15分', morning]]);

  describe('an hour is not taken for a missing year', () => {
    reads(t.dateTime(), 'en-US', [
      ['Jan 30 10:15', format],
      ['Jan 30 10:05 am', format],
      ['1/30 10:15', format],
    ]);
    reads(t.dateTime(), 'de-DE', [
      ['30.01. 10:15', format],
      ['30.01. 10.15', format],
      ['30. Januar 10 Uhr 15', format],
    ]);
    reads(t.dateTime(), 'fr-FR', [
      ['30 janvier 10h15', format],
      ['30 janvier à 10h', format],
    ]);
    reads(t.dateTime(), 'ja-JP', [['12月10日 10時15分', format]]);
  });
});

test.each<[t.Type<string>, string, string | undefined, string]>([
  [t.date(), day, undefined, day],
  [t.date(), day, 'en-US', '01/30/2024'],
  [t.date(), day, 'th-TH', '30/01/2567'],
  [t.date(), day, 'fa-IR', '۱۴۰۲/۱۱/۱۰'],
  [t.time(), '17:05:00', 'en-US', '5:05 PM'],
  [t.time(), '17:05:09.5', 'de', '17:05:09.5'],
  [t.dateTime(), '2003-11-25T17:38:47', 'de', '25.11.2003 17:38:47'],
])('writes row %#', (type, value, locale, text) => {
  expect(type.format(value, { locale })).toBe(text);
});

test.each<[t.Type, unknown, unknown]>([
  [t.date(), '2024-02-30', range],
  [t.date(), '30.01.2024', format],
  [t.date(), new Date(0), format],
  [t.date(), '2024-01-30T00:00:00', format],
  [t.time(), '09:05', '09:05:00'],
  [t.dateTime(), '2024-01-30T09:05:00Z', format],
])('a program must send ISO 8601, row %#', (type, value, expected) => {
  expect(outcome(type.validate(value))).toEqual(expected);
});
