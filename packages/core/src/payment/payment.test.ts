import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { outcome, refused } from '../testing/outcome.ts';

// The numbers are the examples and test numbers that banks and card schemes publish.
test.each([
  ['DE89 3704 0044 0532 0130 00', 'DE89370400440532013000'],
  ['iban: gb82-west-1234-5698-7654-32', 'GB82WEST12345698765432'],
  ['ＮＯ93\u00a08601\n1117947', 'NO9386011117947'],
  ['DE89 3704 0044 0532 0130 01', refused('format.checkDigits')],
  ['DE89 7304 0044 0532 0130 00', refused('format.checkDigits')],
  ['DE89 3704 0044 0532 0130 0', refused('format.ibanLength')],
  ['DE89 3704 0044 0532 0130 000', refused('format.ibanLength')],
  ['US64 SVBK US6S 3300 9588 79', refused('format.iban')],
  ['GB82 WEſT 1234 5698 7654 32', refused('format.iban')],
  ['3704 0044', refused('format.iban')],
])('the IBAN %j', (text, expected) => {
  expect(outcome(t.iban().parse(text), expected)).toEqual(expected);
});

test.each([
  ['4111 1111 1111 1111', '4111111111111111'],
  ['5555-5555-5555-4444', '5555555555554444'],
  ['２２２３００３１２２００３２２２', '2223003122003222'],
  ['3782 822463 10005', '378282246310005'],
  ['4111 1111 1111 1112', refused('format.checkDigits')],
  // The check digit is right, but no such card has this length.
  ['3700 0000 0000 0007', refused('format.checkDigits')],
  ['0000 0000 0000 0000', refused('format.cardNumber')],
  ['4111 **** **** 1111', refused('format.cardNumber')],
])('the card number %j', (text, expected) => {
  const result = t.cardNumber().parse(text);
  expect(outcome(result, expected)).toEqual(expected);
  expect(result.ok ? '' : JSON.stringify(result)).not.toMatch(/\d/);
});

test('both are written in groups', () => {
  expect(t.iban().format('NO9386011117947')).toBe('NO93 8601 1117 947');
  expect(t.cardNumber().format('4111111111111111')).toBe('4111 1111 1111 1111');
  expect(t.cardNumber().format('378282246310005')).toBe('3782 822463 10005');
});

test('a password is kept as it was typed, and no issue shows any of it', () => {
  const form = t.object({ a: t.password().check(t.minLength(9)), b: t.password().check(t.equals(t.field('a'))) });
  expect(t.password().parse(' e\u0301 Ａ\t')).toEqual({ ok: true, value: ' e\u0301 Ａ\t' });
  expect(JSON.stringify([form.parse('a=xq&b=zq'), form.parse('a=xq%00&b=zq')])).not.toMatch(/xq|zq|0000/);
});
