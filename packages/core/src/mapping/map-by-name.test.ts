import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';

const line = t.object({ quantity: t.int32().default(1).check(t.max(10)), price: t.money({ currency: 'EUR' }) });
const order = t.object({
  email: t.email(),
  emailAgain: t.email().check(t.equals(t.field('email'))),
  due: t.date().check(t.min('2030-01-01')),
  note: t.text().optional(),
  address: t.object({ city: t.text(), floor: t.int32() }).optional(),
  lines: t.array(line),
});

const places = (result: t.Result<unknown>): string[] =>
  result.ok ? [] : result.issues.map(({ path, code }) => `${path.join('.')} ${code}`);

describe('into a new object', () => {
  test('members of the same name are converted, rows too, and no rule runs', () => {
    const row = {
      id: 7,
      email: 'ada@example.org',
      due: new Date('2024-01-30'),
      note: null,
      lines: [{ id: 1, quantity: 99n, price: '2.5000' }, { price: 3 }],
    };
    expect(t.mapByName(order, row)).toStrictEqual({
      ok: true,
      value: {
        email: 'ada@example.org',
        due: '2024-01-30',
        note: null,
        lines: [
          { quantity: 99, price: '2.50' },
          { quantity: 1, price: '3.00' },
        ],
      },
    });
  });

  test('members that cannot be converted are reported, and the others are in partial', () => {
    const row = {
      email: null,
      due: new Date('2024-01-30T09:05Z'),
      note: 5,
      lines: [{ quantity: 2, price: 0.001 }, 'x'],
    };
    const result = t.mapByName(order, row);
    expect(places(result)).toEqual(['email required', 'due format', 'lines.0.price precision', 'lines.1 format']);
    expect(!result.ok && result.partial).toStrictEqual({ note: '5', lines: [{ quantity: 2 }, undefined] });
  });

  test('a group of nulls from an outer join is null', () => {
    expect(t.mapByName(order, { address: { city: null, floor: null } })).toEqual({
      ok: true,
      value: { address: null },
    });
  });

  test('a blank is allowed where rules are skipped', () => {
    const type = t.object({ draft: line.skipRules(), name: t.text().skipRules() });
    expect(t.mapByName(type, { draft: { price: null }, name: '' })).toEqual({
      ok: true,
      value: { draft: { quantity: 1, price: null }, name: null },
    });
  });

  test('lists and transforms are converted whole, and name what failed in them', () => {
    const pair = t.transform(line, { to: (value) => [value], from: ([value]) => value! });
    const type = t.object({ ids: t.list(t.int32().check(t.max(1))), pair });
    expect(t.mapByName(type, { ids: '5, 6', pair: { quantity: 50, price: 1 } })).toEqual({
      ok: true,
      value: { ids: [5, 6], pair: [{ quantity: 50, price: '1.00' }] },
    });
    expect(places(t.mapByName(type, { ids: [1, null], pair: { price: 'x' } }))).toEqual([
      'ids.1 required',
      'pair.price format',
    ]);
  });

  test('getters count, and inherited names such as __proto__ stay data', () => {
    class Entity {
      get note(): string {
        return 'hello';
      }
    }
    const type = t.object({ note: t.text(), constructor: t.text(), ['__proto__']: t.object({ a: t.int32() }) });
    expect(t.mapByName(type, new Entity())).toStrictEqual({ ok: true, value: { note: 'hello' } });
    const target = {};
    t.mapByName(type, JSON.parse('{"__proto__":{"a":"1"}}') as object, { into: target });
    expect(JSON.stringify(target)).toBe('{"__proto__":{"a":1}}');
    expect('a' in {}).toBe(false);
  });

  test('a source that is no object, or too many rows, is an issue', () => {
    expect(places(t.mapByName(order, undefined as never))).toEqual([' format']);
    expect(places(t.mapByName(order, { lines: [{}, {}] }, { limits: { rows: 1 } }))).toEqual(['lines limit']);
  });

  test('a target that is no object type throws', () => {
    expect(() => t.mapByName(t.text() as never, {})).toThrow('Give mapByName() an object() type');
  });
});

describe('into an existing object', () => {
  test('it keeps its identity, its other members and those of its groups', () => {
    const address = { id: 3, city: 'Ulm', floor: 1 };
    const entity = { id: 7, note: 'old' as string | null, due: new Date(0), address };
    const columns = t.object({ note: t.text().optional(), due: t.instant(), address: t.object({ city: t.text() }) });
    const model = { id: 8, note: null, due: '2024-01-30', address: { city: 'Bonn' } };
    const result = t.mapByName(columns, model, { into: entity, timeZone: 'Europe/Berlin' });
    expect(result.ok && result.value).toBe(entity);
    expect(entity.address).toBe(address);
    expect(entity).toEqual({
      id: 7,
      note: null,
      due: new Date('2024-01-29T23:00Z'),
      address: { id: 3, city: 'Bonn', floor: 1 },
    });
  });

  test('a member that the source lacks stays, even if it has a default', () => {
    const entity = { quantity: 5, price: '1.00' };
    t.mapByName(line, { quantity: undefined, price: 2 }, { into: entity });
    expect(entity).toEqual({ quantity: 5, price: '2.00' });
  });

  test('what cannot be converted stays as it was, and rows are replaced only as a whole', () => {
    const entity = { due: '2024-01-30', note: null as string | null, lines: [{ quantity: 5, price: '1.00' }] };
    const lines = [{ quantity: 2, price: 2 }];
    const result = t.mapByName(
      order,
      { due: 'x', note: 'new', lines: [...lines, { quantity: 0.5, price: 2 }] },
      { into: entity },
    );
    expect(places(result)).toEqual(['due format', 'lines.1.quantity precision']);
    expect(entity).toEqual({ due: '2024-01-30', note: 'new', lines: [{ quantity: 5, price: '1.00' }] });
    t.mapByName(order, { lines }, { into: entity });
    expect(entity.lines).toEqual([{ quantity: 2, price: '2.00' }]);
  });
});
