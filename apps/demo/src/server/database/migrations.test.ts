import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { expect, onTestFinished, test } from 'vitest';
import { api } from '../api.ts';
import { openFolder } from './open.ts';

/** A data folder as the first release left it. */
async function firstRelease(folder: string): Promise<void> {
  const migrationsFolder = join(folder, 'first');
  cpSync(new URL('../../../migrations', import.meta.url), migrationsFolder, { recursive: true });
  const journalFile = join(migrationsFolder, 'meta/_journal.json');
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
  writeFileSync(journalFile, JSON.stringify({ ...journal, entries: journal.entries.slice(0, 1) }));
  const db = drizzle(join(folder, 'postgres'));
  await migrate(db, { migrationsFolder });
  await db.$client.exec(`
    insert into settings values (1, false, 7);
    insert into orders (kind, name, company, email, phone, reference, voucher, earliest, latest, total, file_name, file_content)
      values ('business', 'Front desk', 'Example Ltd', 'desk@example.org', '+14155550132', 'AB1234', 'X1',
              '2031-01-30', '2031-02-01', 39.90, 'notes.txt', 'hello');
    insert into order_lines values (1, 0, 'Lamp', 2, 19.90), (1, 1, 'Clip', 1, 0.10);`);
  await db.$client.close();
}

test('a database of the first migration opens with all its data, and its order can be edited', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'typedfield-migration-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await firstRelease(folder);
  const { db, close } = await openFolder(folder);
  onTestFinished(close);
  const app = api(db);
  const get = async (path: string) => (await app.request(`/${path}`)).json();
  const send = async (method: string, path: string, body: object) => {
    const headers = { 'content-type': 'application/json' };
    return (await app.request(`/${path}`, { method, headers, body: JSON.stringify(body) })).status;
  };
  const order = {
    id: 1,
    kind: 'business',
    name: 'Front desk',
    company: 'Example Ltd',
    email: 'desk@example.org',
    emailAgain: 'desk@example.org',
    phone: '+14155550132',
    lines: [
      { product: 'Lamp', quantity: 2, price: '19.90' },
      { product: 'Clip', quantity: 1, price: '0.10' },
    ],
    earliest: '2031-01-30',
    latest: '2031-02-01',
    reference: 'AB1234',
    voucher: 'X1',
    payment: { method: 'invoice' },
    attachment: { name: 'notes.txt' },
  };
  expect(await get('orders/1')).toEqual(order);
  expect(await get('settings')).toEqual({ phoneRequired: false, maxQuantity: 7 });

  expect(await send('PATCH', 'orders/1', { payment: { method: 'savedCard' } })).toBe(422);
  const payment = { method: 'card', number: '4242424242424242', until: '2049-12' };
  expect(await send('PATCH', 'orders/1', { payment })).toBe(200);
  // A client of the first release knows neither of these members, and means to keep the file.
  expect(await send('PUT', 'orders/1', { ...order, payment: undefined, attachment: null })).toBe(200);
  expect(await get('orders/1')).toEqual({ ...order, payment: { method: 'savedCard' } });
  expect(await (await app.request('/orders/1/attachment')).text()).toBe('hello');

  const person = { name: 'Desk', email: 'desk@example.org', address: { postcode: '94103' }, terms: true };
  expect(await send('POST', 'accounts', { ...person, password: 'a long passphrase' })).toBe(201);
  const kept = JSON.stringify([await db.query.orders.findMany(), await db.query.accounts.findMany()]);
  expect(kept).toContain('"cardLastDigits":"4242"');
  expect(kept).not.toMatch(/42424|passphrase/);
});
