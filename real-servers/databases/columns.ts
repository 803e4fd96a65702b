import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import * as t from 'typedfield';

/** A column, a field for it, texts that must be stored, and texts near the bounds that may be refused. */
export type Case = readonly [column: unknown, field: t.Type, accepted: readonly unknown[], others?: readonly unknown[]];

const euros = t.money({ currency: 'EUR' });
const edges = [7n, 8n, 15n, 16n, 24n, 31n, 32n, 53n, 63n].flatMap((bits) =>
  [2n ** bits - 1n, 2n ** bits, 2n ** bits + 1n, -(2n ** bits), -(2n ** bits) - 1n].map(String),
);
const fractions = [
  '0.1',
  '0.005',
  '999.99',
  '1000',
  '9999.99',
  '10000',
  '1234.567',
  '123456.7',
  '999999',
  '-0.5',
  '0.0000001',
  '1e-40',
  '1e38',
  '1e39',
  '0.123456789012345',
  '1234567890123.45',
  '12345678901234567.89',
  ...edges,
];
const days = [
  '0001-01-01',
  '0999-12-31',
  '1000-01-01',
  '1969-12-31',
  '1970-01-02',
  '2024-02-29',
  '2024-03-10',
  '2038-01-17',
  '2038-01-20',
  '9999-12-31',
];
const times = ['00:00:00', '02:30:00', '23:59:59', '09:05:00.5', '09:05:00.123', '09:05:00.1234567'];
const wallTimes = days.flatMap((day) => times.map((time) => `${day}T${time}`));
const instants = wallTimes.map((text) => `${text}Z`);
const texts = ['abc', 'abcd', '😀😀😀', 'a"\\', "'{,", 'a\nb', 'NULL'];
const noon = '2024-01-30T12:00:00';

export const postgres = (): Case[] => [
  [pg.varchar({ length: 3 }), t.text(), ['😀😀😀'], texts],
  [pg.smallint(), t.integer(), ['32767'], edges],
  [pg.bigint({ mode: 'bigint' }), t.int64(), ['9007199254740993'], edges],
  [pg.numeric({ precision: 6, scale: 2 }), euros, ['19.99'], fractions],
  [pg.numeric(), t.decimal(), ['12345678901234567.89'], fractions],
  [pg.doublePrecision(), t.float64(), ['0.1'], fractions],
  [pg.date(), t.date(), ['2024-01-30'], days],
  [pg.time({ precision: 3 }), t.time(), ['09:05'], times],
  [pg.timestamp({ withTimezone: true }), t.instant(), [`${noon}Z`], instants],
  [pg.timestamp({ mode: 'string', precision: 3 }), t.dateTime(), [noon], wallTimes],
  [pg.varchar({ length: 4 }).array(), t.array(t.text()), [['a,b', 'c']], texts.map((text) => [text])],
  [pg.numeric({ precision: 6, scale: 2 }).array(), t.array(euros), [['19.99', '1']], fractions.map((text) => [text])],
  [pg.jsonb(), t.object({ note: t.text() }), [{ note: '12' }], texts.map((note) => ({ note }))],
];

export const mariadb = (): Case[] => [
  [mysql.varchar({ length: 3 }), t.text(), ['😀😀😀'], texts],
  [
    mysql.text(),
    t.text(),
    ['a'.repeat(65_535), '😀'.repeat(16_383)],
    ['a'.repeat(65_536), '😀'.repeat(16_384), 'é'.repeat(32_768)],
  ],
  [mysql.tinyint({ unsigned: true }), t.integer(), ['255'], edges],
  [mysql.bigint({ mode: 'bigint' }), t.int64(), ['9007199254740993'], edges],
  [mysql.year(), t.int32(), ['1901', '2155'], ['0', '24', '1900', '2156']],
  [mysql.decimal({ precision: 6, scale: 2 }), euros, ['19.99'], fractions],
  [mysql.float(), t.float64(), ['0.1', '19.99'], fractions],
  [mysql.float(), t.float32(), ['0.1', '19.99'], fractions],
  [mysql.float({ precision: 9, scale: 2 }), t.float64(), ['19.99'], fractions],
  [mysql.double({ precision: 6, scale: 2, unsigned: true }), t.float64(), ['19.99'], fractions],
  [mysql.double(), t.float64(), ['0.1'], fractions],
  [mysql.date(), t.date(), ['2024-01-30'], days],
  [mysql.date({ mode: 'string' }), t.date(), ['2024-01-30'], days],
  [mysql.datetime({ fsp: 3 }), t.instant(), [`${noon}Z`], instants],
  [mysql.datetime({ mode: 'string' }), t.dateTime(), [noon], wallTimes],
  [mysql.timestamp({ fsp: 3 }), t.instant(), [`${noon}Z`], instants],
];

export const sqliteCases = (): Case[] => [
  [sqlite.text({ length: 3 }), t.text(), ['😀😀😀'], texts],
  [sqlite.integer(), t.integer(), ['9007199254740991'], edges],
  [sqlite.real(), t.float64(), ['0.1'], fractions],
  [sqlite.numeric(), euros, ['19.90'], fractions],
  [sqlite.numeric(), t.decimal(), ['0.123456789012345'], fractions],
  [sqlite.numeric({ mode: 'number' }), t.float64(), ['0.1'], fractions],
  [sqlite.integer({ mode: 'timestamp_ms' }), t.instant(), [`${noon}Z`], instants],
  [sqlite.integer({ mode: 'boolean' }), t.boolean(), ['yes', 'no']],
];
