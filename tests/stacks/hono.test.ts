import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import * as t from 'typedfield';
import { readProblem } from 'typedfield/server';
import { expect, test } from 'vitest';

const search = t.object({ page: t.int32().default(1), size: t.array(t.choice(['s', 'm'])), sale: t.boolean() });
const offer = t.object({ price: t.decimal(), lines: t.array(t.object({ quantity: t.int32() })) });
const text = <Value>(type: t.Type<Value>) => t.toStandardSchema(type, { input: 'text', locale: 'de-DE' });

const app = new Hono()
  .get('/shops/:id', sValidator('param', text(t.object({ id: t.int32() }))), sValidator('query', text(search)), (c) =>
    c.json({ ...c.req.valid('param'), ...c.req.valid('query') }),
  )
  .post('/form', sValidator('form', text(offer)), (c) => c.json(c.req.valid('form')))
  .post('/json', sValidator('json', offer), (c) => c.json(c.req.valid('json')));

const reply = async (path: string, init?: RequestInit) => (await app.request(path, init)).json();

test('reads a path and a query as text', async () => {
  expect(await reply('/shops/7?size=s&size=m&sale=on')).toEqual({ id: 7, page: 1, size: ['s', 'm'], sale: true });
  expect(await reply('/shops/7?size=m&page=2')).toEqual({ id: 7, page: 2, size: ['m'], sale: false });
});

test('reads a form in its locale, and JSON as the wire form', async () => {
  const form = new URLSearchParams({ price: '1.234', 'lines.0.quantity': '2' });
  expect(await reply('/form', { method: 'POST', body: form })).toEqual({ price: '1234', lines: [{ quantity: 2 }] });
  const json = {
    method: 'POST',
    body: '{"price":"1.234","lines":[]}',
    headers: { 'content-type': 'application/json' },
  };
  expect(await reply('/json', json)).toEqual({ price: '1.234', lines: [] });
});

test('has a reply that readProblem places', async () => {
  const issues = readProblem(search, await reply('/shops/7?page=x&size=l'));
  expect(issues.map(({ path }) => path.join('.'))).toEqual(['page', 'size.0']);
});
