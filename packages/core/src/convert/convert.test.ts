import Big from 'big.js';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as t from '../index.ts';

/** The value, or `!code.reason` for the first issue. */
function outcome(type: t.Type, input: unknown, options?: t.Options): unknown {
  const result = t.convert(type, input, options);
  if (result.ok) return result.value;
  const { code, params } = result.issues[0]!;
  return `!${code}${params.reason ? `.${params.reason}` : ''}`;
}

type Case = [input: unknown, expected: unknown, options?: t.Options];

function converts(name: string, type: t.Type, cases: Case[]): void {
  test.each(cases.map(([input, expected, options]) => [input, expected, options] as const))(
    `${name}: %o gives %o`,
    (input, expected, options) => expect(outcome(type, input, options)).toEqual(expected),
  );
}

const euros = t.money({ currency: 'EUR' });
const berlin = { timeZone: 'Europe/Berlin' };
const german = { locale: 'de-DE' };

describe('numbers', () => {
  converts('int32', t.int32(), [
    ['42', 42],
    ['42.000', 42],
    ['42.000', 42, german],
    [42n, 42],
    [true, 1],
    [-0, 0],
    [1.5, '!precision.integer'],
    [2 ** 31, '!range'],
    [NaN, '!format.kind'],
    [new Date(0), '!format.number'],
    [[1], '!format.kind'],
    [null, '!required'],
    [' ', '!required'],
  ]);
  converts('int64', t.int64(), [
    ['9007199254740993', 9007199254740993n],
    [2 ** 53 - 1, 9007199254740991n],
    [2 ** 53, '!precision.float'],
    [1e18, '!precision.float'],
  ]);
  converts('money', euros, [
    [19.9, '19.90'],
    ['19.9000', '19.90'],
    ['1.234', '!precision', german],
    ['1,234.50', '1234.50'],
    ['1,234', '!ambiguous'],
    [5n, '5.00'],
    [new Big('1e21'), '1000000000000000000000.00'],
    [0.1 + 0.2, '!precision'],
    [Number('90071992547409.93'), '!precision.float'],
    ['NaN', '!format.number'],
    ['Infinity', '!format.number'],
    [true, '!format.kind'],
  ]);
  converts('rounded money', t.money({ currency: 'EUR', rounding: 'halfEven' }), [[0.1 + 0.2, '0.30']]);
  converts('decimal', t.decimal(), [
    ['1e-07', '0.0000001'],
    [1e-7, '0.0000001'],
    ['-.5', '-0.5'],
    ['1e99999', '!limit.exponent'],
    [0.1 + 0.2, '!precision.float'],
  ]);
  converts('float64', t.float64(), [
    [0.1 + 0.2, 0.30000000000000004],
    ['1e+100', 1e100],
    [9007199254740993n, '!precision.float'],
    ['0.12345678901234567890', '!precision.float'],
  ]);
  converts('float32', t.float32(), [[16777217, '!precision.float']]);
  converts('percent', t.percent(), [
    [0.125, '0.125'],
    [' .125 ', '0.125'],
    ['12.5%', '0.125'],
    ['0,5', '!format.kind'],
  ]);
  converts('hexadecimal', t.int32({ styles: t.NumberStyles.HexNumber }), [
    ['10', 10],
    ['FF', '!format.kind'],
  ]);
});

describe.each(['UTC', 'Pacific/Kiritimati', 'America/St_Johns'])('dates on a machine in %s', (zone) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  test('the machine is in that zone', () => expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone));

  converts('date', t.date({ formats: ['dd.MM.yyyy'] }), [
    ['2024-01-30', '2024-01-30'],
    ['30.01.2024', '2024-01-30'],
    ['2024-01-30 00:00:00', '2024-01-30'],
    ['2024-01-30T00:00:00.000Z', '2024-01-30'],
    [new Date('2024-01-30T00:00Z'), '2024-01-30'],
    [new Date('2024-01-29T23:00Z'), '2024-01-30', berlin],
    [Temporal.PlainDate.from('2024-01-30'), '2024-01-30'],
    [new Date('2024-01-29T23:00Z'), '!format.date'],
    [new Date('2024-01-30T00:00:00.001Z'), '!format.date'],
    ['2024-01-30 00:00:00.000001', '!format.date'],
    ['0044-03-15 BC', '!format.date'],
    ['0044-03-15 00:00:00+00 BC', '!format.dateTime'],
    ['0000-00-00', '!range.month'],
    ['2023-02-29', '!range.day'],
    ['infinity', '!format.date'],
    [new Date(NaN), '!format.kind'],
    [new Date(8e15), '!range.year'],
    [1706572800000, '!format.kind'],
  ]);
  converts('date', t.date(), [
    ['2024-01-30', '2024-01-30', { locale: 'th-TH' }],
    ['01/02/2024', '!ambiguous.date', { locale: 'en-US' }],
  ]);
  converts('dateTime', t.dateTime(), [
    ['2024-01-30 09:05:00.123456', '2024-01-30T09:05:00.123456'],
    ['2024-01-30', '2024-01-30T00:00:00'],
    ['2024-01-30 09:05:00.123456+05:30', '2024-01-30T04:35:00.123456', berlin],
    [new Date('2024-07-01T10:00Z'), '2024-07-01T12:00:00', berlin],
    [new Date('2024-07-01T10:00Z'), '!ambiguous.zone'],
    ['2024-01-30 09:05:00+01', '!ambiguous.zone'],
    [new Date('2024-10-27T00:30Z'), '!ambiguous.repeated', berlin],
    ['9999-12-31 23:30:00+00', '!range.year', berlin],
  ]);
  converts('instant', t.instant({ formats: ['dd.MM.yyyy HH:mm'] }), [
    ['2024-01-30 09:05:00+01', new Date('2024-01-30T08:05Z')],
    ['2024-01-30 09:05:00.12-03:30', new Date('2024-01-30T12:35:00.120Z')],
    ['1890-01-01 00:53:28+00:53:28', new Date('1890-01-01T00:00Z')],
    ['2024-01-30 09:05:00', new Date('2024-01-30T08:05Z'), berlin],
    [new Date(5), new Date(5)],
    ['2024-01-30 09:05:00', '!ambiguous.zone'],
    ['2024-01-30 09:05:00.123456+00', '!precision'],
    ['2024-03-31 02:30:00', '!range.skipped', berlin],
    [1706572800, '!format.kind'],
  ]);
  converts('cut instant', t.instant({ rounding: 'trunc' }), [
    ['2024-01-30 09:05:00.123456+00', new Date('2024-01-30T09:05:00.123Z')],
  ]);
  converts('time', t.time(), [
    ['09:05:00.5', '09:05:00.5'],
    [new Date('1970-01-01T09:05Z'), '09:05:00'],
    [new Date('1970-01-01T09:05Z'), '09:05:00', { timeZone: 'UTC' }],
    [new Date('2024-01-30T09:05Z'), '!format.time'],
    ['09:05:00+01', '!format.time'],
    ['24:00:00', '!range.time'],
  ]);
});

describe('other single values', () => {
  converts('duration', t.duration(), [
    ['01:30:00', 'PT1H30M'],
    ['3 days', 'PT72H'],
    ['1 day 02:00:00.5', 'PT26H0.5S'],
    ['-1 days +02:00:00', '-PT22H'],
    ['-1 days -02:00:00', '-PT26H'],
    ['1 mon', '!format.duration'],
    [90, '!format.kind'],
  ]);
  converts('boolean', t.boolean(), [
    [0, false],
    [1n, true],
    ['t', true],
    [false, false],
    [2, '!format.boolean'],
    [null, '!required'],
  ]);
  converts('text', t.text(), [
    ['ab   ', 'ab'],
    [1e-7, '0.0000001'],
    [7n, '7'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [2 ** 60, '!precision.float'],
    [{}, '!format.kind'],
  ]);
  converts('choice', t.choice({ Low: 1, High: 2 }), [
    [2, 2],
    [2n, 2],
    ['2', 2],
    ['high', 2],
    [3, '!format.choice'],
  ]);
  converts('masked', t.masked('99-999'), [
    ['01-234', '01234'],
    ['01234', '01234'],
    [1234, '!format.mask'],
  ]);
  converts('color', t.color(), [[123456, '!format.kind']]);
  converts('url', t.url(), [[new URL('https://example.org'), 'https://example.org/']]);
  converts('optional', t.int32().optional(), [[undefined, null]]);
  converts('default', t.int64().default(3n), [[null, 3n]]);
  converts('with a rule', t.int32().check(t.min(1)), [['0', '!min']]);
});

describe("types of one's own", () => {
  class Id {
    constructor(readonly text: string) {
      if (!/^\d+$/.test(text)) throw new Error('No id');
    }
    toString(): string {
      return this.text;
    }
  }
  const big = t.transform(euros, { to: (text) => new Big(text), from: (value) => value.toFixed() });
  const cents = t.transform(euros, { to: (text) => Math.round(+text * 100), from: (all) => (all / 100).toFixed(2) });
  const span = t.transform(t.object({ from: t.int32().optional(), to: t.int32().optional() }), {
    to: ({ from, to }) => ({ start: from, end: to }),
    from: ({ start, end }) => ({ from: start, to: end }),
  });

  converts('class', t.custom(Id), [
    [7, new Id('7')],
    [new Id('7'), new Id('7')],
    ['x', '!format.custom'],
  ]);
  converts('big.js', big, [
    [19.9, new Big('19.9')],
    [new Big('19.9'), new Big('19.9')],
    [0.1 + 0.2, '!precision'],
  ]);
  converts('cents', cents.default(5), [
    [1250, 1250],
    ['12.50', 1250],
    [null, 5],
  ]);
  converts('reshaped object', span, [
    [
      { from: '1', to: 2n },
      { start: 1, end: 2 },
    ],
    [
      { start: 1, end: 2 },
      { start: 1, end: 2 },
    ],
    [{ from: 1.5 }, '!precision.integer'],
  ]);
});

describe('objects, arrays and lists', () => {
  const row = t.object({ paid: t.boolean(), lines: t.array(t.object({ price: euros.label('Price') })) });

  converts('object', row, [
    [
      { paid: 1, secret: 'x', lines: [{ price: 2 }] },
      { paid: true, lines: [{ price: '2.00' }] },
    ],
    [new Map(), '!format.kind'],
    [{ paid: 1, lines: [{}, {}] }, '!limit.rows', { limits: { rows: 1 } }],
  ]);
  converts('list', t.list(t.text()), [
    ['a, b', ['a', 'b']],
    [[1], ['1']],
    ['{a,b}', '!format.kind'],
    ['["a","b"]', '!format.kind'],
  ]);

  test('an issue has its path, and the wording of the call', () => {
    const result = t.convert(
      row,
      { paid: 0, lines: [{ price: 1 }, { price: null }] },
      { messages: { required: '{label}?' } },
    );
    expect(result).toEqual({
      ok: false,
      issues: [{ code: 'required', path: ['lines', 1, 'price'], params: {}, message: 'Price?' }],
    });
  });

  test('rules compare converted fields', () => {
    const stay = t.object({ from: t.date(), to: t.date().check(t.min(t.field('from'))) });
    expect(outcome(stay, { from: new Date('2024-02-01'), to: '2024-01-30 00:00:00' })).toBe('!min.date');
  });
});

describe('for any input', () => {
  const types: t.Type[] = [
    ...[t.int8(), t.uint64(), t.float32(), t.decimal(), euros, t.percent(), t.boolean(), t.choice([1, 'a'])],
    ...[t.date(), t.time(), t.dateTime(), t.instant(), t.duration(), t.text(), t.email(), t.masked('99'), t.file()],
    ...[t.list(t.int32()), t.array(t.date()), t.object({ a: euros.optional() })],
  ];
  const anything = fc.oneof(
    fc.anything({ withBigInt: true, withDate: true, withMap: true, withNullPrototype: true, withTypedArray: true }),
    fc.date().map((date) => date.toJSON()),
    fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31T23:59:59Z') }),
  );

  test('nothing throws, and a converted value is valid and converts to itself', () => {
    const holds = (type: t.Type, input: unknown): void => {
      const result = t.convert(type, input, berlin);
      if (!result.ok) return;
      expect(type.validate(result.value)).toEqual(result);
      expect(t.convert(type, result.value, berlin)).toEqual(result);
    };
    fc.assert(fc.property(fc.constantFrom(...types), anything, holds), { seed: 1, numRuns: 5000 });
  });

  test('a moment that becomes a dateTime comes back the same', () => {
    const moments = fc.date({ min: new Date('1800-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
    const zones = fc.constantFrom('Europe/Berlin', 'Australia/Lord_Howe', 'America/St_Johns');
    const holds = (moment: Date, timeZone: string): void => {
      const wall = t.convert(t.dateTime(), moment, { timeZone });
      if (wall.ok) expect(outcome(t.instant(), wall.value, { timeZone })).toEqual(moment);
      else expect(wall.issues[0]?.params.reason).toBe('repeated');
    };
    fc.assert(fc.property(moments, zones, holds), { seed: 1, numRuns: 500 });
  });
});
