import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults, messagesOf, outcome } from '../testing/outcome.ts';

const order = t.object({
  name: t.text(),
  lines: t.array(t.object({ quantity: t.int32().default(1), price: t.decimal() })),
});
const value = { name: 'Ada', lines: [{ quantity: 1, price: '1234.5' }] };

describe('reading a form', () => {
  const data = new FormData();
  data.append('name', 'Ada');
  data.append('lines[0][price]', '1.234,5');

  test.each<[string, t.FormInput | string]>([
    ['FormData', data],
    ['a query string', '?name=Ada&lines.0.price=1.234,5'],
    ['URLSearchParams', new URLSearchParams({ name: 'Ada', 'lines[0].price': '1.234,5' })],
    ['a flat record', { name: 'Ada', 'lines.0.price': '1.234,5', admin: 'true' }],
    ['a nested record', { name: ['Ada'], lines: [{ quantity: '', price: '1.234,5' }] }],
  ])('from %s', (_, input) => {
    expect(outcome(order.parse(input, { locale: 'de' }))).toEqual(value);
  });

  test('gaps between rows are closed, and issues keep the index that was sent', () => {
    expect(outcome(t.object({ n: t.array(t.int32()) }).parse('n.7=2&n.3=1'))).toEqual({ n: [1, 2] });
    expect(faults(order.parse('lines.7.price=x'))).toEqual(['name: required', 'lines.7.price: format']);
  });

  test.each([
    ['n=1&n=2', [1, 2]],
    ['n[]=1&n[]=1', [1, 1]],
    ['n.Index=4&n[4]=1', [1]],
    ['n=', []],
    ['', []],
  ])('%j gives the rows %j', (query, n) => {
    expect(outcome(t.object({ n: t.array(t.int32()) }).parse(query))).toEqual({ n });
  });

  test('an array reads texts by itself', () => expect(outcome(t.array(t.int32()).parse(['1', '2']))).toEqual([1, 2]));

  test('a single field that comes twice must agree with itself', () => {
    expect(faults(order.parse('name=a&name=a&name='))).toEqual([]);
    expect(faults(order.parse('name=a&name=b'))).toEqual(['name: ambiguous']);
  });

  test.each([
    ['', { plain: false, open: null, preset: true }],
    ['plain=on&open=on&preset=false', { plain: true, open: true, preset: false }],
    ['plain=true&plain=false&open=0&open=1', { plain: true, open: true, preset: true }],
  ])('checkboxes in %j', (query, expected) => {
    const boxes = t.object({ plain: t.boolean(), open: t.boolean().optional(), preset: t.boolean().default(true) });
    expect(outcome(boxes.parse(query))).toEqual(expected);
  });

  test('an optional group may be wholly empty, but not half', () => {
    const type = t.object({ address: t.object({ street: t.text(), zip: t.text() }).optional() });
    expect(outcome(type.parse('address.street=&address.zip=+'))).toEqual({ address: null });
    expect(faults(type.parse('address.street=x'))).toEqual(['address.zip: required']);
  });

  test("_locale decides how text is read; messages keep the caller's locale", () => {
    const type = t.object({ n: t.decimal().check(t.max('2000.5')) });
    expect(outcome(type.parse('_locale=de&n=1.234', { locale: 'en' }))).toEqual({ n: '1234' });
    expect(messagesOf(type.parse('_locale=de&n=3.000', { locale: 'en' }))).toEqual(['Enter 2,000.5 or less.']);
  });

  test('keys such as __proto__ stay data', () => {
    const type = t.object({ ['__proto__']: t.object({ admin: t.boolean() }), constructor: t.text().optional() });
    const read = t.parseOrThrow(type, '__proto__.admin=true');
    expect(JSON.stringify(read)).toBe('{"__proto__":{"admin":true},"constructor":null}');
    expect('admin' in read || 'admin' in {}).toBe(false);
  });

  test('a map whose keys are no names has no members', () => {
    expect(faults(order.parse(new Map([[Object.create(null), 'x']])))).toEqual(['name: required']);
  });

  test('members of another shape get an issue', () => {
    const type = t.object({ box: t.boolean(), tags: t.list(t.text()), group: t.object({ a: t.text() }) });
    const input = {
      box: [Object.assign(Object.create(null), { a: 1 }), 'on'],
      tags: [{ a: 1 }, 'b'],
      group: new Uint8Array(2),
    };
    expect(faults(type.parse(input))).toEqual(['box: ambiguous', 'tags: ambiguous', 'group.a: required']);
  });
});

describe('values and the wire', () => {
  test('unknown keys are left behind, and the wrong kind is an issue', () => {
    expect(outcome(order.validate({ ...value, admin: true }))).toEqual(value);
    expect(faults(t.fromJSON(order, { name: 5, lines: {} }))).toEqual(['name: format', 'lines: format']);
    expect(faults(t.fromJSON(order, []))).toEqual(['format']);
  });

  test('omitBlank leaves a member out of the JSON', () => {
    const type = t.object({ a: t.text().optional(), b: t.text().optional({ omitBlank: true }) });
    expect(t.toJSON(type, { a: null, b: null })).toStrictEqual({ a: null });
  });

  test('unreadable text in form state keeps its issue, even in an optional field', () => {
    const held = new t.UnreadableText('1x', t.issue('Not a number.', { code: 'format' }));
    expect(messagesOf(t.object({ n: t.int32().optional() }).validate({ n: held }))).toEqual(['Not a number.']);
  });

  test('toFormData names each entry and the locale', () => {
    expect([...t.toFormData(order, value, { locale: 'de' })]).toEqual([
      ['_locale', 'de'],
      ['name', 'Ada'],
      ['lines.0.quantity', '1'],
      ['lines.0.price', '1.234,5'],
    ]);
  });

  test('a file goes through toFormData', async () => {
    const type = t.object({ scan: t.file() });
    const { scan } = t.parseOrThrow(type, t.toFormData(type, { scan: new File(['abc'], 'a.txt') }));
    expect([scan.name, await scan.text()]).toEqual(['a.txt', 'abc']);
  });
});

describe('composing', () => {
  const base = t.object({ a: t.int32(), b: t.int32().default(2) }).check(t.ensure(t.field('a').passes(t.min(1))));
  test('extend keeps the rules', () =>
    expect(faults(base.extend({ c: t.text() }).parse('a=0'))).toEqual(['c: required', 'ensure']));
  test('pick', () => expect(outcome(base.pick('a').parse('a=0&b=1'))).toEqual({ a: 0 }));
  test('omit', () => expect(outcome(base.omit('a').parse('a=0'))).toEqual({ b: 2 }));
  test('partial drops defaults', () => expect(outcome(base.partial().parse(''))).toEqual({ a: null, b: null }));
});
