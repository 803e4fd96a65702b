import * as latest from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import * as oldest from 'trpc-oldest';
import * as t from 'typedfield';
import { readProblem } from 'typedfield/server';
import { describe, expect, test, vi } from 'vitest';

const order = t.object({ id: t.int64(), lines: t.array(t.object({ quantity: t.int32().check(t.min(1)) })) });
const euros = t.transform(t.int32(), { to: (cents) => cents / 100, from: (value) => Math.round(value * 100) });

describe.each([
  ['the latest tRPC', latest],
  ['tRPC 11.0', oldest as unknown as typeof latest],
])('%s', (_, { initTRPC }) => {
  const trpc = initTRPC.create();
  const callerOf = (schema: t.Type | ReturnType<typeof t.toStandardSchema>) => {
    const resolver = vi.fn(({ input }) => input);
    return {
      resolver,
      call: trpc.router({ save: trpc.procedure.input(schema).mutation(resolver) }).createCaller({}).save,
    };
  };

  test.each([
    [order, { id: '5', lines: [{ quantity: 2 }], admin: true }, { id: 5n, lines: [{ quantity: 2 }] }],
    [order, { id: 5n, lines: [] }, { id: 5n, lines: [] }],
    [t.int32(), 5, 5],
    [t.array(t.email()), ['ann@EXAMPLE.org'], ['ann@example.org']],
    [t.toStandardSchema(euros, { input: 'json' }), 500, 5],
  ])('hands on the value (%#)', async (type, input, value) => {
    expect(await callerOf(type).call(input)).toEqual(value);
  });

  test.each([
    [order, { id: '5', lines: [{ quantity: 0 }] }],
    [order, 'id=5'],
    [order, undefined],
    [t.int32(), '5'],
    [euros, 500],
  ])('refuses bad input before the resolver (%#)', async (type, input) => {
    const { call, resolver } = callerOf(type);
    await expect(call(input)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
    expect(resolver).not.toHaveBeenCalled();
  });

  test('checks an output', async () => {
    const { count } = trpc.router({ count: trpc.procedure.output(t.uint8()).query(() => 300) }).createCaller({});
    await expect(count()).rejects.toMatchObject({ code: 'INTERNAL_SERVER_ERROR' });
  });

  test('runs server checks that it is given', async () => {
    const name = t.text().check(t.serverCheck('free'));
    const { call } = callerOf(
      t.toStandardSchema(name, { input: 'json', checks: { free: async (text) => text !== 'ann' } }),
    );
    expect(await call('bob')).toBe('bob');
    await expect(call('ann')).rejects.toMatchObject({ code: 'BAD_REQUEST' });
  });

  test('leaves `parse` as it is for everyone else', () => {
    const count = t.int32();
    const before = count.parse.bind(count);
    callerOf(count);
    for (const parse of [before, count.parse.bind(count)]) expect(parse('5')).toEqual({ ok: true, value: 5 });
  });
});

test('a look at `parseAsync` by another library leaves no trace', async () => {
  const [count, other] = [t.int32(), t.int32()];
  expect(Reflect.get(count, 'parseAsync')).toBeTypeOf('function');
  expect(other.parse.bind(other)('5')).toEqual({ ok: true, value: 5 });
  await Promise.resolve();
  expect([count.parse.bind(count)('5'), Object.keys(count.parse)]).toEqual([{ ok: true, value: 5 }, []]);
});

test("a Standard Schema's issues reach their fields through an errorFormatter", async () => {
  const trpc = latest.initTRPC.create({
    errorFormatter: ({ shape, error }) => ({ ...shape, issues: Object(error.cause).issues }),
  });
  const router = trpc.router({
    save: trpc.procedure.input(t.toStandardSchema(order, { input: 'json' })).mutation(() => 'saved'),
  });
  const req = new Request('http://localhost/save', {
    method: 'POST',
    body: '{"id":"x"}',
    headers: { 'content-type': 'application/json' },
  });
  const reply = await (await fetchRequestHandler({ endpoint: '', req, router })).json();
  expect(readProblem(order, reply).map(({ path }) => path)).toEqual([['id'], ['lines']]);
});

test("tRPC's reply has each issue for its field, and no cause", async () => {
  const fragile = t.custom({
    parse: () => {
      throw Object.assign(new Error('secret'), { code: 'secret' });
    },
  });
  const type = order.extend({ code: fragile });
  const trpc = latest.initTRPC.create();
  const router = trpc.router({ save: trpc.procedure.input(type).mutation(() => 'saved') });
  const body = JSON.stringify({ id: '5', lines: [{ quantity: 0 }], code: 'x' });
  const req = new Request('http://localhost/save', {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json' },
  });
  const reply = await (await fetchRequestHandler({ endpoint: '', req, router })).json();
  expect(JSON.stringify(reply)).not.toContain('secret');
  expect(readProblem(type, reply).map(({ path, message }) => [path.join('.'), message])).toEqual([
    ['lines.0.quantity', 'Enter 1 or more.'],
    ['code', 'This text cannot be read. Check it.'],
  ]);
});
