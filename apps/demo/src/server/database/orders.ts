import { and, asc, desc, eq, ne } from 'drizzle-orm';
import type { WithStoredFiles } from 'typedfield';
import type { ListQuery } from '../../shared/list-query.ts';
import { totalOf } from '../../shared/total.ts';
import type { Order } from '../forms.ts';
import type { Database } from './open.ts';
import { orderLines, orders } from './tables.ts';

type OrderRow = typeof orders.$inferSelect;

export type OrderEntity = Omit<OrderRow, 'fileContent'> & { lines: (typeof orderLines.$inferSelect)[] };

export type Receipt = Pick<OrderRow, 'id' | 'total'>;

export interface OrderList extends ListQuery {
  readonly pages: number;
  readonly orders: readonly Omit<OrderRow, 'fileContent' | 'iban'>[];
}

const pageSize = 5;
const sortings = { newest: desc(orders.id), name: asc(orders.name), total: desc(orders.total) };

export async function listOrders(db: Database, { page, sort }: ListQuery): Promise<OrderList> {
  const rows = await db.query.orders.findMany({
    columns: { fileContent: false, iban: false },
    orderBy: [sortings[sort], desc(orders.id)],
    limit: pageSize,
    offset: (page - 1) * pageSize,
  });
  const pages = Math.max(1, Math.ceil((await db.$count(orders)) / pageSize));
  return { page, sort, pages, orders: rows };
}

export async function findOrder(db: Database, id: number): Promise<OrderEntity | undefined> {
  const order = await db.query.orders.findFirst({ where: eq(orders.id, id), columns: { fileContent: false } });
  // A query of their own, since Drizzle's `with` goes through JSON, where a price would become a float.
  const lines = await db.select().from(orderLines).where(eq(orderLines.orderId, id)).orderBy(orderLines.position);
  return order && { ...order, lines };
}

export const findFile = (db: Database, id: number): Promise<Pick<OrderRow, 'fileName' | 'fileContent'> | undefined> =>
  db.query.orders.findFirst({ where: eq(orders.id, id), columns: { fileName: true, fileContent: true } });

export async function isReferenceFree(db: Database, reference: string, exceptId = 0): Promise<boolean> {
  return (await db.$count(orders, and(eq(orders.reference, reference), ne(orders.id, exceptId)))) === 0;
}

/** An order whose attachment may be the one that it has already. */
export type SavedOrder = WithStoredFiles<Order>;

async function fileColumns(file: SavedOrder['attachment']): Promise<Partial<OrderRow>> {
  if (file instanceof File) return { fileName: file.name, fileContent: Buffer.from(await file.arrayBuffer()) };
  return file ? {} : { fileName: null, fileContent: null };
}

function paymentColumns(payment: Order['payment']): Partial<OrderRow> {
  if (payment.method === 'savedCard') return {};
  return {
    paymentMethod: payment.method,
    cardLastDigits: payment.method === 'card' ? payment.number.slice(-4) : null,
    iban: payment.method === 'bank' ? payment.iban : null,
  };
}

/** Adds an order, or replaces the one with this id. */
export async function saveOrder(
  db: Database,
  { lines, attachment, payment, ...order }: SavedOrder,
  id?: number,
): Promise<Receipt> {
  const row = { ...order, ...paymentColumns(payment), ...(await fileColumns(attachment)), total: totalOf(lines) };

  return db.transaction(async (tx) => {
    const [saved] = id
      ? await tx.update(orders).set(row).where(eq(orders.id, id)).returning({ id: orders.id })
      : await tx.insert(orders).values(row).returning({ id: orders.id });
    if (!saved) throw new Error(`There is no order ${id}.`);
    await tx.delete(orderLines).where(eq(orderLines.orderId, saved.id));
    await tx.insert(orderLines).values(lines.map((line, position) => ({ ...line, orderId: saved.id, position })));
    return { id: saved.id, total: row.total };
  });
}
