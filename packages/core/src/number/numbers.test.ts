import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const [format, range, precision, ambiguous] = ['format', 'range', 'precision', 'ambiguous'].map(refused);

describe('marks and signs', () => {
  reads(t.decimal(), 'en-US', [
    ['1,234.56', '1234.56'],
    ['1.234,56', '1234.56'],
    ['1,234', '1234'],
    ['11,11', '11.11'],
    ['0,123', '0.123'],
    ['1234,567', ambiguous],
    ['1,0000', ambiguous],
    ['1,234e3', ambiguous],
    ['1.234.567', '1234567'],
    ['1 234,5', '1234.5'],
    ['12,34,567.5', '1234567.5'],
    ['1,23.4', refused('format.separators')],
    ['1,2,3', format],
    ['12 34', format],
    ['.5', '0.5'],
    ['5.', '5'],
    ['007', '7'],
    ['-0.0', '0'],
    ['+5', '5'],
    ['(1,234.56)', '-1234.56'],
    ['5-', '-5'],
    ['−7', '-7'],
    ['–7', '-7'],
    ['--7', format],
    ['(-7)', format],
    ['5-3', format],
    ['5.-', format],
    ['1.2E-08', '0.000000012'],
    ['42\r\n', '42'],
    ['42\t43', format],
    ['-\t5', format],
    ['5\n-', format],
    ['\ufeff\u202a42\u202c', '42'],
    ['١٢٣', '123'],
    ['5k', format],
    ['10²', format],
    ['1½', format],
    ['50%', format],
    ['0x1F', format],
    ['NaN', format],
    ['Infinity', format],
    ['0.99999999999999999', '0.99999999999999999'],
    ['', refused('required')],
    [' \u200b', refused('required')],
  ]);
  reads(t.decimal(), 'de-DE', [
    ['1.234', '1234'],
    ['1,234', '1.234'],
    ['1,234.56', '1234.56'],
    ['0.500', '0.5'],
    ['2.5000', ambiguous],
    ['48.137154', '48.137154'],
    [',5', '0.5'],
    ['1.234,56-', '-1234.56'],
    ['1,5E+03', '1500'],
  ]);
  reads(t.decimal(), undefined, [
    ['1.234', '1.234'],
    ['1,234', ambiguous],
    ['5,4', '5.4'],
    ['1,234,567', '1234567'],
  ]);
  reads(t.decimal(), 'fr-FR', [
    ['1.234', ambiguous],
    ['12.5', '12.5'],
    ['1\u202f234,5', '1234.5'],
  ]);
  reads(t.decimal(), 'de-CH', [
    ["83'412.5", '83412.5'],
    ['83’412.5', '83412.5'],
    ['1,234', ambiguous],
  ]);
  reads(t.decimal(), 'fa-IR', [['\u200e−۴٬۰۷۲٫۵', '-4072.5']]);
  reads(t.decimal(), 'ja-JP', [
    ['１，２３４．５', '1234.5'],
    ['－５', '-5'],
    ['〜5', format],
    ['5〜', format],
  ]);

  test('an ambiguous text shows both readings in the locale', () => {
    expect(messagesOf(t.decimal().parse('1.234', { locale: 'fr-FR' }))).toEqual([
      'This could be 1234 or 1,234. Enter the one you mean.',
    ]);
  });

  test('bad text shows an example in the locale', () => {
    expect(messagesOf(t.money({ currency: 'EUR' }).parse('x', { locale: 'de-DE' }))).toEqual([
      'Enter a number like 12,50\u00a0€.',
    ]);
  });
});

describe('integers', () => {
  test.each([
    [t.int8, -128n, 127n],
    [t.uint8, 0n, 255n],
    [t.int16, -32768n, 32767n],
    [t.uint16, 0n, 65535n],
    [t.int32, -2147483648n, 2147483647n],
    [t.uint32, 0n, 4294967295n],
    [t.integer, -9007199254740991n, 9007199254740991n],
    [t.int64, -9223372036854775808n, 9223372036854775807n],
    [t.uint64, 0n, 18446744073709551615n],
  ])('%o holds %s to %s', (make, min, max) => {
    const read = (value: bigint): unknown => outcome(make().parse(`${value}`));
    expect([`${read(min)}`, `${read(max)}`]).toEqual([`${min}`, `${max}`]);
    expect([read(min - 1n), read(max + 1n)]).toEqual([range, range]);
  });
  reads(t.int32(), undefined, [
    ['29.0', 29],
    ['29.4', refused('precision.integer')],
    ['1e3', 1000],
    ['-0', 0],
  ]);
  reads(t.int64(), undefined, [['9007199254740993', 9007199254740993n]]);
});

describe('floats', () => {
  reads(t.float64(), 'de', [
    ['1234,643', 1234.643],
    ['2,5e-3', 0.0025],
    ['1e309', range],
    ['1e-400', range],
    ['9007199254740993', precision],
  ]);
  reads(t.float32(), undefined, [
    ['0.1', 0.1],
    ['1e39', range],
    ['16777217', precision],
  ]);
  reads(t.float32({ rounding: 'halfEven' }), undefined, [['16777217', 16777216]]);
});

describe('decimals, money and percent', () => {
  reads(t.decimal({ precision: 5, scale: 2 }), undefined, [
    ['999.99', '999.99'],
    ['1000', range],
    ['1.239', precision],
    ['1.230', '1.23'],
    ['1', '1.00'],
  ]);
  reads(t.money({ currency: 'USD' }), 'en-US', [
    [' $ 1,234.50 ', '1234.50'],
    ['($1,234.50)', '-1234.50'],
    ['-$5', '-5.00'],
    ['$-5', '-5.00'],
    ['12.50 usd', '12.50'],
    ['US$12', '12.00'],
    ['$12.50 USD', '12.50'],
    ['$12.50 CAD', format],
    ['$$5', format],
    ['€12.50', format],
    ['CA$12.50', format],
    ['1.005', precision],
    ['$98,765,432,109,876,543.21', '98765432109876543.21'],
  ]);
  reads(t.money({ currency: 'EUR' }), 'de-DE', [
    ['12,- €', '12.00'],
    ['-12,--', '-12.00'],
    ['12 Euro', '12.00'],
  ]);
  reads(t.money({ currency: 'CHF' }), 'de-CH', [['CHF 1’250.–', '1250.00']]);
  reads(t.money({ currency: 'DKK' }), 'da-DK', [
    ['kr. 50', '50.00'],
    ['50 kr.', '50.00'],
    ['50 kr', '50.00'],
  ]);
  reads(t.money({ currency: 'PKR' }), 'en-PK', [
    ['Rs 50', '50.00'],
    ['Rs.50', '50.00'],
  ]);
  reads(t.money({ currency: 'JPY' }), 'ja-JP', [
    ['￥1,200', '1200'],
    ['1200円', '1200'],
    ['12.5', precision],
  ]);
  reads(t.money({ currency: 'USD' }), 'pt-CV', [['12,50 US$', '12.50']]);
  reads(t.money({ currency: 'KWD' }), 'en-US', [['1.005', '1.005']]);
  reads(t.percent(), 'en-US', [
    ['12.5%', '0.125'],
    ['12.5', '0.125'],
    ['5‰', format],
  ]);
  reads(t.percent({ scale: 3 }), 'tr-TR', [
    ['%12,5', '0.125'],
    ['%12,55', precision],
  ]);

  test.each([
    ['halfExpand', ['3', '-3', '4', '2']],
    ['halfEven', ['2', '-2', '4', '2']],
    ['halfTrunc', ['2', '-2', '3', '2']],
    ['ceil', ['3', '-2', '4', '3']],
    ['floor', ['2', '-3', '3', '2']],
    ['expand', ['3', '-3', '4', '3']],
    ['trunc', ['2', '-2', '3', '2']],
  ] as const)('%s rounds 2.5, -2.5, 3.5 and 2.01 to %j', (rounding, expected) => {
    const type = t.decimal({ scale: 0, rounding });
    expect(['2.5', '-2.5', '3.5', '2.01'].map((text) => outcome(type.parse(text)))).toEqual(expected);
  });
  reads(t.decimal({ precision: 3, scale: 1, rounding: 'halfExpand' }), undefined, [
    ['99.95', range],
    ['-0.04', '0.0'],
  ]);
});

describe('units', () => {
  reads(t.int32({ suffix: ' m2' }), 'en', [
    ['64 m2', 64],
    ['64M2', 64],
    ['64', 64],
    ['64 m', format],
    ['64 cm2', format],
  ]);
  reads(t.int32({ prefix: 'ca. ', suffix: ' km' }), 'de', [
    ['ca. 5 km', 5],
    ['5 km', 5],
  ]);
  reads(t.money({ currency: 'USD', suffix: ' / month' }), 'en', [
    ['$5.00 / month', '5.00'],
    ['$5/month', '5.00'],
  ]);
});

describe('writing', () => {
  test.each<[t.Type, unknown, string | undefined, string]>([
    [t.float64(), 1234.643, 'de', '1234,643'],
    [t.float64(), 1e21, undefined, '1000000000000000000000'],
    [t.int32(), 12345, 'en', '12345'],
    [t.int32({ grouping: true }), 12345, 'en', '12,345'],
    [t.decimal(), '1234567.5', 'en-IN', '12,34,567.5'],
    [t.decimal(), '1234.5', 'es', '1234,5'],
    [t.decimal({ grouping: false }), '1234.5', 'de', '1234,5'],
    [t.decimal(), '1234.5', 'ar-EG', '١٬٢٣٤٫٥'],
    [t.money({ currency: 'EUR' }), '1234.50', 'de-DE', '1.234,50\u00a0€'],
    [t.money({ currency: 'USD' }), '-1234.50', 'en-US', '-$1,234.50'],
    [t.money({ currency: 'USD' }), '1234.50', undefined, '1234.50 USD'],
    [t.percent(), '0.125', 'en', '12.5%'],
    [t.int32({ suffix: ' m2' }), 64, 'en', '64 m2'],
    [t.int32({ prefix: '#' }), 12, 'en', '#12'],
    [t.int32(), null, 'en', ''],
  ])('row %#', (type, value, locale, text) => {
    expect(type.format(value, { locale })).toBe(text);
  });
});

describe('values and the wire', () => {
  test.each<[t.Type, unknown, unknown]>([
    [t.int32(), '5', format],
    [t.int32(), 1.5, precision],
    [t.float64(), NaN, format],
    [t.float64(), Infinity, format],
    [t.int64(), 5, 5n],
    [t.int64(), 2 ** 60, format],
    [t.decimal(), 2 ** 60, format],
    [t.decimal(), '01.50', '1.5'],
    [t.decimal(), '1,5', format],
    [t.money({ currency: 'EUR' }), 0.1 + 0.2, precision],
  ])('validate, row %#', (type, value, expected) => {
    expect(outcome(type.validate(value))).toEqual(expected);
  });

  test('exact numbers travel as strings', () => {
    expect(t.toJSON(t.int64(), 9007199254740993n)).toBe('9007199254740993');
    expect(outcome(t.fromJSON(t.int64(), '9007199254740993'))).toBe(9007199254740993n);
    expect(outcome(t.fromJSON(t.decimal(), 1.5))).toEqual(format);
  });

  test("wire: 'number' writes a number only where that is exact", () => {
    const type = t.decimal({ wire: 'number' });
    expect([t.toJSON(type, '1.5'), t.toJSON(type, '0.10000000000000000001')]).toEqual([1.5, '0.10000000000000000001']);
    expect([outcome(t.fromJSON(type, 1.5)), outcome(t.fromJSON(type, 2 ** 60))]).toEqual(['1.5', format]);
  });
});

test.each([
  [t.decimal({ suffix: ' mW' }), '5 mw', '5'],
  [t.decimal({ suffix: ' mW' }), '5 MW', undefined],
  [t.decimal({ suffix: ' MW' }), '5mW', undefined],
  [t.decimal({ suffix: ' m2' }), '5 M2', '5'],
  [t.money({ currency: 'MXN' }), '5 mxn', '5.00'],
])('%#: milli is not taken for mega', (type, text, value) => {
  expect(t.parseOr(type, text, undefined)).toBe(value);
});
