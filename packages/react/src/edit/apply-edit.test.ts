import * as t from '@typedfield/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { play } from '../testing/keyboard.ts';
import { describeEdit } from './describe-edit.ts';

const amount = t.decimal();
const dollars = t.money({ currency: 'USD' });
const euros = t.money({ currency: 'EUR' });

describe('numbers', () => {
  test.each([
    [amount, 'en-US', '', '1234', '1,234|'],
    [amount, 'en-US', '', '1234,5', '1234,5|'],
    [amount, 'en-US', '', '1,234567', '1,234567|'],
    [amount, 'en-US', '', '1,234←←9', '1,29|34'],
    [amount, 'en-US', '1,234|', '⌫', '123|'],
    [amount, 'en-US', '', '1,234⌫', '1,23|'],
    [amount, 'en-US', '1,234.|56', '⌫', '123,4|56'],
    [amount, 'en-US', '123,4|56', '.', '1,234.|56'],
    [amount, 'en-US', '1|,000', '⌫', '|000'],
    [amount, 'en-US', '|1,234', '-', '-|1,234'],
    [amount, 'es-ES', '', '1234', '1234|'],
    [amount, 'es-ES', '', '12345', '12.345|'],
    [amount, 'fr-FR', '', '1234567,5', '1\u202f234\u202f567,5|'],
    [amount, 'ar-EG', '', '١٢٣٤', '١٬٢٣٤|'],
    [amount, undefined, '', '1234', '1234|'],
    [t.int32(), 'en-US', '', '2024', '2024|'],
    [t.int32({ suffix: ' m2' }), 'en-US', '64 m2|', '0', '640| m2'],
    [t.int32({ suffix: ' m2' }), 'en-US', '64 m2|', '⌫⌫', '|'],
    [dollars, 'en-US', '|$999.00', '1', '$1|,999.00'],
    [dollars, 'en-US', '$5|', '⌫', '|'],
    [euros, 'de-DE', '999,00\u00a0€|', '⌫⌫⌫9', '9.999|\u00a0€'],
  ])('%#: %j %s: %s then %s', (type, locale, start, keys, shown) => {
    expect(play(type, start, keys, { locale }).shown).toBe(shown);
  });

  test.each([
    ['', '5', '$0.05|'],
    ['', '123456', '$1,234.56|'],
    ['', '-105', '-$1.05|'],
    ['', '-05', '-$0.05|'],
    ['$1.05|', '-', '-$1.05|'],
    ['$0.05|', '⌫', '|'],
    ['$12.|34', '⌫', '$1.|34'],
    ['$1|2.34', '9', '$19|2.34'],
  ])('cents first: %s then %s', (start, keys, shown) => {
    expect(play(dollars, start, keys, { locale: 'en-US', centsFirst: true }).shown).toBe(shown);
  });

  test('cents first turns a decimal mark away, and says so', () => {
    expect(play(dollars, '', '12.34', { locale: 'en-US', centsFirst: true })).toMatchObject({
      text: '$12.34',
      refused: '.',
    });
  });
});

describe('dates', () => {
  test.each([
    ['de-DE', '300', '30.0|'],
    ['de-DE', '3001.2024', '30.01.2024|'],
    ['de-DE', '2012-01-30', '2012-01-30|'],
    ['de-DE', '20121012', '20121012|'],
    ['de-DE', '3. März 2024', '3. März 2024|'],
    ['en-US', '01302024', '01/30/2024|'],
    ['en-US', '2013/01/30', '2013/01/30|'],
    ['ja-JP', '20240130', '2024/01/30|'],
    ['cs-CZ', '30012024', '30. 01. 2024|'],
  ])('%s: %s', (locale, keys, shown) => {
    expect(play(t.date(), '', keys, { locale }).shown).toBe(shown);
  });

  test('a date-time gets a space before its time', () => {
    expect(play(t.dateTime(), '', '300120240930', { locale: 'de-DE' }).text).toBe('30.01.2024 0930');
  });
});

describe('masks', () => {
  const phone = t.masked('(999) 999-9999');
  const card = t.masked([{ mask: '9999 999999 99999', startsWith: ['34', '37'] }, '9999 9999 9999 9999']);
  test.each([
    [phone, '', '4155', '(415) 5|', ''],
    [phone, '', '(415) 555-0132', '(415) 555-0132|', ''],
    [phone, '', '41x5', '(415|', 'x'],
    [phone, '(415) 555-0132|', '9', '41555501329|', ''],
    [phone, '(415|) 555-0132', '⌦', '(415|) 550-132', ''],
    [phone, '(415|) 555-0132', ') ', '(415) |555-0132', ''],
    [phone, '(4|', '⌫', '|', ''],
    [t.masked('+1 999'), '', '1123', '+1 123|', ''],
    [t.masked('(999) 999', { prompt: '_' }), '', '(415) 5', '(415) 5|__', ''],
    [t.masked('(999) 999', { prompt: '_' }), '(415) 5|__', '⌫⌫', '(41|_) ___', ''],
    [t.masked('LL-999', { case: 'upper' }), '', 'ab12', 'AB-12|', ''],
    [t.masked('LL-999', { case: 'upper' }), 'AB|-123', '⌫x', 'AX-|123', ''],
    [t.masked('99999[-9999]'), '', '123456', '12345-6|', ''],
    [t.masked('9,999.99', { direction: 'rtl' }), '', '12345', '123.45|', ''],
    [card, '', '378282246310005', '3782 822463 10005|', ''],
    [card, '', '4111111111111111', '4111 1111 1111 1111|', ''],
    [t.masked('99/99/9999', { of: t.date() }), '', '01302024', '01/30/2024|', ''],
    [t.masked('99/99/9999', { of: t.date(), prompt: '_' }), '', '1/2/2024', '01/02/2024|', ''],
  ])('%#: %j %s then %s', (type, start, keys, shown, refused) => {
    expect(play(type as t.Type, start, keys, { locale: 'en-US' })).toMatchObject({ shown, refused });
  });
});

describe('corrections', () => {
  const cents = { locale: 'en-US', centsFirst: true };
  const [english, german] = [{ locale: 'en-US' }, { locale: 'de-DE' }];
  const uzbek = t.masked('+\\9\\98 99 999');
  test.each([
    [dollars, cents, '[$12.34]', '$5.00', '$5.00|'],
    [dollars, cents, '$|0.05', '1', '$1|0.05'],
    [t.text({ filter: { digits: true } }), {}, '[12345]', '#678', '678|'],
    [t.text({ filter: { digits: true, valid: '.-' } }), {}, '', 'ー１。５', '-1.5|'],
    [euros, german, '', '12.505⌫', '12.50|'],
    [euros, german, '12.345,00|\u00a0€', '⌦⌫⌫⌫⌫', '1.234|\u00a0€'],
    [amount, german, '4|13', '.50', '4.50|13'],
    [t.percent(), english, '25[%]', '⌫', '25|%'],
    [dollars, english, '$1[,]234.00', '⌫', '$1|,234.00'],
    [dollars, english, '-|$1,234.00', '⌫', '$|1,234.00'],
    [t.masked('(999) 999-9999'), {}, '', '1-212-555-0199', '1-212-555-0199|'],
    [t.masked('(999) 999-9999'), {}, '', '415.555.0132←←←←⌫9', '(415) 559-|0132'],
    [t.masked('(999) 999-9999'), {}, '', '41555501329⌫', '(415) 555-0132|'],
    [t.masked('99/99'), {}, '', '03/2031', '03/2031|'],
    [t.masked('99/99'), {}, '', '3/31', '3/31|'],
    [uzbek, {}, '', '99055', '+998 99 055|'],
    [uzbek, {}, '', '99890555', '+998 90 555|'],
    [uzbek, {}, '', '905551', '905551|'],
    [t.masked('L9L 9L9', { case: 'upper' }), {}, '[K1A] 0B1', 'm5v', 'M5V |0B1'],
    [t.masked('99/99/9999', { of: t.date() }), english, '11/[12]/2024', '3/', '11/03/|2024'],
    [t.date(), english, '[11]/12/2024', '3', '3|/12/2024'],
    [t.date(), english, '', '01/2024', '01/2024|'],
    [t.date(), german, '', '30.012024', '30.01.2024|'],
  ])('%#', (type, options, start, keys, shown) => {
    expect(play(type as t.Type, start, keys, options).shown).toBe(shown);
  });
});

test('a filter folds the case first, and turns other keys away', () => {
  const code = t.text({ case: 'upper', filter: { upper: true, digits: true } });
  expect(play(code, '', 'a-1é')).toMatchObject({ shown: 'A1|', refused: '-é' });
});

test.each([
  ['12', '132', 2, { inputType: 'insertText', data: '3' }, [1, 1, '3', 'key']],
  ['1,234', '1,5', 3, { inputType: 'insertFromPaste', data: '1,5' }, [0, 5, '1,5', 'paste']],
  ['123', '13', 1, { inputType: 'deleteContentForward' }, [1, 2, '', 'delete']],
  ['1,234', '1,2345', 6, {}, [0, 5, '1,2345', 'paste']],
  ['12', '99', 2, { inputType: 'insertText', data: '9' }, [0, 2, '99', 'paste']],
])('the edit from %s to %s is worked out', (before, after, caret, facts, expected) => {
  const { start, end, inserted, cause } = describeEdit(before, after, caret, facts);
  expect([start, end, inserted, cause]).toEqual(expected);
});

describe('typing key by key never gives another value than pasting', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ja-JP', 'es-ES', undefined);
  const texts = (characters: string) =>
    fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 11 });

  test('numbers give exactly what parse gives', () => {
    const property = fc.property(
      fc.constantFrom(amount, euros, t.percent()),
      locales,
      texts("0011223345.,., '-e€"),
      (type, locale, keys) => {
        const typed = type.parse(play(type, '', keys, { locale }).text, { locale });
        const pasted = type.parse(keys, { locale });
        expect(typed.ok && typed.value).toBe(pasted.ok && pasted.value);
      },
    );
    fc.assert(property, { seed: 11, numRuns: 5000 });
  });

  test('dates agree wherever both give one', () => {
    let compared = 0;
    const property = fc.property(locales, texts('000111222230./-'), (locale, keys) => {
      const typed = t.date().parse(play(t.date(), '', keys, { locale }).text, { locale });
      const pasted = t.date().parse(keys, { locale });
      if (!typed.ok || !pasted.ok) return;
      compared++;
      expect(typed.value).toBe(pasted.value);
    });
    fc.assert(property, { seed: 12, numRuns: 8000 });
    expect(compared).toBeGreaterThan(100);
  });
});
