import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const styles = t.NumberStyles;
const format = refused('format');
const read = (flags: number, text: string): unknown =>
  outcome(t.decimal({ styles: flags, currency: 'USD' }).parse(text, { locale: 'en-US' }));

test.each([
  ['AllowLeadingWhite', '\t 73', '73'],
  ['AllowTrailingWhite', '73 \n', '73'],
  ['AllowLeadingSign', '-73', '-73'],
  ['AllowLeadingSign', '+73', '73'],
  ['AllowTrailingSign', '73-', '-73'],
  ['AllowParentheses', '(73)', '-73'],
  ['AllowDecimalPoint', '7.3', '7.3'],
  ['AllowThousands', '7,300', '7300'],
  ['AllowExponent', '73E-1', '7.3'],
  ['AllowCurrencySymbol', '$73', '73'],
  ['AllowCurrencySymbol', '73$', '73'],
] as const)('%s alone lets %j through', (flag, text, value) => {
  expect(read(styles[flag], text)).toBe(value);
  expect(read(styles.Any & ~styles[flag], text)).toEqual(format);
});

test.each([
  ['None', ['73']],
  ['Integer', ['73', ' -73 ']],
  ['Number', ['73', ' -73 ', '73-', '7.3', '7,300']],
  ['Float', ['73', ' -73 ', '7.3', '7e3']],
  ['Currency', ['73', ' -73 ', '73-', '7.3', '7,300', '($73)']],
  ['Any', ['73', ' -73 ', '73-', '7.3', '7,300', '7e3', '($73)']],
] as const)('the preset %s reads %j', (preset, expected) => {
  const texts = ['73', ' -73 ', '73-', '7.3', '7,300', '7e3', '($73)', '7,3', '7.300,5', '−73', '٧٣', '- 73', '-73-'];
  expect(texts.filter((text) => typeof read(styles[preset], text) === 'string')).toEqual(expected);
});

describe('HexNumber', () => {
  const hex = { styles: styles.HexNumber };
  reads(t.int8(hex), undefined, [
    [' 7f ', 127],
    ['FF', -1],
    ['100', refused('range')],
    ['0x1F', format],
    ['-1', format],
  ]);
  reads(t.uint64(hex), undefined, [['FFFFFFFFFFFFFFFF', 18446744073709551615n]]);
  test("writes the two's complement", () => expect(t.int16(hex).format(-2)).toBe('FFFE'));
});

test('format writes only what the styles read', () => {
  const write = (flags: number): string =>
    t.money({ currency: 'USD', styles: flags }).format('-1234.50', { locale: 'en-US' });
  expect(write(styles.Float)).toBe('-1234.50');
  expect(write(styles.Currency)).toBe('-$1,234.50');
  expect(write(styles.AllowParentheses | styles.AllowDecimalPoint)).toBe('(1234.50)');
});
