import * as pg from 'drizzle-orm/pg-core';

const bytea = pg.customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });

export const orderKind = pg.pgEnum('order_kind', ['private', 'business']);

export const paymentMethod = pg.pgEnum('payment_method', ['invoice', 'card', 'bank']);

export const orders = pg.pgTable('orders', {
  id: pg.integer().primaryKey().generatedAlwaysAsIdentity(),
  kind: orderKind().notNull(),
  name: pg.varchar({ length: 60 }).notNull(),
  company: pg.varchar({ length: 50 }),
  email: pg.varchar({ length: 254 }).notNull(),
  phone: pg.varchar({ length: 16 }),
  reference: pg.varchar({ length: 6 }).notNull().unique(),
  voucher: pg.varchar({ length: 10 }),
  earliest: pg.date().notNull(),
  latest: pg.date(),
  total: pg.numeric({ precision: 15, scale: 2 }).notNull(),
  paymentMethod: paymentMethod('payment_method').notNull().default('invoice'),
  // A shop hands the number to its payment provider, and keeps only enough to name the card.
  cardLastDigits: pg.varchar('card_last_digits', { length: 4 }),
  iban: pg.varchar({ length: 34 }),
  fileName: pg.text('file_name'),
  fileContent: bytea('file_content'),
});

export const orderLines = pg.pgTable(
  'order_lines',
  {
    orderId: pg
      .integer('order_id')
      .notNull()
      .references(() => orders.id, { onDelete: 'cascade' }),
    position: pg.smallint().notNull(),
    product: pg.varchar({ length: 40 }).notNull(),
    quantity: pg.smallint().notNull(),
    price: pg.numeric({ precision: 9, scale: 2 }).notNull(),
  },
  (line) => [pg.primaryKey({ columns: [line.orderId, line.position] })],
);

export const accounts = pg.pgTable('accounts', {
  id: pg.integer().primaryKey().generatedAlwaysAsIdentity(),
  name: pg.varchar({ length: 60 }).notNull(),
  email: pg.varchar({ length: 254 }).notNull().unique(),
  phone: pg.varchar({ length: 16 }),
  country: pg.varchar({ length: 2 }).notNull(),
  postcode: pg.varchar({ length: 10 }).notNull(),
  about: pg.varchar({ length: 160 }),
  passwordHash: pg.text('password_hash').notNull(),
});

export const settings = pg.pgTable('settings', {
  id: pg.integer().primaryKey(),
  phoneRequired: pg.boolean('phone_required').notNull(),
  maxQuantity: pg.smallint('max_quantity').notNull(),
});
