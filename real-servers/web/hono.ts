import { serve } from '@hono/node-server';
import { OpenAPIHono, z } from '@hono/zod-openapi';
import { order, size } from './zod-order.ts';

const responses = { 200: { description: 'What was read.' } };
const app = new OpenAPIHono();

const body = { required: true, content: { 'application/json': { schema: order } } };
app.openapi({ method: 'post', path: '/orders', operationId: 'createOrder', request: { body }, responses }, (c) =>
  c.json(c.req.valid('json')),
);

const params = z.object({ shop: z.coerce.number().int() });
const query = z.object({ q: z.string().optional(), size: z.array(size).optional() });
app.openapi(
  { method: 'get', path: '/shops/{shop}/products', operationId: 'search', request: { params, query }, responses },
  (c) => c.json({ ...c.req.valid('param'), ...c.req.valid('query') }),
);

app.doc('/openapi', { openapi: '3.0.3', info: { title: 'Orders', version: '1' } });
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT) });
