import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import * as t from '@typedfield/core';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bind, type BindOptions, problem, problemDetails, readProblem } from './index.ts';
import { json } from './testing/requests.ts';

const order = t.object({
  price: t.decimal(),
  lines: t.array(t.object({ quantity: t.int32() })),
  scan: t.file().optional(),
});
const options: BindOptions = { locale: 'de-DE', limits: { bodySize: 100_000 } };

function honoApp(): RequestListener {
  const app = new Hono().all('/', async (c) => {
    const result = await bind(order, c.req.raw, options);
    return result.ok ? Response.json(t.toJSON(order, result.value)) : problem(result.issues);
  });
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

function expressApp(...parsers: express.RequestHandler[]): RequestListener {
  return express().all('/', ...parsers, async (req, res) => {
    const result = await bind(order, req, options);
    if (result.ok) return void res.json(t.toJSON(order, result.value));
    const details = problemDetails(result.issues);
    res.status(details.status).type('application/problem+json').json(details);
  });
}

async function fastifyApp({ parses }: { parses: boolean }): Promise<RequestListener> {
  const app = fastify();
  if (!parses) app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  app.all('/', async (request) => {
    const result = await bind(order, parses ? request : request.raw, options);
    return result.ok ? Response.json(t.toJSON(order, result.value)) : problem(result.issues);
  });
  await app.ready();
  return app.routing;
}

describe.each([
  ['Fastify', await fastifyApp({ parses: true })],
  ["Fastify's raw request", await fastifyApp({ parses: false })],
  ['Hono', honoApp()],
  ['Express', expressApp()],
  ['Express with its parsers', expressApp(express.json(), express.urlencoded({ extended: true }))],
  ['Express with raw bodies', expressApp(express.raw({ type: json }))],
])('behind %s', (name, listener) => {
  let server: Server;
  let url: string;
  const send = (body: BodyInit, contentType?: string): Promise<Response> => {
    const init = { method: 'POST', body, duplex: 'half' };
    return fetch(url, { ...init, headers: contentType ? { 'content-type': contentType } : {} });
  };

  beforeAll(async () => {
    server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  });
  afterAll(() => {
    server.close().closeAllConnections();
  });

  it('tells JSON from a form and a query', async () => {
    const form = new URLSearchParams('price=1.234&lines[0][quantity]=2');
    const rest = { lines: [{ quantity: 2 }], scan: null };
    expect(await (await send(JSON.stringify({ price: '1.234', ...rest }), json)).json()).toEqual({
      price: '1.234',
      ...rest,
    });
    expect(await (await send(form)).json()).toEqual({ price: '1234', ...rest });
    expect(await (await fetch(`${url}?${form}`)).json()).toEqual({ price: '1234', ...rest });
  });

  // Fastify's own parser answers this one.
  it.skipIf(name === 'Fastify').each([{}, { body: '' }])(
    'reads the query of a DELETE that only names JSON',
    async (init) => {
      const response = await fetch(`${url}?price=1`, { method: 'DELETE', headers: { 'content-type': json }, ...init });
      expect(await response.json()).toEqual({ price: '1', lines: [], scan: null });
    },
  );

  it.skipIf(name === 'Fastify')('reads a gzip body only if a parser has inflated it', async () => {
    const headers = { 'content-type': json, 'content-encoding': 'gzip' };
    const response = await fetch(url, { method: 'POST', headers, body: gzipSync('{"price":"1","lines":[]}') });
    expect(response.status).toBe(name.startsWith('Express with') ? 200 : 415);
  });

  it('takes a file', async () => {
    const scan = new File(['abc'], 'a.txt', { type: 'text/plain' });
    const response = await send(t.toFormData(order, { price: '1.234', lines: [], scan }));
    expect(await response.json()).toEqual({
      price: '1.234',
      lines: [],
      scan: { name: 'a.txt', size: 3, type: 'text/plain' },
    });
  });

  it('answers with the issues that the browser finds', async () => {
    const body = { price: 'x', lines: [{ quantity: 1.5 }] };
    const response = await send(JSON.stringify(body), json);
    expect([response.status, response.headers.get('content-type')?.split(';')[0]]).toEqual([
      422,
      'application/problem+json',
    ]);
    expect({ ok: false, issues: readProblem(order, await response.json()) }).toEqual(t.fromJSON(order, body, options));
  });

  it('answers 415, 400 and 413, and goes on serving', async () => {
    const multipart = 'multipart/form-data; boundary=b';
    const large = new Blob([new Uint8Array(3e6)]);
    expect((await send(large, 'text/xml')).status).toBe(415);
    expect((await send('--b\r\n', multipart)).status).toBe(400);
    expect((await send(large, multipart)).status).toBe(413);
    expect((await send(large.stream(), multipart)).status).toBe(413);
    expect((await fetch(`${url}?price=1`)).status).toBe(200);
  });
});

describe("Fastify's raw request behind its parser", () => {
  const app = fastify().all('/', async (request) => bind(order, request.raw));

  it('is read if it has no body', async () => {
    for (const method of ['GET', 'POST', 'DELETE'] as const)
      expect((await app.inject({ method, url: '/?price=1' })).json()).toMatchObject({ value: { price: '1' } });
  });

  it('names the cause and the fix if Fastify has taken its body', async () => {
    const response = await app.inject({ method: 'POST', url: '/', payload: { price: '1' } });
    expect(response.json().message).toMatch(
      /read before bind\(\)\. Fastify keeps it .* pass request in place of request\.raw/,
    );
  });
});
