import { isDeepStrictEqual } from 'node:util';
import * as t from 'typedfield';
import { readProblem } from 'typedfield/server';
import type { Change } from '../changes.ts';
import { origin } from '../processes.ts';
import { type Order, orderWith, posts } from './posts.ts';

export interface Reply {
  readonly ok: boolean;
  readonly body: unknown;
}

/** One post, and what form and server made of it. */
export interface Exchange {
  readonly changes: readonly Change[];
  readonly order: Order;
  /** What the server was sent: the form's wire value, or the order if the form refused it. */
  readonly sent: unknown;
  readonly formIssues: readonly string[];
  readonly reply: Reply;
  /** Where `readProblem` put the reply's errors. */
  readonly placed: readonly string[];
}

async function post(order: unknown): Promise<Reply> {
  const response = await fetch(`${origin}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(order),
  });
  const body = await response.json();
  // tRPC wraps its result.
  return { ok: response.ok, body: body.result?.data ?? body };
}

const pathsOf = (issues: readonly t.Issue[]): string[] => issues.map(({ path }) => path.join('.'));

/** A form that passes is sent as it would be. One that does not is sent all the same, to hear the server's verdict. */
async function exchange(form: t.ObjectType, changes: readonly Change[]): Promise<Exchange> {
  const members = orderWith(changes);
  const isExact = form.fields.price?.definition.kind === 'decimal';
  const order = { ...members, price: isExact ? String(members.price) : members.price };
  const result = t.fromJSON(form, order);
  const sent = result.ok ? t.toJSON(form, result.value) : order;
  const reply = await post(sent);
  return {
    changes,
    order,
    sent,
    formIssues: result.ok ? [] : pathsOf(result.issues),
    reply,
    placed: reply.ok ? [] : pathsOf(readProblem(form, reply.body)),
  };
}

export async function exchangeAll(form: t.ObjectType, count: number): Promise<Exchange[]> {
  const exchanges: Exchange[] = [];
  for (const changes of posts(count, Object.keys(form.fields))) exchanges.push(await exchange(form, changes));
  return exchanges;
}

/** An error about a member of the map, which the form lacks, must not land on the form's own `email`. */
export async function refuseMapMember(): Promise<Reply> {
  return post(orderWith([['attrs', { email: { nested: true } }]]));
}

export interface Edit {
  readonly record: Order;
  readonly survives: boolean;
}

/** Stores a record with things that the form does not show, loads it, and saves it untouched and with a new name. */
export async function edit(form: t.ObjectType, { order }: Exchange): Promise<Edit | undefined> {
  const lines = (order.lines as Order[]).map((line, index) => ({ ...line, id: index + 1 }));
  const stored = await post({ ...order, lines, attrs: { color: 'red' }, at: '2024-01-30T09:05:00.123456Z' });
  if (!stored.ok) return undefined;
  const record = stored.body as Order;
  async function survives(changes: Order): Promise<boolean> {
    const result = form.validate({ ...t.load(form, record), ...changes });
    const saved = result.ok && (await post(t.toJSON(form, result.value, { base: record })));
    return saved && isDeepStrictEqual(saved.body, { ...record, ...changes });
  }
  return { record, survives: (await survives({})) && (await survives({ name: 'Bea' })) };
}
