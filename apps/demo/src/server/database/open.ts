import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { drizzle as postgres } from 'drizzle-orm/node-postgres';
import { migrate as migratePostgres } from 'drizzle-orm/node-postgres/migrator';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { drizzle as pglite } from 'drizzle-orm/pglite';
import { migrate as migratePglite } from 'drizzle-orm/pglite/migrator';
import { lockFolder } from './lock-folder.ts';
import * as schema from './tables.ts';

export type Database = PgDatabase<PgQueryResultHKT, typeof schema>;

export interface Connection {
  readonly db: Database;
  close(): Promise<void>;
}

const migrationsFolder = fileURLToPath(new URL('../../../migrations', import.meta.url));

/** PostgreSQL inside this process, with its files in a folder. */
export async function openFolder(folder: string): Promise<Connection> {
  lockFolder(folder);
  const db = pglite(join(folder, 'postgres'), { schema });
  await migratePglite(db, { migrationsFolder });
  return { db, close: () => db.$client.close() };
}

/** A PostgreSQL server. */
export async function openServer(url: string): Promise<Connection> {
  const db = postgres(url, { schema });
  // Without a listener, an idle connection that breaks would end the process.
  db.$client.on('error', (error) => console.error(`A database connection broke: ${error.message}`));
  await db.$client.query('select 1').catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`The database at DATABASE_URL cannot be reached: ${cause.message || cause.code}`, { cause });
  });
  await migratePostgres(db, { migrationsFolder });
  return { db, close: () => db.$client.end() };
}
