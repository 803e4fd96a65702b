import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults, outcome, refused } from '../testing/outcome.ts';

describe('blanks', () => {
  test.each(['', ' \t\n', '\u200b', null, undefined])('%j is required, null or the default', (blank) => {
    const types = [t.int32(), t.int32().optional(), t.int32().default(0)];
    expect(types.map((type) => outcome(type.parse(blank)))).toEqual([refused('required'), null, 0]);
    expect(types.map((type) => outcome(t.fromJSON(type, blank)))).toEqual([refused('required'), null, 0]);
  });

  test('a default may itself be empty', () => {
    expect(outcome(t.text().default('').parse(' '))).toBe('');
    expect(outcome(t.object({ note: t.text().optional() }).default({ note: null }).validate(undefined))).toEqual({
      note: null,
    });
  });

  test('a default does not hide bad text, and is not shared', () => {
    const type = t.list(t.int32()).default([1]);
    t.parseOrThrow(type, '').push(2);
    expect([outcome(type.parse('')), outcome(type.parse('x'))]).toEqual([[1], refused('format')]);
  });
});

test('methods leave their type as it was', () => {
  const base = t.int32();
  base.optional().check(t.min(1)).label('Count');
  expect(base.definition).toEqual({ kind: 'int32', options: {}, rules: [] });
});

test('parseOr and parseOrThrow', () => {
  expect([t.parseOr(t.int32(), '7', -1), t.parseOr(t.int32(), 'blah', -1)]).toEqual([7, -1]);
  const read = (): unknown => t.parseOrThrow(t.object({ n: t.int32() }), 'n=x');
  expect(read).toThrow(t.ParseError);
  expect(read).toThrow(
    expect.objectContaining({
      message: 'n: Enter a number like 12.',
      issues: [expect.objectContaining({ path: ['n'] })],
    }),
  );
});

test('merge gives all values or all issues', () => {
  expect(outcome(t.merge({ a: t.int32().parse('1'), b: t.text().parse('b') }))).toEqual({ a: 1, b: 'b' });
  expect(faults(t.merge({ a: t.int32().parse('x'), b: t.list(t.int32()).parse('1,x') }))).toEqual([
    'a: format',
    'b.1: format',
  ]);
});

test('issue takes a path as a name', () => {
  expect(t.issue('Gone.', { path: 'lines[0].code' })).toEqual({
    code: 'custom',
    path: ['lines', 0, 'code'],
    params: {},
    message: 'Gone.',
  });
});

describe('limits', () => {
  const rows = t.object({ n: t.array(t.int32()) });
  test.each<[keyof t.Limits, number, (size: number, options: t.Options) => t.Result<unknown>]>([
    ['textLength', 100_000, (size, options) => t.text().parse('a'.repeat(size), options)],
    ['textLength', 100_000, (size, options) => t.fromJSON(t.decimal(), '1'.repeat(size), options)],
    ['exponent', 1000, (size, options) => t.decimal().parse(`1e-${size}`, options)],
    ['rows', 10_000, (size, options) => rows.parse(`n.${size - 1}=1`, options)],
    ['rows', 10_000, (size, options) => rows.validate({ n: Array(size).fill(1) }, options)],
    ['rows', 10_000, (size, options) => t.list(t.int32()).parse('1;'.repeat(size), options)],
  ])('%s is %i unless it is raised, row %#', (name, limit, read) => {
    expect(read(limit, {}).ok).toBe(true);
    expect(read(limit + 1, {})).toMatchObject({ issues: [{ code: 'limit', params: { reason: name, limit } }] });
    expect(read(limit + 1, { limits: { [name]: limit + 1 } }).ok).toBe(true);
  });

  test('past the limit of issues, one says that there are more, and no further rule runs', () => {
    let runs = 0;
    const type = t.array(t.int32().check(t.must(() => ++runs < 0)));
    expect(faults(type.validate([1, 2, 3, 4, 5], { limits: { issues: 2 } }))).toEqual(['0: must', '1: must', 'limit']);
    expect(runs).toBe(3);
  });

  test('input nested beyond the definition is not looked into', () => {
    let nested: unknown = '';
    for (let depth = 0; depth < 50_000; depth++) nested = { a: nested };
    const type = t.object({ a: t.object({ a: t.text() }).optional() });
    expect(faults(type.validate(nested))).toEqual(['a.a: format']);
    expect(faults(type.parse(`${'a.'.repeat(50_000)}a=1`))).toEqual(['a.a: required']);
  });
});

test.each([[['de', 'fr']], [{}], [5], [null]])(
  'a locale of %j, as a query string can give, reads as the invariant one',
  (locale) => {
    const form = t.object({
      day: t.date(),
      price: t.money({ currency: 'EUR' }),
      code: t.masked('99/99'),
      span: t.duration(),
    });
    expect(form.parse('day=2024-01-30&price=1.5&code=1234&span=1h', { locale })).toEqual({
      ok: true,
      value: { day: '2024-01-30', price: '1.50', code: '1234', span: 'PT1H' },
    });
  },
);
