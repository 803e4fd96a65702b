import * as t from '@typedfield/core';
import * as pg from 'drizzle-orm/pg-core';
import { expectTypeOf, it } from 'vitest';
import { applyTable } from './index.ts';

const size = pg.pgEnum('size', ['s', 'm']);
const table = pg.pgTable('things', {
  id: pg.serial().primaryKey(),
  name: pg.varchar({ length: 20 }).notNull(),
  note: pg.text(),
  size: size().notNull(),
  spare: size(),
  sizes: size().array().notNull(),
  count: pg.bigint({ mode: 'bigint' }),
  address: pg.jsonb().notNull(),
});
const model = t.object({
  name: t.text().optional(),
  note: t.text().optional(),
  size: t.text(),
  spare: t.choice(['s', 'xl']).optional(),
  sizes: t.list(t.text().optional()).optional(),
  count: t.int64(),
  address: t.object({ zip: t.text() }).optional(),
  agreed: t.boolean().optional(),
});

it('takes null out under NOT NULL, and narrows to an enum', () => {
  const thing = applyTable(model, table);
  expectTypeOf<t.Infer<typeof thing>>().toEqualTypeOf<{
    name: string;
    note: string | null;
    size: 's' | 'm';
    spare: 's' | null;
    sizes: ('s' | 'm')[];
    count: bigint;
    address: { zip: string };
    agreed: boolean | null;
  }>();
  expectTypeOf<t.Infer<typeof thing>>().toExtend<typeof table.$inferInsert>();
  expectTypeOf(thing.fields.address.fields.zip).toEqualTypeOf<t.Type<string>>();
});

it('leaves the fields under except as they are', () => {
  expectTypeOf(applyTable(model, table, { except: ['name'] }).fields.name).toEqualTypeOf<t.Type<string | null>>();
  // @ts-expect-error The model has no such field.
  applyTable(model, table, { except: ['nmae'] });
});
