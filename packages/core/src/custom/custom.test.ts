import Big from 'big.js';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults, messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const format = refused('format');

describe('custom', () => {
  const person = t.custom({
    parse(text) {
      const { name, age } =
        (/^(?<name>\D+) (?<age>\d+)$/.exec(text) ?? /^(?<age>\d+) (?<name>\D+)$/.exec(text))?.groups ?? {};
      return name ? { name, age: Number(age) } : null;
    },
    format: ({ name, age }) => `${name} ${age}`,
    example: 'Ada 36',
  });
  const ada = { name: 'Ada', age: 36 };
  reads(person, undefined, [
    ['Ada 36', ada],
    [' 36 Ada ', ada],
    ['Ada', refused('format.example')],
  ]);

  class OrderId {
    readonly number: number;
    constructor(text: string) {
      if (!/^O-\d+$/.test(text)) throw new SyntaxError('No order id');
      this.number = Number(text.slice(2));
    }
    toString(): string {
      return `O-${this.number}`;
    }
  }

  test('an id class travels as one string', () => {
    const type = t.object({ id: t.custom(OrderId) });
    expect(t.toJSON(type, { id: new OrderId('O-7') })).toEqual({ id: 'O-7' });
    expect(outcome(t.fromJSON(type, { id: 'O-7' }))).toStrictEqual({ id: new OrderId('O-7') });
    expect(faults(type.validate({ id: { number: 7 } }))).toEqual(['id: format']);
  });

  test('a static parse is preferred to the constructor', () => {
    class Lenient extends OrderId {
      static parse = (text: string): Lenient => new Lenient(`O-${text}`);
    }
    expect(outcome(t.custom(Lenient).parse('7'))).toStrictEqual(new Lenient('O-7'));
  });

  test('a static parse that gives no instance gives no value', () => {
    expect(outcome(t.custom(Date).parse('2024-01-30'))).toEqual(format);
  });

  test('an exception becomes an issue with its cause', () => {
    expect(t.custom(OrderId).parse('x')).toMatchObject({
      issues: [{ code: 'format', cause: new SyntaxError('No order id') }],
    });
    expect(messagesOf(person.parse('x'))).toEqual(['Enter a value like Ada 36.']);
  });

  test('a value of another kind is not turned into one by a trusting format', () => {
    const tag = t.custom({ parse: (name) => ({ name }), format: ({ name }) => `${name}` });
    expect([{ name: 'a' }, {}, 5].map((value) => outcome(tag.validate(value)))).toEqual([
      { name: 'a' },
      format,
      format,
    ]);
    expect(tag['~standard'].validate('a')).toEqual({ ok: true, value: { name: 'a' } });
  });
});

describe('transform', () => {
  const big = t.transform(t.decimal(), { to: (text) => new Big(text), from: (value) => value.toFixed() });
  const plainDate = t.transform(t.date(), { to: (text) => Temporal.PlainDate.from(text), from: String });
  const cents = t.transform(t.money({ currency: 'EUR' }), {
    to: (amount) => Number(amount.replace('.', '')),
    from: (count) => new Big(count).div(100).toFixed(2),
  });

  test('big.js keeps the text, the wire form and the rules of a decimal', () => {
    const type = big
      .check(
        t.min(new Big('0.5')),
        t.must((value) => value.lt(2000)),
      )
      .default(new Big(1));
    expect(outcome(type.parse('1.234,5', { locale: 'de' }))).toEqual(new Big('1234.5'));
    expect(type.format(new Big('1234.5'), { locale: 'de' })).toBe('1.234,5');
    expect(t.toJSON(type, new Big('1e-9'))).toBe('0.000000001');
    expect(outcome(type.parse(''))).toEqual(new Big(1));
    expect(['0.4', '2000', 'x'].flatMap((text) => faults(type.parse(text)))).toEqual(['min', 'must', 'format']);
    expect(faults(type.validate('1.5'))).toEqual(['format']);
  });

  test('Temporal dates compare across fields', () => {
    const stay = t.object({ from: plainDate, to: plainDate.optional().check(t.min(t.field('from'))) });
    expect(t.parseOrThrow(stay, 'from=30.01.2024', { locale: 'de' }).from.dayOfWeek).toBe(2);
    expect(messagesOf(stay.parse('from=2024-01-30&to=2024-01-29'))).toEqual(['Enter 2024-01-30 or later.']);
  });

  test('an exception in `to` becomes an issue', () => {
    expect(faults(t.transform(t.text(), { to: BigInt, from: String }).parse('x'))).toEqual(['format']);
  });

  test('built-in rules see the base, also in a condition or beside a function', () => {
    const type = t.object({
      price: cents.check(
        t.when(
          t.field('note').isBlank(),
          t.max('20'),
          t.must((count: number) => count % 5 === 0),
        ),
      ),
      note: t
        .text()
        .optional()
        .check(t.when(t.field('price').passes(t.min('100')), t.required())),
    });
    expect(['price=12.50', 'price=12.51', 'price=100'].map((query) => faults(type.parse(query)))).toEqual([
      [],
      ['price: must'],
      ['price: max', 'note: required'],
    ]);
  });

  test('as a Standard Schema it tells its value from its wire form', () => {
    expect([1250, '12.50'].map((input) => cents['~standard'].validate(input))).toMatchObject([
      { value: 1250 },
      { value: 1250 },
    ]);
    expect([new Big(2), '2'].map((input) => big['~standard'].validate(input))).toMatchObject([
      { value: new Big(2) },
      { value: new Big(2) },
    ]);
  });

  describe('of an object', () => {
    const pair = t.transform(t.object({ x: t.decimal(), y: t.decimal() }), {
      to: ({ x, y }) => [x, y] as const,
      from: ([x, y]) => ({ x, y }),
    });
    test('reports the issues of its members', () =>
      expect(faults(pair.parse('x=a'))).toEqual(['x: format', 'y: required']));
    test('follows _locale', () => expect(outcome(pair.parse('_locale=de&x=1.234&y=1'))).toEqual(['1234', '1']));
    test('lets a path go into it', () => {
      const type = t.object({ pair, z: t.decimal().check(t.min(t.field('pair.x'))) });
      expect(faults(type.parse('pair.x=2&pair.y=1&z=1'))).toEqual(['z: min']);
    });
  });
});

test('a file inside a transformed object is sent as form data', () => {
  const scan = t.transform(t.object({ file: t.file() }), {
    to: ({ file }) => [file],
    from: ([file]) => ({ file: file! }),
  });
  const file = new File(['a'], 'a.txt');
  expect(t.toFormData(t.object({ scan }), { scan: [file] }).get('scan.file')).toBe(file);
});
