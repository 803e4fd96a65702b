import * as t from '@typedfield/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bind } from './bind.ts';
import { address, json, outcome, post, urlEncoded } from './testing/requests.ts';

const order = t.object({
  name: t.text().check(t.maxLength(10)),
  gift: t.boolean(),
  lines: t.array(t.object({ quantity: t.int32().default(1), price: t.decimal() })),
});
const value = { name: 'Zoë A', gift: false, lines: [{ quantity: 1, price: '1234.5' }] };
const query = 'name=Zo%C3%AB+A&lines[0].price=1.234,5&_locale=de-DE&admin=1';
const amount = t.object({ price: t.decimal() });

describe('bind', () => {
  it.each<[string, () => Request | FormData | URLSearchParams | URL]>([
    ['JSON', () => post(JSON.stringify({ ...value, admin: true }), json)],
    ['a URL-encoded body', () => post(query, urlEncoded)],
    ['a multipart body', () => post(t.toFormData(order, value, { locale: 'fr-FR' }))],
    ['the query of a GET', () => new Request(`${address}?${query}#name=x`)],
    ['the query of a request with no body', () => new Request(`${address}?${query}`, { method: 'DELETE' })],
    ['FormData', () => t.toFormData(order, value)],
    ['URLSearchParams', () => new URLSearchParams(query)],
    ['a URL', () => new URL(`${address}?${query}`)],
  ])('reads %s, and leaves unknown keys out', async (_, input) => {
    expect(await bind(order, input())).toEqual({ ok: true, value });
  });

  it('does not fill a body from the query', async () => {
    const request = new Request(`${address}?price=1`, { method: 'POST', body: new URLSearchParams() });
    expect(outcome(await bind(amount, request))).toEqual(['price required']);
  });

  it('reads a parsed body as what it is said to be', async () => {
    const body = { price: '1.234' };
    expect(outcome(await bind(amount, body, { format: 'json', locale: 'de-DE' }))).toEqual({ price: '1.234' });
    expect(outcome(await bind(amount, body, { format: 'form', locale: 'de-DE' }))).toEqual({ price: '1234' });
    expect(outcome(await bind(amount, '?price=1.234', { format: 'form', locale: 'de-DE' }))).toEqual({ price: '1234' });
  });

  it('takes data that is shaped like a request as data', async () => {
    const body = { price: '1', headers: { get: 'x' }, bodyUsed: false, iterator: 'x', method: 'GET', url: '?price=2' };
    expect(outcome(await bind(amount, body, { format: 'json' }))).toEqual({ price: '1' });
  });

  it('names the fix for misuse', async () => {
    const used = post('{}', json);
    await used.text();
    // @ts-expect-error A plain object needs a format.
    await expect(bind(amount, { price: '1.234' })).rejects.toThrow("{ format: 'json' } or { format: 'form' }");
    await expect(bind(amount, used)).rejects.toThrow('was read before bind()');
    await expect(bind(amount, Promise.resolve({}), { format: 'json' })).rejects.toThrow('Await the body');
    // @ts-expect-error A size is a number of bytes.
    await expect(bind(amount, used, { limits: { bodySize: '1mb' } })).rejects.toThrow('limits.bodySize');
  });

  it.each([null, 5, 'text', [1]])('gives an issue for the JSON %j in place of an object', async (body) => {
    const result = await bind(amount, post(JSON.stringify(body), json));
    expect(outcome(result)).toEqual([body === null ? 'required' : 'format.kind']);
  });

  it.each(['', '!!', 'en-US,en;q=0.9', 'xx-YY', '__proto__', 'a'.repeat(5000)])(
    'reads a bad locale as the invariant one (%#)',
    async (locale) => {
      const stated = new URLSearchParams({ price: '1.5', _locale: locale });
      expect(outcome(await bind(amount, post(stated)))).toEqual({ price: '1.5' });
      expect(outcome(await bind(amount, post('price=1,234', urlEncoded), { locale }))).toEqual(['price ambiguous']);
    },
  );

  it.each([
    [json, '{"__proto__":"a","constructor":{"prototype":{"polluted":1}}}'],
    [urlEncoded, '__proto__=a&constructor[prototype][polluted]=1&__proto__.polluted=1'],
  ])('keeps __proto__ as data in %s', async (contentType, body) => {
    const result = await bind(t.object({ ['__proto__']: t.text() }), post(body, contentType));
    expect(JSON.stringify(outcome(result))).toBe('{"__proto__":"a"}');
    expect(Object.getPrototypeOf(result.texts)).toBe(Object.prototype);
    expect({}).not.toHaveProperty('polluted');
  });

  it('gives the same issues as reading directly', async () => {
    const text = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('1,5', '1.234', 'on', '', 'a\r\nb', '%', '\ufeffa'),
    );
    const entries = fc.array(
      fc.tuple(fc.constantFrom('name', 'gift', 'lines.0.price', 'lines[2][quantity]', 'x'), text),
    );
    const property = fc.asyncProperty(entries, async (pairs) => {
      const direct = order.parse(new URLSearchParams(pairs), { locale: 'de-DE' });
      const data = new FormData();
      for (const [name, entry] of pairs) data.append(name, entry);
      data.append('last', '');
      for (const body of [new URLSearchParams(pairs), data]) {
        const result = await bind(order, post(body), { locale: 'de-DE' });
        expect(result.ok ? result : { ok: false, issues: result.issues }).toEqual(direct);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe('server checks', () => {
  const signUp = t.object({ email: t.email().check(t.serverCheck('free')) });
  const request = (): Request => post('{"email":"ada@example.org"}', json);

  it('run with the context and the signal of the request', async () => {
    const sent = request();
    const free: t.Check = (email, { context, signal }) =>
      `${String(email)} ${JSON.stringify(context)} ${signal === sent.signal}`;
    const result = await bind(signUp, sent, { checks: { free }, context: { shop: 1 } });
    expect(result).toMatchObject({ issues: [{ path: ['email'], message: 'ada@example.org {"shop":1} true' }] });
  });

  it('reject if they are missing or throw', async () => {
    await expect(bind(signUp, request())).rejects.toThrow("serverCheck('free') has no implementation");
    const free = (): Promise<boolean> => Promise.reject(new Error('No database.'));
    await expect(bind(signUp, request(), { checks: { free } })).rejects.toThrow('No database.');
  });
});

describe('texts', () => {
  const texts = { name: ' Ada ', 'lines.0.price': '12x', tags: ['a', 'b'] };

  it('hold what was typed, under dotted names', async () => {
    const result = await bind(order, post('name=+Ada+&lines[0][price]=12x&tags[]=a&tags[]=b', urlEncoded));
    expect(JSON.parse(JSON.stringify(result))).toMatchObject({ ok: false, texts });
  });

  it('are the same for a nested parsed form, and leave files out', async () => {
    const body = { name: ' Ada ', lines: [{ price: '12x' }], tags: ['a', 'b'], scan: new File(['x'], 'a.txt') };
    expect((await bind(order, body, { format: 'form' })).texts).toEqual(texts);
  });

  it('are there on a success, for issues that the app finds later, but are not serialised', async () => {
    const result = await bind(amount, post('price=1.50', urlEncoded));
    expect(result.texts).toEqual({ price: '1.50' });
    expect(JSON.stringify(result)).toBe('{"ok":true,"value":{"price":"1.5"}}');
  });
});

it('texts hold no password, in whichever case, row or spelling it is sent', async () => {
  const login = t.variant('by', { link: t.object({ secret: t.text() }), word: t.object({ secret: t.password() }) });
  const form = t.object({ name: t.text(), pin: t.password(), logins: t.array(login) });
  const { texts } = await bind(form, new URLSearchParams('name=Ann&pin[]=x&logins[4][by]=link&logins[4][secret]=x'));
  expect(texts).toEqual({ name: 'Ann', 'logins.4.by': 'link' });
});
