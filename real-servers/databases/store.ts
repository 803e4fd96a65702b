// Stores what each fitted field accepts, reads it back, and prints the count and the faults as JSON.
// It runs once beside each version of Drizzle.
import { createClient } from '@libsql/client';
import { type Column, sql, type SQL, type Table } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/libsql';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle as onMariadb } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { createConnection } from 'mysql2/promise';
import * as t from 'typedfield';
import { applyTable } from 'typedfield/drizzle';
import { type Case, mariadb, postgres, sqliteCases } from './columns.ts';

/** What the three dialects have in common. */
interface Database {
  insert(table: Table): { values(row: object): PromiseLike<unknown> };
  delete(table: Table): PromiseLike<unknown>;
  select(): { from(table: Table): PromiseLike<{ value: unknown }[]> };
  execute?(query: SQL): unknown;
  run?(query: SQL): unknown;
}

type MakeTable = (name: string, columns: never) => Table;

async function open(dialect = '', uri = ''): Promise<[database: unknown, makeTable: unknown, cases: Case[]]> {
  if (dialect === 'PostgreSQL') return [onPostgres(uri), pgTable, postgres()];
  if (dialect === 'SQLite')
    return [onSqlite({ client: createClient({ url: ':memory:' }) }), sqliteTable, sqliteCases()];
  // These are the settings that the manual names.
  const client = await createConnection({ uri, charset: 'utf8mb4', supportBigNumbers: true, bigNumberStrings: true });
  await client.query('alter database character set utf8mb4');
  await client.query("set time_zone = '+00:00'");
  return [onMariadb({ client }), mysqlTable, mariadb()];
}

async function store(
  database: Database,
  makeTable: MakeTable,
  [builder, field, accepted, others = []]: Case,
): Promise<[count: number, faults: string[]]> {
  const table = makeTable('things', { value: builder } as never) as Table & { value: Column & { dimensions?: number } };
  const sqlType = table.value.getSQLType() + (table.value.dimensions ? '[]' : '');
  for (const statement of ['drop table if exists things', `create table things (value ${sqlType})`])
    await (database.execute ?? database.run)?.call(database, sql.raw(statement));
  const model: t.ObjectType = applyTable(t.object({ value: field }), table);
  const faults = accepted
    .filter((value) => !model.parse({ value }).ok)
    .map((value) => `${sqlType} refuses ${String(value).slice(0, 40)}`);
  const rows = [...accepted, ...others]
    .map((value) => model.parse({ value }))
    .flatMap((result) => (result.ok ? [result.value] : []));
  for (const row of rows) {
    const sent = JSON.stringify(t.toJSON(model, row));
    try {
      await database.delete(table);
      await database.insert(table).values(row);
      // A column may spell the same value in its own way, so the row is loaded as a form would load it.
      const [stored] = await database.select().from(table);
      const loaded = model.validate(t.load(model, stored));
      const back = JSON.stringify(loaded.ok ? t.toJSON(model, loaded.value) : loaded.issues);
      if (back !== sent) faults.push(`${sqlType} changed ${sent.slice(0, 60)} to ${back.slice(0, 160)}`);
    } catch (error) {
      faults.push(`${sqlType} failed on ${sent.slice(0, 60)}: ${Object(error).cause ?? error}`);
    }
  }
  return [rows.length, faults];
}

const [database, makeTable, cases] = await open(...process.argv.slice(2));
const result = { columns: cases.length, stored: 0, faults: [] as string[] };
for (const one of cases) {
  const [count, faults] = await store(database as Database, makeTable as MakeTable, one);
  result.stored += count;
  result.faults.push(...faults);
}
process.stdout.write(JSON.stringify(result), () => process.exit());
