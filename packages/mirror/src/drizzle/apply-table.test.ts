import * as t from '@typedfield/core';
import { sql } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { describe, expect, it } from 'vitest';
import { applyTable, sqlServerDateTime, sqlServerSmallDateTime } from './index.ts';

const fitted = (column: pg.PgColumnBuilderBase, field: t.Type): t.Type =>
  applyTable(t.object({ value: field }), pg.pgTable('things', { value: column })).fields.value;

/** The value, or the codes of the issues. */
function verdict(type: t.Type, text: string, options?: t.Options): unknown {
  const result = type.parse(text, options);
  return result.ok ? result.value : result.issues.map(({ code }) => code);
}

const size = pg.pgEnum('size', ['s', 'm']);
const euros = t.money({ currency: 'EUR' });
const boxed = t.transform(t.decimal(), { to: (text) => ({ text }), from: ({ text }) => text });

describe('applyTable', () => {
  it.each<[string, pg.PgColumnBuilderBase, t.Type, Record<string, unknown>]>([
    ['NOT NULL', pg.text().notNull(), t.text().optional(), { '': ['required'] }],
    ['a nullable column', pg.text(), t.text().optional(), { '': null }],
    ['a required field on a nullable column', pg.text(), t.text(), { '': ['required'] }],
    ["the column's default", pg.integer().notNull().default(5), t.int32().optional(), { '': 5 }],
    ["the field's default", pg.integer().notNull().default(5), t.int32().optional().default(1), { '': 1 }],
    ['a default in SQL', pg.timestamp().notNull().defaultNow(), t.instant().optional(), { '': ['required'] }],
    ['varchar', pg.varchar({ length: 2 }), t.text(), { '😀😀': '😀😀', abc: ['maxLength'] }],
    ['a tighter rule', pg.varchar({ length: 3 }), t.text().check(t.maxLength(2)), { abcd: ['maxLength'] }],
    ['a looser rule', pg.varchar({ length: 3 }), t.text().check(t.maxLength(9)), { abcd: ['maxLength'] }],
    ['char', pg.char({ length: 2 }), t.text(), { DE: 'DE', D: ['minLength'] }],
    ['an enum on text', size(), t.text(), { s: 's', l: ['oneOf'] }],
    ['an enum on a choice', size(), t.choice(['s', 'l']), { S: 's', l: ['format'], m: ['format'] }],
    [
      'named choices',
      pg.text({ enum: ['s'] }),
      t.choice({ Small: 's', Large: 'l' }),
      { small: 's', large: ['format'] },
    ],
    ['smallint', pg.smallint(), t.int32(), { '32767': 32767, '32768': ['max'], '-32769': ['min'] }],
    ['a tighter bound', pg.smallint(), t.int32().check(t.between(1, 9)), { '40000': ['between'] }],
    [
      'numeric',
      pg.numeric({ precision: 4, scale: 2 }),
      t.decimal(),
      { '99.9': '99.90', '100': ['range'], '0.001': ['precision'] },
    ],
    [
      'a finer column',
      pg.numeric({ precision: 6, scale: 4 }),
      euros,
      { '1.5': '1.50', '0.001': ['precision'], '100': ['range'] },
    ],
    [
      'a narrower field',
      pg.numeric({ precision: 9, scale: 1 }),
      t.decimal({ precision: 3, scale: 2 }),
      { '9.9': '9.9', '10': ['range'] },
    ],
    ['a default that is padded anew', pg.numeric({ precision: 4, scale: 2 }), t.decimal().default('1'), { '': '1.00' }],
    ['real', pg.real(), t.float64(), { '0.1': 0.1, '16777217': ['precision'], '1e39': ['range'] }],
    ['time', pg.time({ precision: 1 }), t.time(), { '09:00:00.5': '09:00:00.5', '09:00:00.55': ['precision'] }],
    [
      'a mask',
      pg.numeric({ precision: 3, scale: 2 }),
      t.masked('99.99', { of: t.decimal() }),
      { '0150': '1.50', '1000': ['range'] },
    ],
    [
      'a transform',
      pg.numeric({ precision: 3, scale: 1 }).notNull(),
      boxed.optional().check(t.must(({ text }) => text !== '7.0')),
      { '1': { text: '1.0' }, '7': ['must'], '100': ['range'], '': ['required'] },
    ],
    [
      'a list',
      pg.varchar({ length: 2 }).array(),
      t.list(t.text()).check(t.maxItems(2)),
      { 'a, b': ['a', 'b'], abc: ['maxLength'], 'a,b,c': ['maxItems'] },
    ],
  ])('applies %s', (_, column, field, verdicts) => {
    const type = fitted(column, field);
    expect(Object.fromEntries(Object.keys(verdicts).map((text) => [text, verdict(type, text)]))).toEqual(verdicts);
  });

  it('keeps all else that the model says, and does not change the model', () => {
    const model = t
      .object({
        price: euros
          .label('Price')
          .hint('Net')
          .check(t.min('1', { message: '{label} from {min}.' })),
        note: t.text().optional(),
        password: t.text(),
      })
      .check(t.ensure(t.field('note').isPresent(), { message: 'Add a note.' }));
    const table = pg.pgTable('things', {
      price: pg.numeric('net_price', { precision: 4, scale: 2 }),
      password: pg.char({ length: 60 }),
      id: pg.serial(),
    });
    const type = applyTable(model, table, { except: ['password'] });
    expect(type.parse({ price: '0,5', password: 'x' }, { locale: 'de-DE' })).toMatchObject({
      issues: [{ message: 'Price from 1,00\u00a0€.' }, { message: 'Add a note.' }],
    });
    expect(type.fields.price.definition).toMatchObject({
      kind: 'money',
      hint: 'Net',
      options: { precision: 4, scale: 2 },
    });
    expect(verdict(model.fields.price, '100')).toBe('100.00');
  });

  it.each<[pg.PgColumnBuilderBase, t.Type, string]>([
    [pg.doublePrecision(), euros, 'For decimal() and money(), use numeric()'],
    [pg.numeric(), t.float64(), 'Use decimal(), money() or percent()'],
    [pg.bigint({ mode: 'bigint' }), t.int32(), 'Use int64()'],
    [pg.bigint({ mode: 'number' }), t.int64(), 'holds a number'],
    [pg.timestamp(), t.dateTime(), "Use instant() for the field, or mode: 'string'"],
    [pg.timestamp({ mode: 'string', withTimezone: true }), t.dateTime(), "mode: 'date'"],
    [pg.date({ mode: 'date' }), t.date(), "mode: 'string'"],
    [pg.uuid(), t.text(), 'Use uuid()'],
    [pg.text(), t.int32(), 'Use text() or choice()'],
    [pg.varchar({ length: 9 }), t.date(), 'Make it a text column'],
    [pg.varchar({ length: 2 }), t.text().check(t.minLength(3)), 'minLength is above maxLength'],
    [size(), t.choice(['xl']), "none of the field's choices"],
    [size(), t.text({ case: 'upper' }), 'Use choice() of s, m'],
    [pg.interval(), t.duration(), 'Use another kind of column'],
    [pg.customType({ dataType: () => 'text' })(), t.text(), 'Use another kind of column'],
    [pg.jsonb(), t.text(), 'Use object() or array()'],
    [pg.jsonb(), t.object({ at: t.instant() }), 'JSON holds no Date'],
    [
      pg
        .integer()
        .array()
        .array('[][]' as never),
      t.array(t.array(t.int32())),
      'rows of one length',
    ],
    [pg.varchar({ length: 5 }), t.text().skipRules(), 'skipRules() would switch off'],
    [pg.integer().generatedAlwaysAsIdentity(), t.int32(), 'generates this column'],
    [pg.integer().generatedAlwaysAs(sql`1`), t.int32(), 'generates this column'],
    [pg.numeric({ precision: 4, scale: 1 }), t.decimal().default('0.25'), 'Give default() a valid decimal'],
  ])('throws with the fix for a field that cannot be made safe (%#)', (column, field, fix) => {
    expect(() => fitted(column, field)).toThrow(
      /field "value" does not fit the column things\.value.*except: \['value'\]/,
    );
    expect(() => fitted(column, field)).toThrow(fix);
  });

  it('throws for a model that has nothing to do with the table', () => {
    const table = pg.pgTable('things', { firstName: pg.text('first_name') });
    expect(() => applyTable(t.object({ first_name: t.text() }), table)).toThrow('Use: firstName.');
  });
});

describe('other dialects', () => {
  const fromMySql = (column: mysql.MySqlColumnBuilderBase, field: t.Type): t.Type =>
    applyTable(t.object({ value: field }), mysql.mysqlTable('things', { value: column })).fields.value;
  const fromSqlite = (column: sqlite.SQLiteColumnBuilderBase, field: t.Type): t.Type =>
    applyTable(t.object({ value: field }), sqlite.sqliteTable('things', { value: column })).fields.value;

  it.each<[t.Type, string, string, string]>([
    [fromMySql(mysql.tinyint({ unsigned: true }), t.int32()), '255', '-1', 'min'],
    [fromMySql(mysql.mediumint(), t.int32()), '8388607', '8388608', 'max'],
    [fromMySql(mysql.decimal(), t.decimal()), '9999999999', '0.5', 'precision'],
    [fromMySql(mysql.decimal({ precision: 4, scale: 2, unsigned: true }), t.decimal()), '0', '-1', 'min'],
    [fromMySql(mysql.char({ length: 2 }), t.text()), 'a', 'abc', 'maxLength'],
    [fromMySql(mysql.tinytext(), t.text()), '😀'.repeat(63), '😀'.repeat(64), 'maxLength'],
    [fromMySql(mysql.tinytext(), t.text()), 'a'.repeat(255), 'a'.repeat(256), 'maxLength'],
    [fromMySql(mysql.text(), t.text()), 'a'.repeat(65_535), 'é'.repeat(32_768), 'maxLength'],
    [fromMySql(mysql.float(), t.float64()), '1234.56', '1234.567', 'precision'],
    [fromMySql(mysql.float(), t.float32()), '0.1', '16777216', 'precision'],
    [fromMySql(mysql.float({ precision: 5, scale: 2 }), t.float64()), '999.99', '1000', 'lessThan'],
    [fromMySql(mysql.double({ unsigned: true }), t.float64()), '0.1', '-0.1', 'min'],
    [fromMySql(mysql.year(), t.int32()), '2155', '1900', 'min'],
    [fromMySql(mysql.date(), t.date()), '1000-01-01', '0999-12-31', 'min'],
    [fromSqlite(sqlite.numeric(), t.decimal()), '0.123456789012345', '1.123456789012345', 'precision'],
    [fromSqlite(sqlite.numeric({ mode: 'number' }), t.float64()), '0.1', '9007199254740992', 'max'],
    [fromSqlite(sqlite.numeric(), euros), '9999999999999.99', '10000000000000', 'range'],
    [fromMySql(mysql.mysqlEnum(['a', 'b(1)']), t.text()), 'b(1)', 'c', 'oneOf'],
    [
      fromMySql(mysql.datetime({ mode: 'string' }), t.dateTime()),
      '2024-01-30T09:00:01',
      '2024-01-30T09:00:00.5',
      'precision',
    ],
    [fromMySql(mysql.timestamp(), t.instant()), '2038-01-01T00:00:00Z', '2039-01-01T00:00:00Z', 'max'],
    [fromSqlite(sqlite.text({ length: 2 }), t.text()), 'ab', 'abc', 'maxLength'],
    [fromSqlite(sqlite.integer(), t.float64()), '9007199254740991', '0.5', 'multipleOf'],
    [
      fromSqlite(sqlite.integer({ mode: 'timestamp' }), t.instant()),
      '2024-01-30T09:00:01Z',
      '2024-01-30T09:00:00.5Z',
      'precision',
    ],
  ])('have their own limits (%#)', (type, accepted, refused, code) => {
    expect([type.parse(accepted).ok, verdict(type, refused)]).toEqual([true, [code]]);
  });

  it("give MySQL's date a Date, which travels as the day", () => {
    const day = fromMySql(mysql.date(), t.date());
    const value = t.parseOrThrow(day, '2024-01-30') as Date;
    expect([value.getUTCDate(), value.getDate(), t.toJSON(day, value)]).toEqual([30, 30, '2024-01-30']);
    expect(day.format(new Date('2024-01-30'))).toBe('2024-01-30');
  });
});

describe('the SQL Server presets', () => {
  it.each<[() => t.Type, string, unknown]>([
    [sqlServerDateTime, '1753-01-01', '1753-01-01T00:00:00'],
    [sqlServerDateTime, '1752-12-31T23:59:59', ['min']],
    [sqlServerDateTime, '9999-12-31T23:59:59.99', '9999-12-31T23:59:59.99'],
    [sqlServerDateTime, '2024-01-30T23:59:59.999', ['precision']],
    [sqlServerSmallDateTime, '1900-01-01', '1900-01-01T00:00:00'],
    [sqlServerSmallDateTime, '1899-12-31T23:59', ['between']],
    [sqlServerSmallDateTime, '2079-06-06T23:59', '2079-06-06T23:59:00'],
    [sqlServerSmallDateTime, '2079-06-07', ['between']],
    [sqlServerSmallDateTime, '2024-01-30T09:00:29', ['precision']],
  ])('%o reads %s', (preset, text, expected) => {
    expect(verdict(preset(), text)).toEqual(expected);
  });
});
