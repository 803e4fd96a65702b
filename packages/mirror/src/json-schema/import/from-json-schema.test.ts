import * as t from '@typedfield/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type as arkType } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { fromJSONSchema, listSchemas, toStandardJSONSchema } from '../index.ts';
import { outcome, refusal } from '../testing/verdicts.ts';

const named = { properties: { name: { type: 'string' } } };
const body = (content: object): object => ({ requestBody: { content } });
const api = {
  openapi: '3.0.4',
  paths: {
    '/a/{id}': {
      parameters: [],
      put: body({ 'text/json': { schema: named }, 'application/json': { schema: named } }),
      post: body({ 'application/json': { schema: { $ref: '#/components/schemas/Child' } } }),
      patch: body({ 'not a media type': { schema: named } }),
    },
  },
  components: {
    schemas: {
      'a/b~c 100%': named,
      Child: { allOf: [named] },
      Status: { enum: [1] },
      Loop: { $ref: '#/components/schemas/Loop' },
    },
    requestBodies: { Upload: { content: { 'multipart/form-data': { schema: named } } } },
  },
};

describe('listSchemas', () => {
  it('lists the object schemas and inline bodies of an API, and each of them opens', () => {
    const listed = listSchemas(`\uFEFF${JSON.stringify(api)}`);
    expect(listed).toEqual([
      { name: 'a/b~c 100%', pointer: '#/components/schemas/a~1b~0c 100%25' },
      { name: 'Child', pointer: '#/components/schemas/Child' },
      { name: 'Upload', pointer: '#/components/requestBodies/Upload/content/multipart~1form-data/schema' },
      { name: 'PUT /a/{id}', pointer: '#/paths/~1a~1{id}/put/requestBody/content/application~1json/schema' },
      { name: 'PATCH /a/{id}', pointer: '#/paths/~1a~1{id}/patch/requestBody/content/not a media type/schema' },
    ]);
    for (const { pointer } of listed)
      expect(Object.keys(fromJSONSchema(api, { pointer }).type.fields)).toEqual(['name']);
  });

  it('lists the root and the definitions of a plain schema', () => {
    expect(listSchemas({ ...named, title: 'Person', $defs: { Pet: named } })).toEqual([
      { name: 'Person', pointer: '#' },
      { name: 'Pet', pointer: '#/$defs/Pet' },
    ]);
  });
});

describe('a Standard JSON Schema', () => {
  const zod = z.object({ email: z.email(), age: z.int().min(18), role: z.enum(['a', 'b']).optional() });
  const valibot = v.object({
    email: v.pipe(v.string(), v.email()),
    age: v.pipe(v.number(), v.integer(), v.minValue(18)),
    role: v.optional(v.picklist(['a', 'b'])),
  });
  const own = t.object({
    email: t.email(),
    age: t.int32().check(t.min(18)),
    role: t.choice(['a', 'b']).optional({ omitBlank: true }),
  });

  it.each([
    ['Zod', zod],
    ["Zod's JSON", z.toJSONSchema(zod)],
    ['Valibot', toStandardJsonSchema(valibot)],
    ['ArkType', arkType({ email: 'string.email', age: 'number.integer >= 18', 'role?': "'a' | 'b'" })],
    ['typedfield', toStandardJSONSchema(own)],
  ])('is imported from %s', (_, schema) => {
    const { type, skipped } = fromJSONSchema(schema);
    expect(skipped).toEqual([]);
    expect(outcome(type, { email: 'ada@example.org', age: 36, role: null })).toEqual({
      sent: { email: 'ada@example.org', age: 36 },
    });
    expect((outcome(type, { email: 'ada', age: 17, role: 'c' }) as string[]).toSorted()).toEqual([
      'age min',
      'email format',
      'role format',
    ]);
  });
});

describe('a document that cannot be imported', () => {
  it.each<[unknown, string | undefined, string]>([
    ['{"type":', undefined, 'invalid: The document is not JSON: '],
    ['openapi: 3.1.0', undefined, 'If it is YAML, convert it first.'],
    [[], undefined, 'invalid: A JSON Schema or OpenAPI document is an object, and this is an array.'],
    [undefined, undefined, 'and this is undefined.'],
    [api, undefined, 'pointer: An OpenAPI document holds many schemas.'],
    [api, '#/components/schemas/constructor', 'pointer: There is no schema at #/components/schemas/constructor.'],
    [api, 'Child', 'pointer: There is no schema at Child.'],
    [v.string(), undefined, 'invalid: This valibot schema is no Standard JSON Schema.'],
    [z.date(), undefined, 'invalid: zod cannot write this as JSON Schema: '],
  ])('gets an error that names the cause (%#)', (document, pointer, message) => {
    expect(refusal(() => fromJSONSchema(document, { pointer }))).toContain(message);
  });
});

describe('limits', () => {
  function chain(length: number, link: (next: object) => object): object {
    const links = Array.from({ length }, (_, index) => link({ $ref: `#/$defs/${index + 1}` }));
    return { $ref: '#/$defs/0', $defs: { ...[...links, { type: 'string' }] } };
  }
  const circular: Record<string, unknown> = {};
  circular.items = circular;
  const manyUses = (schema: object): object => ({
    properties: { ...Array.from({ length: 1000 }, () => ({ $ref: '#/$defs/big' })) },
    $defs: { big: schema },
  });
  const thousand = Array.from({ length: 1000 }, (_, index) => index);

  it.each<[string, unknown, string]>([
    ['a long text', ' '.repeat(1e7 + 1), 'size'],
    ['a large object', { enum: Array<string>(101).fill('a'.repeat(1e5)) }, 'size'],
    ['deep JSON', `{"default":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 'depth'],
    ['an object that holds itself', circular, 'depth'],
    ['a long chain of references', chain(5000, (next) => next), 'depth'],
    ['a long chain of objects', chain(5000, (a) => ({ properties: { a } })), 'depth'],
    ['a long chain of conditions', chain(5000, (then) => ({ type: 'object', if: {}, then })), 'depth'],
    ['objects that double', chain(40, (a) => ({ properties: { a, b: a } })), 'expansion'],
    ['alternatives that double', chain(40, (a) => ({ anyOf: [{ ...a }, { ...a }] })), 'expansion'],
    ['a long enum in many places', manyUses({ enum: thousand }), 'expansion'],
  ])('end the import of %s', (_, document, limit) => {
    expect(refusal(() => fromJSONSchema(document))).toMatch(new RegExp(`^limit: .* Raise limits\\.${limit} `));
  });

  it('leave room for thousands of conditions on one field', () => {
    const allOf = Array.from({ length: 3000 }, (_, index) => ({
      if: { properties: { a: { const: index } } },
      then: { properties: { b: { minimum: index } } },
    }));
    const { type } = fromJSONSchema({ properties: { a: { type: 'integer' }, b: { type: 'integer' } }, allOf });
    expect(outcome(type, { a: 2999, b: 2998 })).toEqual(['b min']);
  });

  it('can be lowered and raised', () => {
    const long = chain(150, (next) => next);
    expect(outcome(fromJSONSchema(long, { limits: { depth: 200 } }).type, 'a')).toEqual({ sent: 'a' });
    expect(refusal(() => fromJSONSchema(named, { limits: { expansion: 1 } }))).toContain('more than 1 parts');
    expect(refusal(() => listSchemas(api, { limits: { size: 100 } }))).toContain('more than 100 characters');
  });
});
