import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const format = refused('format');

describe('the mask language', () => {
  test.each([
    ['9', '1'],
    ['L', 'aB'],
    ['$', 'aB '],
    ['C', '#'],
    ['A', 'aB#'],
    ['N', '1#'],
    ['?', '1aB #ä'],
    ['H', '1B'],
  ])('the slot %s takes %j', (slot, expected) => {
    const type = t.masked(`9${slot}9`, { filtered: '#', slots: { H: { digits: true, valid: 'ABCDEF' } } });
    expect([...'1aB #ä'].filter((one) => type.parse(`0${one}0`).ok).join('')).toBe(expected);
  });

  reads(t.masked('(999) 999-9999'), undefined, [
    ['(415) 555-0132', '4155550132'],
    ['4155550132', '4155550132'],
    ['415.555.0132', '4155550132'],
    ['４１５５５５０１３２', '4155550132'],
    ['(415) 555-01', format],
    ['415555013299', format],
    ['+1 415 555 0132', format],
    ['41.55550132', format],
  ]);
  reads(t.masked('\\9\\L-9{3}'), undefined, [
    ['9L-123', '123'],
    ['923', '923'],
  ]);
  reads(t.masked('+1 999'), undefined, [
    ['+1 123', '123'],
    ['123', '123'],
    ['+1 12', format],
    ['+112', format],
    ['1 12', format],
  ]);
  reads(t.masked('99999[-9999]'), undefined, [
    ['12345', '12345'],
    ['12345-6789', '123456789'],
    ['12345-67', format],
  ]);
  reads(t.masked('L{1,3}-99', { case: 'upper' }), undefined, [
    ['b-12', 'B12'],
    ['abc12', 'ABC12'],
  ]);
  reads(t.masked('99-99', { prompt: '_' }).optional(), undefined, [
    ['__-__', null],
    ['12-3_', format],
    ['1_-34', format],
  ]);
  reads(t.masked('999-99', { direction: 'rtl' }), undefined, [
    ['1-23', '123'],
    ['-23', '23'],
  ]);
  reads(t.masked('999.99', { direction: 'rtl' }), undefined, [['-23', format]]);

  test('the text picks among masks', () => {
    const card = t.masked(['9999 9999 9999 9999', { mask: '9999 999999 99999', startsWith: ['34', '37'] }]);
    expect(card.format('378282246310005')).toBe('3782 822463 10005');
    expect(card.format('4111111111111111')).toBe('4111 1111 1111 1111');
    expect(outcome(card.parse('411111111111111'))).toEqual(format);
  });

  test('/ : . and , follow the locale unless escaped', () => {
    expect(t.masked('9/9:9.9,9\\/9').format('123456', { locale: 'de' })).toBe('1.2:3,4.5/6');
  });

  test('the wire holds the slots alone, and is checked', () => {
    const type = t.masked('LL-99');
    expect(['AB12', 'AB-12', '12AB'].map((json) => outcome(t.fromJSON(type, json)))).toEqual(['AB12', format, format]);
    expect(messagesOf(type.parse('A'))).toEqual(['Use the format AA-00.']);
  });
});

describe('a mask over another type', () => {
  const date = t.masked('99/99/9999', { of: t.date() });
  reads(date, 'en-US', [
    ['01302024', '2024-01-30'],
    ['02/30/2024', refused('range')],
    ['Jan 30, 2024', format],
    ['2024-01-30', format],
  ]);
  reads(date, 'de-DE', [['30.01.2024', '2024-01-30']]);
  reads(t.masked('99/99/9999', { of: t.date({ formats: ['MM/dd/yyyy'] }) }), 'de-DE', [['01022024', '2024-01-02']]);

  const amount = t.masked('9,999.99', { of: t.decimal(), direction: 'rtl' });
  reads(amount, 'en-US', [
    ['1,234.50', '1234.5'],
    ['-12', format],
    ['50', format],
    ['(12)', format],
  ]);

  test.each<[t.Type, unknown, string | undefined, string]>([
    [date, '2024-01-02', 'de-DE', '02.01.2024'],
    [date, '2024-01-02', undefined, '2024-01-02'],
    [amount, '12.5', 'de-DE', '12,50'],
    [t.masked('99:99', { of: t.time() }), '21:05:00', 'en-US', '21:05'],
    [t.masked('9999', { of: t.int32() }), 42, 'en', '0042'],
    [t.masked('9,999', { of: t.int32() }), 1234, undefined, '1,234'],
  ])('row %# is written so that it reads back', (type, value, locale, text) => {
    expect(type.format(value, { locale })).toBe(text);
    expect(outcome(type.parse(text, { locale }))).toEqual(value);
  });

  test('a number that the mask cannot hold is refused on the wire too', () => {
    expect(['1234.5', '12345', '-1', '0.125'].map((json) => outcome(t.fromJSON(amount, json)))).toEqual([
      '1234.5',
      format,
      format,
      format,
    ]);
  });
});
