import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults } from '../testing/outcome.ts';

const order = t.object({
  name: t.text(),
  note: t.text().optional({ omitBlank: true }),
  code: t.text().check(t.minLength(2)).optional({ omitBlank: true }),
  limit: t.int32().default(10).optional(),
  placed: t.instant(),
  urgent: t.boolean(),
  address: t.object({ city: t.text(), lift: t.boolean() }).optional(),
  lines: t.array(t.object({ sku: t.text(), price: t.money({ currency: 'EUR' }) })),
});
const record = {
  id: 4,
  attrs: { colour: 'red' },
  name: ' Ann ',
  note: 'Ring twice',
  code: 'AB',
  placed: '2024-01-30T09:05:00.123456+01:00',
  address: { id: 9, city: 'Bonn', lift: 1 },
  lines: [
    { id: 1, sku: 'a', price: 5 },
    { id: 2, sku: 'b', price: '6.5' },
  ],
};
const [first, second] = record.lines;

/** What a form does: it copies the loaded values, lets a person edit them, and validates. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- edits reach into any member
function edited(type: t.Type, base: unknown, edit: (values: any) => unknown = () => {}, options?: t.Options) {
  const values = t.load(type, base, options);
  edit(values);
  const result = type.validate(values);
  if (!result.ok) throw new t.ParseError(result.issues);
  return result.value;
}
const patch = (edit: Parameters<typeof edited>[2], type: t.Type = order, base: unknown = record) =>
  t.toPatch(type, edited(type, base, edit), { base });

describe('load', () => {
  test('converts each member, and shows nothing else as JSON', () => {
    expect(JSON.parse(JSON.stringify(t.load(order, record)))).toStrictEqual({
      name: 'Ann',
      note: 'Ring twice',
      code: 'AB',
      limit: 10,
      placed: '2024-01-30T08:05:00.123Z',
      urgent: false,
      address: { city: 'Bonn', lift: true },
      lines: [
        { sku: 'a', price: '5.00' },
        { sku: 'b', price: '6.50' },
      ],
    });
  });

  test('keeps what it cannot read beside its issue, and the rest as it is', () => {
    const values = t.load(order, { ...record, limit: 'many', lines: [{ sku: 'a', price: 1.005 }] });
    expect(values).toMatchObject({
      name: 'Ann',
      limit: { text: 'many' },
      lines: [{ sku: 'a', price: { text: '1.005' } }],
    });
    expect(faults(order.validate(values))).toEqual(['limit: format', 'lines.0.price: precision']);
  });

  test.each([null, undefined, 5, 'text', [], { address: 5, lines: {} }, { lines: [null, 5] }])('takes %j', (odd) => {
    expect(t.load(order, odd)).toMatchObject({ name: null, lines: expect.any(Array) });
  });

  test('takes entities that lead back to their owner', () => {
    const entity = { ...record, lines: record.lines.map((line) => ({ ...line, order: {} })) };
    for (const line of entity.lines) line.order = entity;
    const saved = t.toJSON(order, edited(order, entity, ({ lines }) => lines.reverse()) as never, { base: entity });
    expect(saved).toMatchObject({ lines: [{ id: 2 }, { id: 1 }] });
  });

  test.each(['2024-01-30T09:05:00', '2024-01-30 09:05:00'])('reads %s in the zone that is given', (at) => {
    const [type, base] = [t.object({ at: t.instant() }), { at }];
    const value = edited(type, base, undefined, { timeZone: 'Europe/Berlin' });
    expect(value).toEqual({ at: new Date('2024-01-30T08:05:00Z') });
    expect(t.toJSON<unknown>(type, value, { base })).toEqual({ at });
  });
});

describe('saving', () => {
  test('an untouched record goes back as it came', () => {
    expect(t.toJSON<unknown>(order, edited(order, record), { base: record })).toStrictEqual(record);
    expect(patch(() => {})).toStrictEqual({});
  });

  test('needs no load where the record is in wire form', () => {
    const [type, base] = [t.object({ at: t.instant(), n: t.int32() }), { id: 1, at: record.placed, n: 1 }];
    expect(t.toJSON(type, { at: new Date(record.placed), n: 2 }, { base })).toEqual({ ...base, n: 2 });
  });

  test.each<[string, Parameters<typeof patch>[0], unknown]>([
    ['a member of a group', (values) => (values.address.city = 'Ulm'), { address: { city: 'Ulm' } }],
    ['a group that is cleared', (values) => (values.address = null), { address: null }],
    ['emptied text', (values) => (values.note = null), { note: '' }],
    ['emptied text that may not be empty', (values) => (values.code = null), { code: null }],
    ['a cleared default', (values) => (values.limit = null), { limit: null }],
    ['a removed row', ({ lines }) => lines.shift(), { lines: [second] }],
    [
      'rows that are moved and wholly changed',
      ({ lines }) => (lines.reverse(), (lines[0] = { ...lines[0], sku: 'a', price: '5' })),
      { lines: [{ id: 2, sku: 'a', price: '5.00' }, first] },
    ],
    [
      'a new row that looks like a removed one',
      (values) => (values.lines = [{ sku: 'a', price: '5' }]),
      { lines: [{ sku: 'a', price: '5.00' }] },
    ],
    [
      'a changed copy of a row',
      ({ lines }) => lines.unshift({ ...lines[0], sku: 'c' }),
      { lines: [{ sku: 'c', price: '5.00' }, first, second] },
    ],
  ])('the patch for %s', (_, edit, expected) => {
    expect(patch(edit)).toStrictEqual(expected);
  });

  test('rows without a mark are known by their content', () => {
    const value = structuredClone(edited(order, record)) as t.Infer<typeof order>;
    const lines = [
      { sku: 'b', price: '7.00' },
      { sku: 'c', price: '5.00' },
    ];
    expect(t.toPatch(order, { ...value, lines }, { base: record })).toEqual({
      lines: [{ id: 2, ...lines[0] }, lines[1]],
    });
  });

  test('marks do not lead to wrong rows of a newer record', () => {
    const newer = { ...record, lines: [{ ...second, seen: true }, first] };
    expect(t.toPatch<unknown>(order, edited(order, record), { base: newer })).toEqual({
      lines: newer.lines.toReversed(),
    });
  });

  test('a switch of case drops the members of the former one', () => {
    const type = t.variant('method', {
      card: t.object({ number: t.text(), code: t.int32() }),
      bank: t.object({ iban: t.text(), code: t.text(), note: t.text().optional({ omitBlank: true }) }),
    });
    const base = { id: 1, method: 'card', number: '4111', code: 7 };
    const edit = (values: object) => Object.assign(values, { method: 'bank', iban: 'DE', code: '7' });
    expect(patch(edit, type, base)).toStrictEqual({ method: 'bank', number: null, iban: 'DE', code: '7' });
  });

  test('a transformed group keeps its unknown members', () => {
    const point = t.transform(t.object({ x: t.int32(), y: t.int32() }), {
      to: ({ x, y }) => [x, y] as const,
      from: ([x, y]) => ({ x, y }),
    });
    const base = { at: { x: '01', y: 2, srid: 4 } };
    const type = t.object({ at: point });
    const value = edited(type, base, (values) => (values.at = [1, 3]));
    expect(t.toJSON<unknown>(type, value, { base })).toEqual({ at: { x: '01', y: 3, srid: 4 } });
  });

  test('misuse throws', () => {
    expect(() => t.toPatch(order, null, undefined as never)).toThrow('the stored record');
    expect(() => t.toJSON(order, { limit: 'x' } as never, { base: record })).toThrow('Validate the value');
  });
});

describe('stored files', () => {
  const type = t.object({ photo: t.file({ maxSize: 1 }).optional(), scans: t.array(t.file()) });
  const base = {
    photo: { id: 3, name: 'me.png', size: 900 },
    scans: ['https://example.org/m/a%20b.pdf?sig=1/2', 'x/c.pdf'],
  };

  test('show by their names, and are kept whatever the rules for new ones', () => {
    expect(t.load(type, base)).toMatchObject({
      photo: { name: 'me.png', size: 900 },
      scans: [{ name: 'a b.pdf' }, { name: 'c.pdf' }],
    });
    expect(patch(() => {}, type, base)).toEqual({});
  });

  test('can be removed and added to', () => {
    const edit = (values: { photo: null; scans: File[] }) => {
      values.photo = null;
      values.scans.splice(0, 1, new File(['1'], 'd.txt'));
    };
    expect(patch(edit, type, base)).toEqual({ photo: null, scans: [{ name: 'd.txt', size: 1, type: '' }, 'x/c.pdf'] });
  });

  test('are no files without their record', () => {
    expect(faults(t.fromJSON(type, { ...base, scans: [] }))).toEqual(['photo: format']);
  });
});

test.each<[string, t.Type]>([
  ['plain', t.int32().default(10).optional()],
  ['transformed', t.transform(t.int32(), { to: Number, from: Number }).default(10).optional()],
])('an optional field with a default is null when it is blank, and the default when it is missing: %s', (_, n) => {
  const type = t.object({ n });
  const results = [
    type.parse('n='),
    type.validate({ n: null }),
    t.fromJSON(type, { n: null }),
    t.convert(type, { n: '' }),
  ];
  expect(results).toEqual(results.map(() => ({ ok: true, value: { n: null } })));
  expect([type.parse(''), t.fromJSON(type, {})]).toMatchObject([{ value: { n: 10 } }, { value: { n: 10 } }]);
});
