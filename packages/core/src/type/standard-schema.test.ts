import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';

const euros = t.transform(t.int32(), { to: (cents) => cents / 100, from: (value) => Math.round(value * 100) });
const ticket = t.custom({ parse: (text) => text.replace(/^T-/, ''), format: (number) => `T-${number}` });
const doubled = t.transform(t.object({ n: t.int32() }), {
  to: ({ n }) => ({ n: n * 2 }),
  from: ({ n }) => ({ n: n / 2 }),
});

describe('a type as a Standard Schema', () => {
  test.each<[t.Type, unknown]>([
    [euros, 500],
    [ticket, 'T-5'],
    [doubled, { n: 4 }],
    [t.object({ rows: t.array(euros) }), { rows: [500] }],
  ])('refuses what is one thing as a value and another on the wire (%#)', (type, input) => {
    expect(type['~standard'].validate(input)).toMatchObject({
      issues: [{ code: 'ambiguous', params: { reason: 'wire' } }],
    });
  });

  test.each<[t.Type, unknown]>([
    [euros, 5.5],
    [euros, 0],
    [ticket, '5'],
  ])('takes what has one meaning (%#)', (type, input) => {
    expect(type['~standard'].validate(input)).toEqual({ ok: true, value: input });
  });
});

describe('toStandardSchema', () => {
  test.each([
    ['json', 500, 5],
    ['value', 500, 500],
    ['text', '1.500', 15],
  ] as const)('reads %s', (input, given, value) => {
    expect(t.toStandardSchema(euros, { input, locale: 'de' })['~standard'].validate(given)).toEqual({
      ok: true,
      value,
    });
  });

  test("lets a call's options win", () => {
    const { validate } = t.toStandardSchema(t.decimal(), { input: 'text', locale: 'de' })['~standard'];
    expect(validate('1.500', { libraryOptions: { locale: 'en' } })).toEqual({ ok: true, value: '1.5' });
  });

  test('must be told what it reads', () => {
    expect(() => t.toStandardSchema(euros, {} as never)).toThrow("{ input: 'text' }");
  });
});
