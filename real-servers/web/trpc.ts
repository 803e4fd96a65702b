import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { generateOpenApiDocument, type OpenApiMeta } from 'trpc-to-openapi';
import * as z from 'zod';
import { order } from './zod-order.ts';

const trpc = initTRPC.meta<OpenApiMeta>().create({ isDev: false });
const router = trpc.router({
  orders: trpc.procedure
    .meta({ openapi: { method: 'POST', path: '/orders', operationId: 'createOrder' } })
    .input(order)
    .output(z.unknown())
    .mutation(({ input }) => input),
});
const document = generateOpenApiDocument(router, { title: 'Orders', version: '1', baseUrl: '/' });

// The calls go through tRPC's own protocol.
createHTTPServer({
  router,
  middleware: (request, response, next) =>
    request.url === '/openapi' ? response.end(JSON.stringify(document)) : next(),
}).listen(Number(process.env.PORT), '127.0.0.1');
