import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads, suggests } from '../testing/reads.ts';

const [format, precision, ambiguous] = ['format', 'precision', 'ambiguous'].map(refused);
const money = (currency: string) => t.money({ currency });

describe('a lone mark before three digits', () => {
  reads(money('EUR'), 'de-DE', [
    ['2,500', ambiguous],
    ['-10,000 €', ambiguous],
    ['2,345', precision],
    ['2.500', '2500.00'],
    ['0,500', '0.50'],
    ['1234,500', '1234.50'],
    ['1.234,500', '1234.50'],
  ]);
  reads(money('ZAR'), 'en-ZA', [['R10,000', ambiguous]]);
  reads(money('COP'), 'es-CO', [["$1'500.000", ambiguous]]);
  reads(money('KWD'), 'en-US', [['1.500', '1.500']]);
  reads(t.int32(), 'de-DE', [['1,000', ambiguous]]);
  reads(t.int32(), undefined, [['1.000', 1]]);
  reads(t.int32({ styles: t.NumberStyles.Number }), 'en-US', [['1.000', 1]]);
  reads(t.decimal({ scale: 2, rounding: 'halfExpand' }), 'de-DE', [['2,345', ambiguous]]);
  reads(t.percent({ scale: 5 }), 'de-DE', [['2,500', '0.02500']]);
  suggests(money('EUR'), 'de-DE', [
    ['2,500', '2.500,00 €', '2,50 €'],
    ['2,345', '2.345,00 €'],
  ]);
  suggests(t.int8(), 'de-DE', [['1,000', '1']]);
  suggests(t.decimal(), 'fr-FR', [['1.234', '1 234', '1,234']]);
  suggests(t.decimal(), undefined, [['1,234', '1.234', '1234']]);
});

describe('points and dashes in money', () => {
  reads(money('INR'), 'en-IN', [
    ['Rs.500/-', '500.00'],
    ['Rs. 1,50,000/=', '150000.00'],
    ['INR.50', format],
  ]);
  reads(money('PEN'), 'es-PE', [['S/.1500', '1500.00']]);
  reads(money('IDR'), 'id-ID', [['Rp. 50.000,-', '50000.00']]);
  reads(money('SEK'), 'sv-SE', [['100:-', '100.00']]);
  reads(money('CLP'), 'es-CL', [['$1.000.-', '1000']]);
  reads(money('USD'), 'en-US', [
    ['$.50', '0.50'],
    ['-.50', '-0.50'],
    ['12.50-', '-12.50'],
    ['(12.-)', '-12.00'],
    ['1e3', format],
  ]);
  reads(t.int32({ currency: 'EUR' }), 'de-DE', [['12,- €', 12]]);
  reads(t.int32({ suffix: '.-' }), 'de-CH', [['12.-', 12]]);
  reads(t.int32({ suffix: ' 1/min' }), 'de-DE', [['3000 1/min', 3000]]);
  reads(t.int32(), 'ja-JP', [['ー5', -5]]);
  reads(money('EUR'), 'fr-FR', [
    ['12€50', '12.50'],
    ['12 euros 50', '12.50'],
    ['12€5', format],
    ['12,30€50', format],
  ]);
  suggests(money('EUR'), 'fr-FR', [['12e50', '12,50 €']]);
  suggests(money('USD'), 'en-US', [['1.2E+06', '$1,200,000.00']]);
  suggests(money('JPY'), 'ja-JP', [['¥10,000-', '￥10,000', '-￥10,000']]);
  suggests(money('CHF'), 'de-CH', [['Fr. -.50', 'CHF 0.50', 'CHF-0.50']]);
});

describe('currencies', () => {
  test.each([
    ['RUB', 'ru-RU', '5 руб.'],
    ['RUB', 'ru-RU', '5 рублей'],
    ['KRW', 'ko-KR', '5원'],
    ['CNY', 'zh-CN', '5元'],
    ['SGD', 'en-SG', 'S$5'],
    ['TWD', 'zh-TW', 'NT$ 5'],
    ['AUD', 'en-AU', 'AU $5'],
    ['USD', 'en-US', '5 Dollars'],
    ['MXN', 'es-MX', '5 pesos'],
    ['CZK', 'cs-CZ', '5 korun'],
    ['EGP', 'ar-EG', '٥ جنيه'],
  ])('%s in %s reads %s', (currency, locale, text) => {
    expect(Number(outcome(money(currency).parse(text, { locale })))).toBe(5);
  });
  reads(money('USD'), 'en-US', [
    ['€5', refused('format.currency')],
    ['5 CAD', refused('format.currency')],
    ['S$5', refused('format.currency')],
    ['5 Canadian dollars', format],
    ['$5 each', refused('format.number')],
  ]);
  reads(money('SGD'), 'en-SG', [['US$5', refused('format.currency')]]);
  reads(t.percent(), 'de-DE', [['10 Prozent', '0.1']]);

  test("the message names the field's currency", () => {
    expect(messagesOf(money('EUR').parse('£5', { locale: 'en-IE' }))).toEqual(['Enter the amount in EUR.']);
  });
});

describe('multipliers', () => {
  reads(t.decimal(), 'ja-JP', [
    ['2.3万', '23000'],
    ['1万5千', '15000'],
    ['14億1402万1100', '1414021100'],
    ['3千万5千', '30005000'],
    ['1万5', format],
    ['1億2千', format],
    ['1.5万300', format],
    ['1万20000', format],
    ['万', format],
  ]);
  reads(money('INR'), 'en-IN', [['₹1 crore 20 lakhs', '12000000.00']]);
  reads(money('KRW'), 'ko-KR', [
    ['1억 5천만 원', '150000000'],
    ['1억 5천', format],
  ]);
  reads(t.decimal(), 'hi-IN', [['1.5 करोड़', '15000000']]);
  reads(t.int32(), 'ja-JP', [['1.5万', 15000]]);
  reads(t.decimal({ suffix: '万円' }), 'ja-JP', [
    ['5万円', '5'],
    ['5万', format],
  ]);
  suggests(money('USD'), 'en-US', [['$50k', '$50,000.00'], ['1.5M', '$1,500,000.00'], ['5 km']]);
  suggests(t.int32(), 'en-US', [['50k', '50000'], ['5000m'], ['5 kg']]);
});

test('a suggestion that a transform would refuse is left out', () => {
  const even = t.transform(t.int32(), {
    to: (count: number) => Number(BigInt(count / 2)),
    from: (pairs: number) => pairs * 2,
  });
  expect(even.parse('1,000', { locale: 'de' })).toMatchObject({ issues: [{ suggestions: ['1000'] }] });
});

test("a form's suggestions are in the locale that it states", () => {
  const form = t.object({ price: t.decimal({ scale: 2 }) });
  const result = form.parse('_locale=de&price=2,500', { locale: 'en' });
  expect(result).toMatchObject({ issues: [{ suggestions: ['2.500,00', '2,50'] }] });
});
