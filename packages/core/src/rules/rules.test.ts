import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults, messagesOf } from '../testing/outcome.ts';

const now = new Date('2024-02-29T23:30Z');

test.each<[string, t.Type, string, string, string]>([
  ['required', t.text().optional().check(t.required()), 'a', ' ', 'This field is required.'],
  ['mustBeTrue', t.boolean().check(t.mustBeTrue()), 'on', 'off', 'Tick this box to continue.'],
  ['min', t.int32().check(t.min(1)), '1', '0', 'Enter 1 or more.'],
  ['min', t.time().check(t.min('09:00')), '9', '8:59:59.5', 'Enter 09:00 or later.'],
  ['min', t.duration().check(t.min('PT90M')), '1:30', '89m', 'Enter 1:30 or more.'],
  [
    'min',
    t.instant().check(t.min(now)),
    '2024-02-29 23:30Z',
    '2024-02-29 23:30+01',
    'Enter 29.02.2024 23:30 UTC or later.',
  ],
  [
    'max',
    t.int64().check(t.max(9007199254740992n)),
    '9007199254740992',
    '9007199254740993',
    'Enter 9007199254740992 or less.',
  ],
  ['max', t.percent().check(t.max('0.5')), '50', '50,1', 'Enter 50\u00a0% or less.'],
  ['max', t.dateTime().check(t.max('2024-01-30')), '30.1.2024 23:59', '31.1.2024', 'Enter 30.01.2024 or earlier.'],
  ['max', t.date().check(t.max(t.today())), '29.2.2024', '1.3.2024', 'Enter 29.02.2024 or earlier.'],
  [
    'max',
    t.date().check(t.max(t.today({ timeZone: 'Asia/Tokyo' }))),
    '1.3.2024',
    '2.3.2024',
    'Enter 01.03.2024 or earlier.',
  ],
  ['max', t.date().check(t.max(t.today({ years: -18 }))), '28.2.2006', '1.3.2006', 'Enter 28.02.2006 or earlier.'],
  ['greaterThan', t.decimal().check(t.greaterThan(1)), '1,00000000000000000001', '1', 'Enter more than 1.'],
  [
    'lessThan',
    t.date().check(t.lessThan('2024-01-30')),
    '29.1.24',
    '30.1.24',
    'Enter a value earlier than 30.01.2024.',
  ],
  ['between', t.decimal().check(t.between('0.5', 1000)), '1000', '0,4', 'Enter a value from 0,5 to 1.000.'],
  [
    'between',
    t.int32().check(t.between(1, 3, { exclusive: true })),
    '2',
    '3',
    'Enter a value strictly between 1 and 3.',
  ],
  ['multipleOf', t.float64().check(t.multipleOf(0.1)), '0,3', '0,35', 'Enter a multiple of 0,1.'],
  ['minLength', t.text().check(t.minLength(2)), 'ab', '👍', 'Use at least 2 characters.'],
  ['maxLength', t.text().check(t.maxLength(1)), '👍', 'ab', 'Use at most 1 character.'],
  ['maxLength', t.text().check(t.maxLength(1, { units: 'utf16' })), 'a', '👍', 'Use at most 1 character.'],
  ['pattern', t.text().check(t.pattern(/b/g)), 'abc', 'x', 'Use the required format.'],
  ['pattern', t.text().check(t.pattern(/b+/, { whole: true })), 'bb', 'abc', 'Use the required format.'],
  ['creditCard', t.text().check(t.creditCard()), '4111 1111-1111 1111', '4111111111111112', 'Check the card number.'],
  ['oneOf', t.decimal().check(t.oneOf(['1.50', 2])), '1,5', '3', 'Enter one of: 1,5; 2.'],
  ['equals', t.text({ case: 'upper' }).check(t.equals('ok')), 'Ok', 'no', 'Enter OK.'],
  ['notEquals', t.int32().check(t.notEquals(0)), '1', '-0', 'Enter something other than 0.'],
  ['minItems', t.list(t.int32()).check(t.minItems(2)), '1;2', '1', 'Give at least 2 items.'],
  ['maxItems', t.list(t.int32()).check(t.maxItems(1)), '1', '1;2', 'Give at most 1 item.'],
  ['unique', t.list(t.decimal()).check(t.unique()), '1;2', '1;2;1,0', 'Item 3 repeats item 1.'],
  ['must', t.int32().check(t.must((n) => n % 2 === 0 || `${n} is {odd}.`)), '2', '3', '3 is {odd}.'],
])('%s, row %#', (code, type, good, bad, message) => {
  const options = { locale: 'de-DE', now };
  expect(faults(type.parse(good, options))).toEqual([]);
  expect(type.parse(bad, options)).toMatchObject({ issues: [{ code, message }] });
});

test('rules are data', () => {
  const { rules } = t.int64().check(t.min(1n), t.between(0, 9, { exclusive: true })).definition;
  expect(JSON.parse(JSON.stringify(rules))).toEqual([
    { code: 'min', params: { min: '1' } },
    { code: 'between', params: { min: 0, max: 9, exclusive: true } },
  ]);
});

test('a blank optional value and unreadable text meet no rule', () => {
  const type = t.int32().optional().check(t.min(1));
  expect([faults(type.parse('')), faults(type.parse('x'))]).toEqual([[], ['format']]);
});

test("stopAtFirst reports each field's first issue", () => {
  const code = t.text().check(t.minLength(3), t.pattern(/\d/));
  const type = t.object({ a: code, b: code });
  expect(faults(type.parse('a=x&b=y'))).toHaveLength(4);
  expect(faults(type.parse('a=x&b=y', { stopAtFirst: true }))).toEqual(['a: minLength', 'b: minLength']);
});

describe('unique by a member', () => {
  const rows = t.array(t.object({ code: t.instant().optional(), n: t.int32() })).check(t.unique({ by: 'code' }));
  test('finds a repeat beside other mistakes', () => {
    expect(faults(rows.validate([{ code: now, n: 1 }, { code: now }]))).toEqual(['1.n: required', 'unique']);
  });
  test('passes over blanks and unreadable rows', () => {
    expect(faults(rows.validate([{ n: 1 }, { n: 1 }, 5, 5]))).toEqual(['2: format', '3: format']);
  });
});

describe('other fields as operands', () => {
  test('a blank or unreadable field sets no bound', () => {
    const stay = t.object({ from: t.date().optional(), to: t.date().check(t.greaterThan(t.field('from'))) });
    expect(['2024-01-30', '', 'x'].map((from) => faults(stay.parse({ from, to: '2024-01-30' })))).toEqual([
      ['to: greaterThan'],
      [],
      ['from: format'],
    ]);
  });

  test('a date-time bounds a date by its day', () => {
    const type = t.object({ start: t.dateTime(), due: t.date().check(t.min(t.field('start'))) });
    expect(faults(type.parse('start=2024-01-30T10:00&due=2024-01-30'))).toEqual([]);
    expect(faults(type.parse('start=2024-01-30T10:00&due=2024-01-29'))).toEqual(['due: min']);
  });

  test('equals names the other field and keeps its value out of the issue', () => {
    const type = t.object({
      secret: t.text().label('Password'),
      again: t
        .text()
        .optional()
        .check(t.equals(t.field('secret'))),
    });
    expect(messagesOf(type.parse('secret=hunter'))).toEqual(['Enter the same as in Password.']);
    expect(JSON.stringify(type.parse('secret=hunter&again=x'))).not.toContain('hunter');
  });

  test('a list with an unreadable item is not compared', () => {
    const moments = t.list(t.instant());
    const type = t.object({ a: moments, b: moments.check(t.equals(t.field('a'))) });
    expect(faults(type.parse({ a: 'x', b: '2024-01-30T10:00Z' }))).toEqual(['a.0: format']);
    expect(faults(type.parse({ b: 'x', a: '2024-01-30T10:00Z' }))).toEqual(['b.0: format']);
  });
});
