import { date, integer, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { expectTypeOf, test } from 'vitest';
import * as t from '../index.ts';

export const orders = pgTable('orders', {
  id: serial().primaryKey(),
  email: text().notNull(),
  note: text(),
  due: date().notNull(),
  sent: timestamp({ withTimezone: true }).notNull(),
});
export const lines = pgTable('lines', { id: serial(), quantity: integer().notNull(), price: numeric().notNull() });
type Row = typeof orders.$inferSelect;
type RowWithLines = Row & { lines: (typeof lines.$inferSelect)[] };

const form = t.object({
  email: t.email(),
  emailAgain: t.email(),
  note: t.text().optional(),
  due: t.date(),
  sent: t.dateTime(),
  lines: t.array(t.object({ quantity: t.int32(), price: t.money({ currency: 'EUR' }) })),
});
const columns = form.omit('emailAgain', 'lines').extend({ sent: t.instant() });
type Model = t.Infer<typeof form>;

declare const row: RowWithLines;
declare const model: Model;
declare function valueOf<Value>(result: t.Result<Value>): Value;

test('a row gives the model, in which what the row lacks is optional', () => {
  expectTypeOf(valueOf(t.mapByName(form, row))).toEqualTypeOf<{
    email: string;
    emailAgain?: string;
    note: string | null;
    due: string;
    sent: string;
    lines: { quantity: number; price: string }[];
  }>();
  expectTypeOf(valueOf(t.mapByName(form, {} as Record<string, unknown>)).email).toEqualTypeOf<string | undefined>();
});

test('a failed result holds the rest', () => {
  const result = t.mapByName(form, row);
  if (!result.ok) expectTypeOf(result.partial.due).toEqualTypeOf<string | undefined>();
});

test('a model gives what Drizzle inserts, or goes onto the row', () => {
  expectTypeOf(valueOf(t.mapByName(columns, model))).toExtend<typeof orders.$inferInsert>();
  expectTypeOf(valueOf(t.mapByName(columns, model, { into: row }))).toEqualTypeOf<RowWithLines>();
  expectTypeOf(valueOf(t.mapByName(form, row, { into: model }))).toEqualTypeOf<Model>();
});

test('a target that cannot hold a member is refused', () => {
  // @ts-expect-error The row has no emailAgain.
  t.mapByName(form.pick('email', 'emailAgain'), model, { into: row });
  // @ts-expect-error The row holds a Date.
  t.mapByName(form.pick('sent'), model, { into: row });
  // @ts-expect-error The column is NOT NULL.
  t.mapByName(t.object({ email: t.email().optional() }), model, { into: row });
  // @ts-expect-error New rows would have no id.
  t.mapByName(form.pick('lines'), model, { into: row });
  // @ts-expect-error Only objects have members.
  t.mapByName(t.text(), model);
});

test('a mapper follows what its steps take and give', async () => {
  const mapper = t
    .createMapper(form)
    .use((source: RowWithLines) => source)
    .use(async (source, params: { shop: string }, earlier) => {
      expectTypeOf(earlier.id).toEqualTypeOf<number>();
      return { emailAgain: source.email + params.shop };
    });
  expectTypeOf(valueOf(await mapper.map(row, { params: { shop: 'a' } }))).toEqualTypeOf<Model>();
  expectTypeOf(valueOf(await t.createMapper(columns).map(model, { into: row }))).toEqualTypeOf<RowWithLines>();
  expectTypeOf(valueOf(await t.createMapper(form).map(row)).due).toEqualTypeOf<string>();
  // @ts-expect-error A step needs its parameters.
  await mapper.map(row);
  // @ts-expect-error The steps take a row.
  await mapper.map(model, { params: { shop: 'a' } });
  // @ts-expect-error The row has no emailAgain.
  await mapper.map(row, { params: { shop: 'a' }, into: row });
});
