import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults, outcome } from '../testing/outcome.ts';

const needed = (condition: t.Condition): t.Type => t.text().optional().check(t.when(condition, t.required()));
const n = t.field('n');

test.each<[string, t.Condition, string[]]>([
  ['is', n.is(1), ['1']],
  ['is null', n.is(null), ['']],
  ['isOneOf', n.isOneOf([1, 3]), ['1', '3']],
  ['isPresent', n.isPresent(), ['1', '2', '3']],
  ['isBlank', n.isBlank(), ['']],
  ['passes', n.passes(t.min(2)), ['2', '3']],
  ['not', t.not(n.is(1)), ['', '2', '3']],
  ['and', t.and(n.passes(t.min(2)), n.passes(t.max(2))), ['2']],
  ['or', t.or(n.is(1), n.isBlank()), ['', '1']],
])('%s holds for the right texts, and never for an unreadable one', (_, condition, expected) => {
  const type = t.object({ note: needed(condition), n: t.int32().optional() });
  const texts = ['', '1', '2', '3', 'x'];
  expect(texts.filter((text) => faults(type.parse({ n: text })).includes('note: required'))).toEqual(expected);
});

test('unless', () => {
  const type = t.object({
    n: t.int32(),
    note: t
      .text()
      .optional()
      .check(t.unless(n.is(1), t.required())),
  });
  expect(['n=1', 'n=2', 'n=x'].map((query) => faults(type.parse(query)))).toEqual([
    [],
    ['note: required'],
    ['n: format'],
  ]);
});

describe('rows', () => {
  const type = t.object({
    export: t.boolean(),
    packing: needed(t.field('lines.*.fragile').is(true)),
    lines: t.array(t.object({ fragile: t.boolean(), tariff: needed(t.field('../export').is(true)) })),
  });
  test('* means any row', () => {
    expect(faults(type.parse('lines.0.fragile=0&lines.1.fragile=1'))).toEqual(['packing: required']);
    expect(faults(type.parse(''))).toEqual([]);
  });
  test('../ leads out of a row', () => {
    expect(faults(type.parse('export=on&lines.0.tariff=a&lines.1.tariff='))).toEqual(['lines.1.tariff: required']);
  });
  test('a condition over all rows is worked out once, not once for each row', () => {
    let looks = 0;
    const anyNegative = t.field('../lines.*.n').passes(t.must((value: number) => ++looks > 0 && value < 0));
    const form = t.object({ lines: t.array(t.object({ n: t.int32(), note: needed(anyNegative) })) });
    expect(faults(form.validate({ lines: Array(100).fill({ n: 1 }) }))).toEqual([]);
    expect(looks).toBe(100);
    expect(faults(form.validate({ lines: [{ n: -1 }] }))).toEqual(['lines.0.note: required']);
  });
});

describe('context', () => {
  const type = t.object({
    n: t.int32().check(t.max(t.context('limits.n'))),
    phone: needed(t.context('needsPhone').is(true)),
  });
  test('gives bounds and conditions', () => {
    expect(faults(type.parse('n=6', { context: { limits: { n: 5 }, needsPhone: true } }))).toEqual([
      'n: max',
      'phone: required',
    ]);
    expect(faults(type.parse('n=6', { context: { limits: null, needsPhone: false } }))).toEqual([]);
  });
  test('a forgotten one never passes', () => expect(() => type.parse('n=6')).toThrow("context('limits.n')"));
});

test('skipRules switches off rules, but not reading', () => {
  const address = t.object({ street: t.text(), floor: t.int32().check(t.min(0)) });
  const type = t.object({ pickup: t.boolean(), address: address.skipRules(t.field('../pickup').is(true)) });
  expect(outcome(type.parse('pickup=on&address.floor=-1'))).toEqual({
    pickup: true,
    address: { street: null, floor: -1 },
  });
  expect(faults(type.parse('pickup=on&address.floor=x'))).toEqual(['address.floor: format']);
  expect(faults(type.parse('address.floor=-1'))).toEqual(['address.street: required', 'address.floor: min']);
});

test('ensure puts its issue on the form or on a member', () => {
  const form = t.object({ email: t.email().optional(), phone: t.text().optional() });
  const either = t.or(t.field('email').isPresent(), t.field('phone').isPresent());
  expect(faults(form.check(t.ensure(either)).parse(''))).toEqual(['ensure']);
  expect(faults(form.check(t.ensure(either, { path: 'phone' })).parse(''))).toEqual(['phone: ensure']);
  expect(faults(form.check(t.ensure(either)).parse('phone=1'))).toEqual([]);
});
