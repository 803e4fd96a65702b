import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { run } from './run.ts';

const shop = readFileSync(new URL('../generate/testing/shop.yaml', import.meta.url), 'utf8');

async function typedfield(args: string[], input?: string | Uint8Array) {
  const result = { out: '', error: '' };
  const stdin = Object.assign(Readable.from([Buffer.from(input ?? '')]), { isTTY: input === undefined });
  const stdout = { write: (text: string) => (result.out += text) };
  const code = await run(args, { stdin, stdout, stderr: { write: (text) => (result.error += text) } });
  return { code, ...result };
}

function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'typedfield-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = '') => join(folder, name);
}

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const exportsOf = (code: string) => [...code.matchAll(/^export const (\S+)/gm)].map(([, name]) => name);
const { out: module } = await typedfield(['generate', '-'], shop);

describe('typedfield generate', () => {
  it('writes the module in the snapshot', () => expect(module).toMatchFileSnapshot('../generate/testing/shop.ts.snap'));

  it('lets a URL have any scheme only with --any-scheme', async () => {
    const document = JSON.stringify({ required: ['site'], properties: { site: { type: 'string', format: 'uri' } } });
    expect((await typedfield(['generate', '-'], document)).out).toMatch(/site: t\.url\(\{\s+schemes: \['https',/);
    expect((await typedfield(['generate', '-', '--any-scheme'], document)).out).toContain(
      'withStandardSyntax(t.url())',
    );
  });

  it('writes a file, says what it did, and checks it later', async () => {
    const at = folderWith({ 'shop.yaml': shop });
    const args = ['generate', at('shop.yaml'), '--out', at('src/forms.ts')];
    expect(await typedfield([...args, '--check'])).toMatchObject({
      code: 1,
      error: expect.stringContaining('does not exist'),
    });
    const { out } = await typedfield(args);
    expect(out).toContain('Wrote 5 schemas, 1 request body and the parameters of 2 operations to');
    expect(out).toContain('readOnly in 2 types, such as Order.id');
    expect(readFileSync(at('src/forms.ts'), 'utf8')).toBe(module);

    writeFileSync(at('src/forms.ts'), module.replaceAll('\n', '\r\n'));
    expect((await typedfield([...args, '--check'])).code).toBe(0);
    writeFileSync(at('shop.yaml'), shop.replace('200', '201'));
    expect(await typedfield([...args, '--check'])).toMatchObject({
      code: 1,
      error: expect.stringContaining('out of date'),
    });
    expect(readFileSync(at('src/forms.ts'), 'utf8')).toContain('maxLength(200)');
  });

  it.each([
    [['Line'], ['Size', 'Line']],
    [['Card,Bank'], ['Card', 'Bank']],
    [
      ['list_orders', 'Card'],
      ['Card', 'Size', 'ListOrdersParameters', 'listOrdersUrl'],
    ],
    [['GET /shops/{shop}/orders'], ['Size', 'ListOrdersParameters', 'listOrdersUrl']],
  ])('picks %j, and what that uses', async (names, expected) => {
    const { out } = await typedfield(['generate', ...names.flatMap((name) => ['--only', name])], shop);
    expect(exportsOf(out)).toEqual(expected);
  });

  it('lists the names, and has a help', async () => {
    expect((await typedfield(['generate', '--list'], shop)).out).toMatch(/^CreateOrderBody +body of POST \/shops/m);
    expect(await typedfield(['--help'])).toMatchObject({ code: 0, out: expect.stringContaining('--check') });
  });

  const json = JSON.stringify(parse(shop), null, 2);
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  it.each<[string, string | Uint8Array]>([
    ['JSON with a byte-order mark', `\uFEFF${json}`],
    ['YAML with CRLF and a byte-order mark', `\uFEFF${shop.replaceAll('\n', '\r\n')}`],
    ['YAML with carriage returns alone', shop.replaceAll('\n', '\r')],
    ['YAML between document marks', `---\n${shop}---\n`],
    ['UTF-16 from PowerShell', utf16(`\uFEFF${json}`)],
    ['UTF-16 with no mark', utf16(shop)],
    ['big-endian UTF-16', utf16(`\uFEFF${shop}`).swap16()],
  ])('reads %s', async (_, input) => expect((await typedfield(['generate'], input)).out).toBe(module));

  it('keeps dates and the country NO as text, and follows aliases and merges', async () => {
    const yaml = '%YAML 1.1\n---\nproperties:\n  a: &a { enum: [NO, 2024-01-30] }\n  b: { <<: *a, title: B }';
    expect((await typedfield(['generate'], yaml)).out).toContain("b: t.choice(['NO', '2024-01-30']).label('B')");
  });
});

describe('bad input', () => {
  const laughs = (write: (previous: string) => string) =>
    [
      'type: object',
      'a0: &a0 { x: lol }',
      ...Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} ${write(`*a${n}`)}`),
    ].join('\n');
  const doubling = Array.from({ length: 30 }, (_, n) => [
    `S${n}`,
    { properties: { a: { $ref: `#/$defs/S${n + 1}` }, b: { $ref: `#/$defs/S${n + 1}` } } },
  ]);

  it.each<[string | Uint8Array, string]>([
    [' \n', 'it is empty'],
    ['{\n"openapi": "3.1.0",\n}', 'not valid JSON at line 3'],
    ['a: [1\nb: 2', 'not valid YAML'],
    ['type: object\ntype: string', 'must be unique at line 2'],
    ['type: object\n---\ntype: string', 'more than one YAML document'],
    ['<!doctype html>', 'HTML'],
    ['// saved\n{}', 'starts with a comment'],
    ['{"detail":"Not Found"}', 'no OpenAPI document'],
    ['openapi: 3.1.0', 'has no schemas'],
    [Buffer.from('title: Größe', 'latin1'), 'Save it as UTF-8'],
    [gzipSync(shop), 'compressed'],
    [laughs((alias) => `[${alias}, ${alias}]`), '--limit size='],
    [laughs((alias) => `{ <<: [${alias}, ${alias}] }`), '--limit size='],
    ['type: &a [*a]', 'inside its own anchor'],
    [`type: ${'['.repeat(200)}${']'.repeat(200)}`, '--limit depth='],
    [JSON.stringify({ $defs: Object.fromEntries(doubling) }), '--limit expansion='],
    ['properties: { a: { $ref: gone.yaml } }', 'gone.yaml: there is no such file'],
    ['properties: { a: { $ref: ./ } }', 'it is no file'],
  ])('is named, and leaves the module as it was (%#)', async (content, cause) => {
    const at = folderWith({ document: content, 'forms.ts': 'old' });
    const result = await typedfield(['generate', at('document'), '--out', at('forms.ts')]);
    expect(result).toEqual({ code: 1, out: '', error: expect.stringContaining(cause) });
    expect([readdirSync(at()), readFileSync(at('forms.ts'), 'utf8')]).toEqual([['document', 'forms.ts'], 'old']);
  });

  it.each([
    [[], 'Name a command'],
    [['generate'], 'Name the document'],
    [['generate', 'a.yaml', '--ouput', 'a.ts'], "'--ouput'"],
    [['generate', 'a.yaml', 'a.ts'], 'put --out before it'],
    [['generate', 'a.yaml', '--check'], 'needs --out'],
    [['generate', 'a.yaml', '--out', './a.yaml'], 'not a document'],
    [['generate', 'a.yaml', '--limit', 'rows=1'], 'size, depth or expansion'],
  ])('in the command %j is named', async (args, cause) => {
    expect(await typedfield(args)).toEqual({ code: 2, out: '', error: expect.stringContaining(cause) });
  });

  it('in --only gets a suggestion', async () => {
    expect((await typedfield(['generate', '--only', 'line'], shop)).error).toContain('Did you mean Line?');
  });
});

describe('$ref', () => {
  const files = {
    'api/openapi.yaml':
      "openapi: 3.1.0\npaths: { /orders: { $ref: 'paths/orders.yaml' } }\ncomponents: { schemas: { Order: { $ref: 'order.json' } } }",
    'api/paths/orders.yaml':
      "post: { requestBody: { content: { application/json: { schema: { $ref: '../order.json' }, example: { $ref: gone.json } } } } }",
    'api/order.json': JSON.stringify({
      properties: {
        example: { $ref: '../common types.yaml#/Address' },
        pet: {
          oneOf: [{ $ref: 'cat.yaml' }, { $ref: 'dog.yaml' }],
          discriminator: { propertyName: 'kind', mapping: { meow: 'cat.yaml' } },
        },
      },
    }),
    'api/cat.yaml': 'properties: { lives: { type: integer } }',
    'api/dog.yaml': 'properties: { barks: { type: boolean } }',
    'common types.yaml':
      "Address: { properties: { zip: { $ref: '#/Zip' } } }\nZip: { type: string, maxLength: 5 }\nUnused: { $ref: gone.yaml }",
  };

  it('leads into neighbouring files, on a disk and on a server', async () => {
    const { out } = await typedfield(['generate', folderWith(files)('api/openapi.yaml')]);
    expect(exportsOf(out)).toEqual(['Zip', 'Address', 'cat', 'dog', 'Order', 'PostOrdersBody']);
    expect(out).toMatch(/example: Address\b.*meow: cat,\s+dog: dog,.*PostOrdersBody = Order;/s);
    const origin = await serve(({ url = '' }, response) => {
      if (url === '/') response.writeHead(302, { location: '/api/openapi.yaml' }).end();
      else response.end(files[decodeURI(url.slice(1)) as keyof typeof files]);
    });
    expect((await typedfield(['generate', origin])).out).toBe(out);
  });

  it('never leads to another host, nor from a server to a file', async () => {
    const asked: unknown[] = [];
    const other = await serve(({ url }, response) => response.end(String(asked.push(url))));
    const at = folderWith({ 'local.yaml': 'type: string' });
    const references = [`${other}/a.json`, `${other.slice('http:'.length)}/a.json`, `file://${at('local.yaml')}`];
    const document = JSON.stringify({
      properties: Object.fromEntries(references.map(($ref, index) => [`a${index}`, { $ref }])),
    });
    const origin = await serve(({ url }, response) => {
      if (url === '/away') response.writeHead(302, { location: other }).end();
      else if (url === '/redirected') response.end('items: { $ref: away }');
      else response.writeHead(url === '/' ? 200 : 404).end(document);
    });
    for (const { out, error } of [await typedfield(['generate', origin]), await typedfield(['generate'], document)])
      expect([out.match(/nothing is fetched/g)?.length, error.match(/Not followed/g)?.length]).toEqual([3, 3]);
    expect((await typedfield(['generate', `${origin}/redirected`])).error).toContain('redirects to another host');
    expect((await typedfield(['generate', `${origin}/gone?key=secret`])).error).toBe(
      `typedfield: Cannot read ${origin}/gone: the server answers 404 Not Found.\n`,
    );
    expect(asked).toEqual([]);
  });
});
