import * as t from '@typedfield/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bind } from '../bind.ts';
import { problem } from '../problem/problem.ts';
import { address, bytes, json, outcome, post, urlEncoded } from '../testing/requests.ts';
import type { BindLimits } from './limits.ts';

const person = t.object({ name: t.text() });
const multipart = 'multipart/form-data; boundary=b';
const part = (headers: string, content: string): string => `--b\r\n${headers}\r\n\r\n${content}\r\n`;
const named = 'Content-Disposition: form-data; name="name"';
const end = '--b--\r\n';

async function refusal(request: Request, limits?: BindLimits): Promise<string> {
  const result = await bind(person, request, { limits });
  return result.ok ? 'accepted' : `${problem(result.issues).status} ${String(outcome(result))}`;
}

describe('a body', () => {
  it.each([
    [json, '\xef\xbb\xbf{"name":"Zo\xc3\xab"}', 'Zoë'],
    ['Application/JSON; Charset="UTF-8"', '{"name":"a"}', 'a'],
    ['application/merge-patch+json', '{"name":"a"}', 'a'],
    ['text/json;charset=ISO-8859-1', '{"name":"Zo\\u00eb"}', 'Zoë'],
    [json, '{"name":"\\"[:,\\\\","x":{"name":1},"y":[{"name":1},{"name":2}]}', '"[:,\\'],
    [urlEncoded, 'name=100%+%2B=%zz&&', '100% +=%zz'],
    [urlEncoded, 'name=Zo\xc3\xab%EF%BF%BD', 'Zoë\ufffd'],
    [`${urlEncoded}; charset=ISO-8859-1`, 'name=a%20b', 'a b'],
    [multipart, `preamble\r\n${part(named, 'a\r\n-b\r\n\r\nc')}--b--epilogue`, 'a\n-b\n\nc'],
    [
      'multipart/form-data; charset=utf-8;boundary="b"',
      part('content-disposition:form-data;name=name', 'Zo\xc3\xab') + end,
      'Zoë',
    ],
  ])('is read as %s: %j', async (contentType, body, name) => {
    expect(outcome(await bind(person, post(bytes(body), contentType)))).toEqual({ name });
  });

  it.each([
    [json, '', '400 body.json'],
    [json, '{"name":', '400 body.json'],
    [json, '{"name":"a",}', '400 body.json'],
    [json, '{"name":"a","x":01.00000000000000000001}', '400 body.json'],
    [json, '{"name":"a","n\\u0061me":"b"}', '400 body.duplicateKey'],
    [json, '{"name":"Zo\xeb"}', '400 body.encoding'],
    [json, '\xff\xfe{\0}\0', '400 body.encoding'],
    [`${json}; charset=utf-16`, '{\0}\0', '415 body.charset'],
    [`${json}; charset=iso-8859-1`, '{"name":"\xc3\xab"}', '415 body.charset'],
    [urlEncoded, 'name=Zo%EB', '400 body.encoding'],
    [urlEncoded, 'name=%ED%A0%80', '400 body.encoding'],
    [`${urlEncoded}; charset=windows-1252`, 'name=Zo%EB', '415 body.charset'],
    [multipart, part(named, 'Zo\xeb') + end, '400 body.encoding'],
    [multipart, part(`${named}\r\nContent-Type: text/plain; charset=koi8-r`, '\xeb') + end, '415 body.charset'],
    [multipart, part(`${named}\r\nContent-Transfer-Encoding: base64`, 'YQ==') + end, '415 body.contentEncoding'],
    [multipart, part(named, 'cut off'), '400 body.multipart'],
    [multipart, part('Content-Type: text/plain', 'a') + end, '400 body.multipart'],
    [multipart, '', '400 body.multipart'],
    ['multipart/form-data', part(named, 'a') + end, '400 body.multipart'],
    [multipart, end, '422 name required'],
    ['text/plain', '{"name":"a"}', '415 body.contentType'],
    ['application/jsonp', '{"name":"a"}', '415 body.contentType'],
    [undefined, '{"name":"a"}', '415 body.contentType'],
  ])('is refused as %s: %j', async (contentType, body, expected) => {
    expect(await refusal(post(bytes(body), contentType))).toBe(expected);
  });

  it('is refused when it is compressed, or breaks off', async () => {
    expect(await refusal(post('{}', json, { 'content-encoding': 'gzip' }))).toBe('415 body.contentEncoding');
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('Reset.')) });
    expect(await refusal(post(broken, json))).toBe('400 body.interrupted');
  });

  it('is refused in the words of the app', async () => {
    const messages = { 'limit.bodySize': 'Höchstens {limit} Bytes.' };
    const result = await bind(person, post('{"name":"a"}', json), { messages, limits: { bodySize: 5 } });
    expect(result).toMatchObject({ issues: [{ path: [], message: 'Höchstens 5 Bytes.' }] });
  });

  it('may be cut inside a character', async () => {
    const body = new ReadableStream({
      start(controller) {
        for (const byte of new TextEncoder().encode('{"name":"€😀"}')) controller.enqueue(Uint8Array.of(byte));
        controller.close();
      },
    });
    expect(outcome(await bind(person, post(body, json)))).toEqual({ name: '€😀' });
  });

  it('never makes bind throw', async () => {
    const pieces = fc.constantFrom(
      ...'{}[]":,\\&=%;-.e019\xff',
      '"name"',
      '--b',
      '\r\n',
      '\r\n\r\n',
      named,
      "; filename*=utf-8''%",
      '1e999',
    );
    const property = fc.asyncProperty(
      fc.constantFrom(json, urlEncoded, multipart),
      fc.array(pieces, { maxLength: 30, size: 'max' }),
      async (contentType, body) => {
        expect(await refusal(post(bytes(body.join('')), contentType))).toMatch(/^(accepted|400|415|422)/);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});

describe('a query string', () => {
  it('is refused when it is not UTF-8', async () => {
    expect(await refusal(new Request(`${address}?name=Zo%EB`))).toBe('400 body.encoding');
  });
});

describe('a file', () => {
  const upload = t.object({ scan: t.file().optional() });
  const withFile = (parameters: string, content: string): Request =>
    post(bytes(part(`Content-Disposition: form-data; name="scan"; ${parameters}`, content) + end), multipart);

  it('arrives with its bytes, name and type', async () => {
    const content = Uint8Array.from({ length: 3 * 2 ** 20 }, (_, index) => index * 13);
    const scan = new File([content], 'Zoë "1"; a\\b.png', { type: 'image/png' });
    const result = await bind(upload, post(t.toFormData(upload, { scan })));
    const file = (outcome(result) as { scan: File }).scan;
    expect([file.name, file.type]).toEqual(['Zoë "1"; a\\b.png', 'image/png']);
    expect(Buffer.from(await file.arrayBuffer()).equals(content)).toBe(true);
  });

  it.each([
    [`filename=a.txt; filename*=utf-8''Zo%C3%AB.txt`, 'Zoë.txt'],
    ['filename="a \\"b\\".txt"', 'a "b".txt'],
    ['filename="100%25.txt"', '100%25.txt'],
  ])('takes its name from %s', async (parameters, name) => {
    expect(outcome(await bind(upload, withFile(parameters, 'x')))).toMatchObject({ scan: { name } });
  });

  it('is blank when none was chosen', async () => {
    expect(outcome(await bind(upload, withFile('filename=""', '')))).toEqual({ scan: null });
  });
});

describe('limits', () => {
  it.each<[string, string, BindLimits, string]>([
    [json, '{"name":"a"}', { bodySize: 12 }, 'accepted'],
    [json, '{"name":"ab"}', { bodySize: 12 }, '413 limit.bodySize'],
    [json, '{"name":"[[[","x":[[]]}', { depth: 3 }, 'accepted'],
    [json, '{"name":"a","x":[[[]]]}', { depth: 3 }, '400 limit.depth'],
    [json, '{"name":"a,b","x":[1,2]}', { entries: 3 }, 'accepted'],
    [json, '{"name":"a","x":[1,2,3]}', { entries: 3 }, '413 limit.entries'],
    [urlEncoded, 'name=a&x=1', { entries: 2 }, 'accepted'],
    [urlEncoded, 'name=a&x=1&x=2', { entries: 2 }, '413 limit.entries'],
    [multipart, part(named, 'a').repeat(3) + end, { entries: 2 }, '413 limit.entries'],
    [multipart, part(named, 'a') + end, { bodySize: 20 }, '413 limit.bodySize'],
    [json, '{"name":"abc"}', { textLength: 2 }, '422 name limit.textLength'],
  ])('hold for %s: %j under %j', async (contentType, body, limits, expected) => {
    expect(await refusal(post(body, contentType), limits)).toBe(expected);
  });

  it('hold by default', async () => {
    expect(await refusal(post('['.repeat(1e6), json))).toBe('400 limit.depth');
    expect(await refusal(post('x&'.repeat(1e6), urlEncoded))).toBe('413 limit.entries');
    expect(await refusal(post('{}', json, { 'content-length': '2097153' }))).toBe('413 limit.bodySize');
  });

  it('stop an endless body, whatever length it claims', async () => {
    let sent = 0;
    const endless = new ReadableStream(
      { pull: (controller) => controller.enqueue(new Uint8Array(1000).fill(32, 0, (sent += 1000))) },
      { highWaterMark: 0 },
    );
    expect(await refusal(post(endless, json, { 'content-length': '2' }), { bodySize: 5000 })).toBe(
      '413 limit.bodySize',
    );
    expect(sent).toBe(6000);
  });

  it('hold for a form that came parsed', async () => {
    const circle: Record<string, unknown> = {};
    circle.self = circle;
    expect(outcome(await bind(person, circle, { format: 'form' }))).toEqual(['limit.depth']);
    expect(outcome(await bind(person, new URLSearchParams('a&b'), { limits: { entries: 1 } }))).toEqual([
      'limit.entries',
    ]);
  });
});
