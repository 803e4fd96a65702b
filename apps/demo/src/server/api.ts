import { type Context, Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as t from 'typedfield';
import { toJSONSchema } from 'typedfield/json-schema';
import { bind, problem } from 'typedfield/server';
import { languageOf } from '../shared/languages.ts';
import { listQuery } from '../shared/list-query.ts';
import { signUp } from '../shared/sign-up.ts';
import { addAccount } from './database/accounts.ts';
import type { Database } from './database/open.ts';
import { findFile, findOrder, isReferenceFree, listOrders, type OrderEntity } from './database/orders.ts';
import { loadSettings, saveSettings } from './database/settings.ts';
import { orderForm, settingsForm } from './forms.ts';
import { recordOf } from './order-record.ts';
import { bindOrder, storeOrder } from './submit-order.ts';

const idOf = (text: string | undefined): number => t.parseOr(t.int32(), text, 0);

export function api(db: Database): Hono {
  const app = new Hono();
  const currentForm = async (saved?: OrderEntity) => orderForm(await loadSettings(db), saved);

  async function orderAt(c: Context): Promise<OrderEntity> {
    const order = await findOrder(db, idOf(c.req.param('id')));
    if (!order) throw new HTTPException(404, { message: 'There is no such order.' });
    return order;
  }

  async function save(c: Context, edited?: OrderEntity): Promise<Response> {
    const language = languageOf(c.get('language'));
    const order = await bindOrder(db, c.req.raw, language, edited);
    const saved = order.ok ? await storeOrder(db, order.value, language, edited?.id) : order;
    return saved.ok ? c.json(saved.value, edited ? 200 : 201) : problem(saved.issues);
  }

  app.get('/orders/schema', async (c) => c.json(toJSONSchema(await currentForm()).schema));
  app.post('/orders', (c) => save(c));
  app.on(['PATCH', 'PUT'], '/orders/:id', async (c) => save(c, await orderAt(c)));

  app.get('/orders', async (c) => {
    const query = await bind(listQuery, c.req.raw, languageOf(c.get('language')));
    return query.ok ? c.json(await listOrders(db, query.value)) : problem(query.issues);
  });

  app.get('/orders/:id/schema', async (c) => c.json(toJSONSchema(await currentForm(await orderAt(c))).schema));
  app.get('/orders/:id', async (c) => {
    const entity = await orderAt(c);
    return c.json(recordOf(await currentForm(entity), entity));
  });

  // Always as a download, so that a browser never runs what somebody uploaded.
  app.get('/orders/:id/attachment', async (c) => {
    const file = await findFile(db, idOf(c.req.param('id')));
    if (!file?.fileName || !file.fileContent) return c.notFound();
    return c.body(new Uint8Array(file.fileContent), 200, {
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(file.fileName).replaceAll("'", '%27')}`,
    });
  });

  app.get('/reference-free', async (c) => {
    const query = await bind(t.object({ reference: t.text(), except: t.int32().default(0) }), c.req.raw);
    if (!query.ok) return problem(query.issues);
    return c.json(await isReferenceFree(db, query.value.reference, query.value.except));
  });

  app.post('/accounts', async (c) => {
    const person = await bind(signUp, c.req.raw);
    if (!person.ok) return problem(person.issues);
    const id = await addAccount(db, person.value);
    return id ? c.json({ id }, 201) : problem([t.issue('This email has an account already.', { path: 'email' })]);
  });

  app.get('/settings/schema', (c) => c.json(toJSONSchema(settingsForm).schema));
  app.get('/settings', async (c) => c.json(await loadSettings(db)));
  app.put('/settings', async (c) => {
    const settings = await bind(settingsForm, c.req.raw);
    if (!settings.ok) return problem(settings.issues);
    await saveSettings(db, settings.value);
    return c.json(settings.value);
  });

  return app;
}
