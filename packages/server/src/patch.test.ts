import * as t from '@typedfield/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../core/src/testing/fuzz.ts';
import { faults } from '../../core/src/testing/outcome.ts';
import { bind } from './index.ts';

const patchOf = (body: string | FormData | URLSearchParams) =>
  new Request('http://localhost/', {
    method: 'PATCH',
    body,
    headers: typeof body === 'string' ? { 'content-type': 'application/merge-patch+json' } : {},
  });

const booking = t.object({
  from: t.date(),
  to: t.date().check(t.min(t.field('from'))),
  paid: t.boolean(),
  address: t.object({ city: t.text(), floor: t.text().optional() }).optional(),
  price: t.variant('currency', {
    EUR: t.object({ amount: t.money({ currency: 'EUR', wire: 'number' }) }),
    JPY: t.object({ amount: t.money({ currency: 'JPY' }) }),
  }),
  photo: t.file().optional(),
  scans: t.array(t.file()),
});
const base = {
  id: 1,
  from: new Date('2024-01-30'),
  to: '2024-02-02',
  paid: true,
  address: { city: 'Bonn', floor: '2' },
  price: { currency: 'EUR', amount: 1.5 },
  photo: { id: 7, name: 'me.png', size: 9 },
  scans: ['/files/a.pdf', '/files/b.pdf'],
};

async function changes(body: Parameters<typeof patchOf>[0]) {
  const result = await bind(booking, patchOf(body), { base });
  return result.ok ? t.toPatch(booking, result.value, { base }) : faults(result);
}

test.each<[string, unknown]>([
  ['{}', {}],
  ['{"id":2,"to":"2024-02-03"}', { to: '2024-02-03' }],
  ['{"from":"2024-03-01"}', ['to: min']],
  ['{"to":null}', ['to: required']],
  ['{"address":{}}', {}],
  ['{"address":{"floor":null}}', { address: { floor: null } }],
  ['{"address":{"city":null,"floor":null}}', { address: null }],
  ['{"address":null}', { address: null }],
  ['{"price":{"currency":"JPY"}}', ['price.amount: precision']],
  ['{"price":{"amount":12345678901234567.89}}', { price: { amount: '12345678901234567.89' } }],
  ['{"photo":null,"scans":["/files/b.pdf"]}', { photo: null, scans: ['/files/b.pdf'] }],
  ['{"photo":{"id":8,"name":"me.png","size":9}}', {}],
  ['{"scans":["/files/secret.pdf"]}', ['scans.0: format']],
  ['[]', ['format']],
])('the JSON body %s is laid over the record', async (body, expected) => {
  expect(await changes(body)).toEqual(expected);
});

test.each<[string, unknown]>([
  ['_locale=de&price.amount=1.234,5', { price: { amount: 1234.5 } }],
  ['paid=false&address.floor=', { paid: false, address: { floor: null } }],
  ['address=&photo=&scans=', { address: null, photo: null, scans: [] }],
])('the form %s is laid over the record', async (body, expected) => {
  expect(await changes(new URLSearchParams(body))).toEqual(expected);
});

test('a file input in which nothing was picked keeps the stored file', async () => {
  const data = new FormData();
  for (const name of ['photo', 'scans']) data.append(name, new File([], ''));
  const kept = await bind(booking, data, { base });
  expect(kept).toMatchObject({ value: { photo: { name: 'me.png' }, scans: { length: 2 } } });
  data.append('photo', '');
  expect(await bind(booking, data, { base })).toMatchObject({ value: { photo: null } });
});

test('toFormData sends stored files by name, beside new ones', async () => {
  const values = t.load(booking, base);
  values.scans = [new File(['new'], 'c.txt', { type: 'text/plain' }), values.scans[1]!];
  const valid = booking.validate(values);
  expect(valid.ok && (await changes(t.toFormData(booking, valid.value)))).toEqual({
    scans: [{ name: 'c.txt', size: 3, type: 'text/plain' }, '/files/b.pdf'],
  });
});

// The model: each edit is made twice, on the form's values and by hand on a copy of the record.
const cells = { sku: t.text(), count: t.int32().optional(), price: t.money({ currency: 'EUR' }), day: t.date() };
const line = t.object({ ...cells, parts: t.array(t.object(cells)) });
const order = t.object({ ...cells, group: t.object(cells), lines: t.array(line) });

/** Few values, so that rows often look alike. Each is its wire form, followed by other spellings. */
const spellings: Record<string, unknown[][]> = {
  sku: [
    ['a', ' a'],
    ['b', 'b '],
  ],
  count: [
    [null, undefined, ''],
    [1, '1', '01'],
    [2, '2'],
  ],
  price: [
    ['1.50', 1.5, '1.5'],
    ['2.00', 2],
  ],
  day: [
    ['2024-01-30', '2024-01-30 00:00:00'],
    ['2024-02-01', '2024-02-01T00:00:00Z'],
  ],
};
const names = Object.keys(spellings);
type Data = Record<string, unknown>;

const storedCells = fc.record({
  ...Object.fromEntries(names.map((name) => [name, fc.constantFrom(...spellings[name]!.flat())])),
  extra: fc.constantFrom(undefined, null, { deep: [1] }),
});
const withRows = (name: string, row: fc.Arbitrary<Data>) =>
  fc.tuple(storedCells, fc.array(row, { maxLength: 3 })).map(([own, rows]): Data => ({ ...own, [name]: rows }));
const records = fc.tuple(withRows('lines', withRows('parts', storedCells)), storedCells).map(([own, group]) => {
  let id = 0;
  const withId = (_: string, value: Data) => (value?.sku ? { id: id++, ...value } : value);
  return JSON.parse(JSON.stringify({ ...own, group }), withId) as Data;
});
const edits = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'move', 'add', 'remove'), fc.nat(), fc.nat(), fc.nat()));

const rowsIn = (data: Data) => (data.lines ?? data.parts ?? []) as Data[];
const groupsIn = (data: Data): Data[] => [
  data,
  ...(data.group ? [data.group as Data] : []),
  ...rowsIn(data).flatMap(groupsIn),
];

function play(steps: [string, number, number, number][], values: Data, expected: Data) {
  const originals = new Map(groupsIn(expected).map((group) => [group, { ...group }]));
  for (const [action, where, first, second] of steps) {
    const position = where % groupsIn(values).length;
    const [shown, stored] = [groupsIn(values)[position]!, groupsIn(expected)[position]!];
    if (action === 'set') {
      const name = names[first % names.length]!;
      const spelled = spellings[name]![second % spellings[name]!.length]!;
      const original = originals.get(stored);
      shown[name] = spelled[0];
      stored[name] = original && spelled.includes(original[name]) ? original[name] : spelled[0];
    }
    for (const holder of [shown, stored]) {
      const rows = rowsIn(holder);
      const fresh = { sku: 'a', count: 1, price: '1.50', day: '2024-01-30', ...(holder.lines ? { parts: [] } : {}) };
      if (action === 'add') rows.splice(first % 4, 0, fresh);
      const taken = action === 'move' || action === 'remove' ? rows.splice(first % 3, 1) : [];
      if (action === 'move') rows.splice(second % 3, 0, ...taken);
    }
  }
}

/** RFC 7396, section 2. */
function merged(target: unknown, patch: unknown): unknown {
  if (typeof patch !== 'object' || !patch || Array.isArray(patch)) return patch;
  const result: Data = { ...(target as Data) };
  for (const [name, value] of Object.entries(patch))
    result[name] = value === null ? undefined : merged(result[name], value);
  return result;
}
const withoutNull = (data: unknown) => JSON.parse(JSON.stringify(data, (_, value) => value ?? undefined));

test('load, any edits, save: only those edits differ, in the browser and after the way to the server', async () => {
  const trips: [Data, t.Infer<typeof order>, Data][] = [];
  fuzz(
    fc.property(records, edits, (record, steps) => {
      const [values, expected] = structuredClone([t.load(order, record), record]);
      play(steps, values, expected);
      const result = order.validate(values);
      if (!result.ok) throw new t.ParseError(result.issues);
      expect(t.toJSON(order, result.value, { base: record })).toEqual(expected);
      const patch = t.toPatch(order, result.value, { base: record });
      expect(withoutNull(merged(record, patch))).toEqual(withoutNull(expected));
      trips.push([record, result.value, expected]);
    }),
  );
  for (const [record, value, expected] of trips) {
    for (const body of [JSON.stringify(t.toPatch(order, value, { base: record })), t.toFormData(order, value)]) {
      const own = structuredClone(record);
      const result = await bind(order, patchOf(body), { base: own });
      expect(result.ok && t.toJSON(order, result.value, { base: own })).toEqual(expected);
    }
  }
});
