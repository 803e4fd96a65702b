import { PGlite } from '@electric-sql/pglite';
import * as t from '@typedfield/core';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fromJSONSchema, toJSONSchema } from '../json-schema/index.ts';
import { applyTable } from './apply-table.ts';

const client = new PGlite();
const database = drizzle({ client });
const size = pg.pgEnum('size', ['s', 'm', 'x l']);

const characters = fc.constantFrom(...'aZ 7,"\\{}\'\n\r\té😀\0', '\ud800', '\udc00', 'e\u0301', 'NULL', '\u00a0');
const texts = fc.string({ unit: characters, maxLength: 6 });
const digits = (maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...'00123999'), minLength: 1, maxLength, size: 'max' });
const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((all) => all.join(''));
const fractions = (most: number): fc.Arbitrary<string> =>
  fc.oneof(fc.constant(''), joined(fc.constant('.'), digits(most)));
const decimals = joined(fc.constantFrom('', '-'), digits(5), fractions(5));
const longDecimals = joined(fc.constantFrom('', '-'), digits(25), fractions(25));
const edges = fc
  .tuple(fc.constantFrom(0n, 15n, 24n, 31n, 53n, 63n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([bits, step, sign]) => `${sign * 2n ** bits + step}`);
const floats = fc.oneof(
  decimals,
  edges,
  joined(
    decimals,
    fc.integer({ min: -50, max: 40 }).map((power) => `e${power}`),
  ),
);
const days = fc.oneof(
  fc.constantFrom('0001-01-01', '0050-06-01', '0999-12-31', '1000-01-01', '1582-10-10', '9999-12-31'),
  fc
    .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
    .map((day) => day.toISOString().slice(0, 10)),
);
const times = joined(fc.constantFrom('00:00:00', '02:30:15', '23:59:59'), fractions(8));
const dateTimes = joined(days, fc.constant('T'), times);
const instants = joined(dateTimes, fc.constantFrom('Z', '+05:30'));
const sizes = fc.constantFrom('s', 'S', 'm', 'x l', 'xxl', ' m ');
const several = (item: fc.Arbitrary<string>): fc.Arbitrary<string[]> =>
  fc.array(fc.oneof({ arbitrary: item, weight: 6 }, fc.constant('')), { maxLength: 3 });

/** For a column that spells the same value in its own way: the field reads it as it would read typed text. */
const reread = (value: unknown, field: t.Type): unknown => t.parseOrThrow(field, String(value));

type Case = [
  name: string,
  column: pg.PgColumnBuilderBase,
  field: t.Type,
  inputs: fc.Arbitrary<unknown>,
  normal?: typeof reread,
];

const cases: Case[] = [
  ['text', pg.text().notNull(), t.text({ trim: false }).optional(), texts],
  ['varchar', pg.varchar({ length: 3 }), t.text({ trim: false }).optional(), texts],
  [
    'varchar of folded text',
    pg.varchar({ length: 3 }),
    t.text({ case: 'upper' }),
    fc.oneof(texts, fc.constantFrom('ßß', 'ß')),
  ],
  ['varchar of a mask', pg.varchar({ length: 2 }), t.masked('??'), fc.string({ unit: characters, maxLength: 2 })],
  ['varchar of a date', pg.varchar({ length: 10 }), t.date(), days],
  ['varchar of a decimal', pg.varchar({ length: 7 }), t.decimal({ precision: 4, scale: 2 }), decimals],
  ['char(3)', pg.char({ length: 3 }), t.text({ trim: false }), texts],
  ['char', pg.char(), t.char(), characters],
  ['char of a choice', pg.char({ length: 3 }), t.choice(['s', 'x l', 'xxl']), sizes],
  ['enum of text', size(), t.text(), sizes],
  [
    'enum of a choice',
    size().notNull().default('m'),
    t.choice(['s', 'm', 'xxl']).optional(),
    fc.oneof(sizes, fc.constant('')),
  ],
  ['smallint', pg.smallint(), t.uint32(), edges],
  ['smallint of a choice', pg.smallint(), t.choice([1, 1.5, 40000]), fc.constantFrom('1', '1.5', '40000')],
  ['integer', pg.integer(), t.integer(), edges],
  ['integer of a float', pg.integer(), t.float64(), floats],
  ['bigint', pg.bigint({ mode: 'bigint' }), t.uint64(), edges],
  ['bigint as a number', pg.bigint({ mode: 'number' }), t.float64(), floats],
  ['numeric', pg.numeric(), t.decimal(), longDecimals],
  ['numeric(5, 2)', pg.numeric({ precision: 5, scale: 2 }), t.decimal(), decimals],
  ['numeric(3, 3)', pg.numeric({ precision: 3, scale: 3 }), t.percent(), decimals],
  [
    'numeric(4)',
    pg.numeric({ precision: 4 }),
    t.money({ currency: 'EUR', rounding: 'halfEven' }),
    fc.oneof(decimals, fc.constant('9999.5')),
  ],
  ['numeric with more places', pg.numeric({ precision: 7, scale: 4 }), t.money({ currency: 'EUR' }), decimals, reread],
  ['numeric as a number', pg.numeric({ precision: 20, scale: 2, mode: 'number' }), t.float64(), floats],
  ['numeric as a bigint', pg.numeric({ precision: 10, mode: 'bigint' }), t.int64(), edges],
  ['real', pg.real(), t.float64(), floats, (value) => Math.fround(Number(value))],
  ['real of an integer', pg.real(), t.int32(), edges],
  ['double precision', pg.doublePrecision(), t.float64(), fc.oneof(floats, fc.double().map(String))],
  ['boolean', pg.boolean().notNull(), t.boolean().optional(), fc.constantFrom('yes', '0', '')],
  ['date', pg.date(), t.date(), days],
  ['time', pg.time(), t.time(), times],
  ['time(0)', pg.time({ precision: 0 }), t.time(), times],
  ['timestamp as a string', pg.timestamp({ mode: 'string' }), t.dateTime(), dateTimes, reread],
  ['timestamp(2) as a string', pg.timestamp({ mode: 'string', precision: 2 }), t.dateTime(), dateTimes, reread],
  ['timestamp', pg.timestamp(), t.instant(), instants],
  ['timestamp(1) with a zone', pg.timestamp({ withTimezone: true, precision: 1 }), t.instant(), instants],
  ['uuid', pg.uuid(), t.uuid(), fc.uuid().map((id) => id.toUpperCase())],
  ['inet', pg.inet(), t.ip(), fc.oneof(fc.ipV4(), fc.ipV6()), reread],
  ['varchar[]', pg.varchar({ length: 4 }).array(), t.array(t.text({ trim: false }).optional()), several(texts)],
  ['enum[]', size().array().notNull(), t.list(t.text()).optional(), several(sizes)],
  ['smallint[]', pg.smallint().array(), t.array(t.int32()), several(edges)],
  ['bigint[]', pg.bigint({ mode: 'bigint' }).array(), t.array(t.int64()), several(edges)],
  ['numeric[]', pg.numeric({ precision: 45, scale: 20 }).array(), t.array(t.decimal()), several(longDecimals)],
  ['date[]', pg.date().array(), t.array(t.date()), several(days)],
  ['timestamp[]', pg.timestamp().array(), t.array(t.instant()), several(instants)],
  [
    'jsonb',
    pg.jsonb(),
    t.object({ note: t.text().optional(), sizes: t.array(t.float64()) }),
    fc.record({ note: texts, sizes: several(floats) }),
  ],
];

beforeAll(() => client.exec(`create type size as enum ('s', 'm', 'x l')`));
afterAll(() => client.close());

describe('what the form accepts, PostgreSQL gives back', () => {
  it.each(cases)('%s', async (name, column, field, inputs, normal = (value) => value) => {
    const table = pg.pgTable(name, { value: column });
    // Drizzle 1.0 names the type of an array's items.
    const brackets = 'dimensions' in table.value && table.value.dimensions ? '[]' : '';
    await client.exec(
      `create table "${name}" (value ${table.value.getSQLType()}${brackets} ${table.value.notNull ? 'not null' : ''})`,
    );
    const model: t.ObjectType = applyTable(t.object({ value: field }), table);
    const results = fc.sample(inputs, { seed: 11, numRuns: 500 }).map((value) => model.parse({ value }));
    const rows = results.flatMap((result) => (result.ok ? [{ value: result.value.value }] : []));
    expect(rows.length).toBeGreaterThan(20);

    await database.insert(table).values(rows);
    const stored = await database.select().from(table);
    // The sent value is spelled anew only where the column, unlike the field, holds it in fewer bits.
    const sent = rows.map(({ value }) => (normal === reread ? value : normal(value, field)));
    expect(stored.map(({ value }) => normal(value, field))).toEqual(sent);
  });
});

describe("a table's rules travel through JSON Schema", () => {
  it.each(cases)('%s', (name, column, field, inputs) => {
    const model = applyTable(t.object({ value: field }), pg.pgTable(name, { value: column }));
    const { schema, skipped } = toJSONSchema(model);
    const { type } = fromJSONSchema(JSON.parse(JSON.stringify(schema)));
    const forms = fc.sample(inputs, { seed: 12, numRuns: 50 }).map((value) => ({ value }));
    expect(skipped).toEqual([]);
    expect(forms.map((form) => (type as t.ObjectType).parse(form))).toEqual(forms.map((form) => model.parse(form)));
  });
});
