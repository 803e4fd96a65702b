import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { fromJSONSchema, type ImportOptions, listSchemas, toJSONSchema } from '../index.ts';
import { briefly, outcome } from '../testing/verdicts.ts';

const required = (member: object, options?: ImportOptions, more = {}): t.Type =>
  fromJSONSchema({ properties: { a: member }, required: ['a'], ...more }, options).type;

describe('allowEmpty', () => {
  const allowEmpty = true;
  it.each<[object, boolean]>([
    [{}, true],
    [{ maxLength: 3, pattern: '^a*$', format: 'textarea' }, true],
    [{ minLength: 1 }, false],
    [{ pattern: '^a+$' }, false],
    [{ not: { const: '' } }, false],
    [{ format: 'email' }, false],
    [{ format: 'hostname' }, false],
  ])('lets a required string with %j be empty: %s', (keywords, mayBeEmpty) => {
    const type = required({ type: 'string', ...keywords }, { allowEmpty });
    const expected = mayBeEmpty ? { sent: { a: '' } } : ['a required'];
    expect(outcome(type, { a: '' })).toEqual(expected);
    expect(outcome(fromJSONSchema(toJSONSchema(type).schema).type, { a: '' })).toEqual(expected);
  });

  it('is not the default', () => expect(outcome(required({ type: 'string' }), { a: '' })).toEqual(['a required']));

  it.each<[object, unknown]>([
    [{}, { sent: { a: '  ' } }],
    [{ minLength: 2 }, { sent: { a: '  ' } }],
    [{ minLength: 3 }, ['a minLength']],
    [{ pattern: '^\\S*$' }, ['a pattern']],
  ])('judges white space alone by the keywords %j', (keywords, expected) => {
    const type = required({ type: 'string', ...keywords }, { allowEmpty });
    expect(outcome(type, { a: '  ' })).toEqual(expected);
    expect(outcome(fromJSONSchema(toJSONSchema(type).schema).type, { a: '  ' })).toEqual(expected);
  });

  it('holds for items', () => {
    expect(outcome(required({ items: { type: 'string' } }, { allowEmpty }), { a: [''] })).toEqual({
      sent: { a: [''] },
    });
  });

  it('lets conditions see the empty text', () => {
    const type = fromJSONSchema(
      {
        properties: { a: { type: 'string' }, b: { type: 'string' } },
        required: ['a', 'b'],
        if: { properties: { a: { const: '' } } },
        then: { properties: { b: { minLength: 1 } } },
      },
      { allowEmpty },
    ).type;
    expect([outcome(type, { a: '', b: '' }), outcome(type, { a: 'x', b: '' })]).toEqual([
      ['b minLength'],
      { sent: { a: 'x', b: '' } },
    ]);
  });
});

describe('parameters', () => {
  const texts = { type: 'array', items: { type: 'string' } };
  const api = {
    openapi: '3.1.0',
    paths: {
      '/shops/{shop}/products': {
        parameters: [
          { $ref: '#/components/parameters/Shop' },
          { name: 'page', in: 'query', schema: { type: 'string' } },
        ],
        get: {
          parameters: [
            { name: 'page', in: 'query', description: 'From 1.', schema: { type: 'integer', minimum: 1 } },
            { name: 'size', in: 'query', schema: { type: 'array', items: { enum: ['s', 'm'] } } },
            { name: 'tags', in: 'query', explode: false, schema: texts },
            { name: 'ids', in: 'query', style: 'pipeDelimited', schema: texts },
            {
              name: 'price',
              in: 'query',
              style: 'deepObject',
              schema: { properties: { min: { type: 'number' }, max: { type: 'number' } } },
            },
            {
              name: 'near',
              in: 'query',
              content: { 'application/json': { schema: { properties: { x: { type: 'number' } } } } },
            },
            { name: 'X-Key', in: 'header', required: true, schema: { type: 'string' } },
          ],
        },
      },
    },
    components: { parameters: { Shop: { name: 'shop', in: 'path', schema: { type: 'string' } } } },
  };
  const [listed] = listSchemas(api, { parameters: true });
  const { type, skipped, route } = fromJSONSchema(api, { pointer: listed?.pointer, allowEmpty: true });
  const url = (query: string): string => t.toUrl(type, t.parseOrThrow(type, query, { locale: 'de' }), route!);

  it('are listed on request, and become a form', () => {
    expect([listSchemas(api), listed?.name]).toEqual([[], 'GET /shops/{shop}/products (parameters)']);
    expect([Object.keys(type.fields), skipped]).toEqual([['shop', 'page', 'size', 'tags', 'ids', 'price', 'near'], []]);
    expect(type.fields.page?.definition.hint).toBe('From 1.');
    expect(outcome(type, { shop: '', page: 0 })).toEqual(['shop required', 'page min']);
  });

  it.each([
    ['shop=a', '/shops/a/products'],
    ['shop=a/b?c&size=s&size=m&page=1.000', '/shops/a%2Fb%3Fc/products?page=1000&size=s&size=m'],
    ['shop=a&tags=x,y&tags=z%26&ids=1&ids=2', '/shops/a/products?tags=x%2Cy,z%26&ids=1%7C2'],
    ['shop=a&price.min=1,5&near.x=2', '/shops/a/products?price%5Bmin%5D=1.5&near=%7B%22x%22%3A2%7D'],
  ])('write %s as the operation expects', (query, expected) => expect(url(query)).toBe(expected));

  it('never lead to another path', () => expect(() => url('shop=..')).toThrow('needs a value for "shop"'));
});

describe('Swagger 2.0', () => {
  const body = { properties: { note: { type: 'string', 'x-nullable': true } }, required: ['note'] };
  const ids = { name: 'ids', in: 'query', type: 'array', items: { type: 'integer' }, maxItems: 2 };
  const api = {
    swagger: '2.0',
    paths: {
      '/notes': {
        post: { parameters: [{ name: 'body', in: 'body', schema: body }] },
        put: { parameters: [{ name: 'scan', in: 'formData', type: 'file', required: true }] },
        get: { parameters: [ids, { ...ids, name: 'all', collectionFormat: 'multi' }] },
      },
    },
  };
  const listed = listSchemas(api, { parameters: true });
  const [post, put, get] = listed.map(({ pointer }) => fromJSONSchema(api, { pointer }));

  it('has bodies, forms and parameters', () => {
    expect(listed.map(({ name }) => name)).toEqual(['POST /notes', 'PUT /notes', 'GET /notes (parameters)']);
    expect(outcome(post!.type, { note: null })).toEqual({ sent: { note: null } });
    expect(put!.type.fields.scan?.definition).toMatchObject({ kind: 'file', rules: [] });
    expect(outcome(get!.type, { ids: [1, 2, 3] })).toEqual(['ids maxItems']);
    expect(t.toUrl(get!.type, { ids: [1, 2], all: [3, 4] }, get!.route!)).toBe('/notes?ids=1,2&all=3&all=4');
  });
});

it.each([
  ['3.0.3', { sent: { a: 'long' } }],
  ['3.1.0', ['a maxLength']],
])('the rules beside a $ref count as OpenAPI %s says', (openapi, expected) => {
  const a = { $ref: '#/components/schemas/Text', maxLength: 2, description: 'Short.' };
  const api = { openapi, components: { schemas: { Text: { type: 'string' }, Form: { properties: { a } } } } };
  const { type } = fromJSONSchema(api, { pointer: '#/components/schemas/Form' });
  expect([outcome(type, { a: 'long' }), type.fields.a?.definition.hint]).toEqual([expected, 'Short.']);
});

describe("a literal's flags in a pattern", () => {
  it.each([
    ['^[a-z]+$/i', 'Abc', 'ab1'],
    ['/^[a-z]+$/gi', 'Abc', 'ab1'],
    ['^\\p{L}\\d$/u', 'é1', 'é١'],
    ['^\\d+ m/s', '3 m/s', '3 m'],
    ['^a\\$/s', 'a$/s', 'a$'],
  ])('%s takes %s and refuses %s', (pattern, good, bad) => {
    const type = required({ type: 'string', pattern });
    expect([outcome(type, { a: good }), outcome(type, { a: bad })]).toEqual([{ sent: { a: good } }, ['a pattern']]);
  });

  it('are reported where they may be text', () => {
    expect(briefly(fromJSONSchema({ type: 'string', pattern: '^[a-z]+/i' }).skipped)).toEqual(['pattern']);
  });
});

it.each([true, false])("a case's default is kept, and sent in that case alone (variants: %s)", (variants) => {
  const one = (method: string, more = {}) => ({
    properties: { method: { const: method }, ...more },
    required: ['method'],
  });
  const { type, skipped } = fromJSONSchema(
    { oneOf: [one('card', { rates: { type: 'integer', default: 3 } }), one('bank')] },
    { variants },
  );
  expect([outcome(type, { method: 'card' }), outcome(type, { method: 'bank' }), skipped]).toEqual([
    { sent: { method: 'card', rates: 3 } },
    { sent: { method: 'bank' } },
    [],
  ]);
});
