import * as t from '@typedfield/core';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromJSONSchema, type ImportOptions, toJSONSchema } from '../index.ts';

const strict = { strictFormats: true };
const typeOf = (keywords: object, options: ImportOptions): t.Type =>
  fromJSONSchema({ type: 'string', ...keywords }, options).type;

describe('strictFormats', () => {
  it.each<[object, string, plain: boolean, strict: boolean, anyScheme: boolean]>([
    [{ format: 'email' }, 'ann@gmail', true, false, false],
    [{ format: 'email' }, 'ann@example.c', true, true, true],
    [{ format: 'email' }, 'jörg@example.org', true, false, false],
    [{ format: 'email' }, 'ann@müller.de', true, false, false],
    [{ format: 'idn-email' }, 'jörg@müller.de', true, true, true],
    [{ format: 'idn-email' }, 'jörg@gmail', false, false, false],
    [{ format: 'email', pattern: '^[^@]+@[^@]+$' }, 'ann@gmail', true, true, true],
    [{ format: 'email', pattern: '^[^@]+@[^@]+$' }, 'jörg@example.org', true, true, true],
    [{ format: 'email', pattern: '\\S' }, 'ann@gmail', true, false, false],
    [{ format: 'uri' }, 'htp://example.org', true, false, true],
    [{ format: 'uri' }, 'javascript:void(0)', true, false, true],
    [{ format: 'uri' }, 'ftp://example.org', true, true, true],
    [{ format: 'uri' }, 'wss://example.org', true, true, true],
    [{ format: 'uri' }, 'mailto:ann@example.org', true, true, true],
    [{ format: 'uri' }, 'example.org', false, false, false],
    [{ format: 'uri', pattern: '^(?:s3|https)://' }, 's3://bucket/key', true, true, true],
    [{ format: 'uri', pattern: '^[a-z]+://' }, 'redis://cache', true, true, true],
    [{ format: 'uri', pattern: '^https://[a-z.]+$' }, 'https://example.org', true, true, true],
    [{ format: 'uri', pattern: '^https?://' }, 'ftp://example.org', false, false, false],
    [{ format: 'uri', pattern: '(?:\\S)' }, 'javascript:void(0)', true, false, true],
    [{ format: 'uri', default: 'redis://cache' }, 'redis://other', true, true, true],
  ])('judges under %j: %s', (keywords, text, ...expected) => {
    const types = [{}, strict, { ...strict, anyScheme: true }].map((options) => typeOf(keywords, options));
    expect(types.map((type) => t.fromJSON(type, text).ok)).toEqual(expected);
    const travelled = types.map((type) => fromJSONSchema(toJSONSchema(type).schema).type);
    expect(travelled.map((type) => t.fromJSON(type, text).ok)).toEqual(expected);
  });

  it('names the character that is not ASCII', () => {
    expect(typeOf({ format: 'email' }, strict).parse('jörg@example.org')).toMatchObject({
      issues: [{ message: 'Remove the character “ö”.' }],
    });
  });

  it('exports an ASCII address as the format email, in version 2', () => {
    expect(toJSONSchema(t.email({ ascii: true })).schema).toMatchObject({
      format: 'email',
      'x-typedfield': { version: 2 },
    });
  });

  it("gives Ajv's verdict on an email address", () => {
    const isEmail = addFormats(new Ajv()).compile({ type: 'string', format: 'email' });
    const type = typeOf({ format: 'email' }, strict);
    const part = fc.string({ unit: fc.constantFrom(...'aaabbbZZ11..-_+ü"'), minLength: 1, maxLength: 3 });
    const addresses = fc.tuple(part, fc.array(part, { minLength: 1, maxLength: 3 }));
    const texts = fc.sample(addresses, { seed: 1, numRuns: 5000 }).map(([name, host]) => `${name}@${host.join('.')}`);
    expect(texts.filter((text) => isEmail(text)).length).toBeGreaterThan(200);
    expect(texts.filter((text) => t.fromJSON(type, text).ok !== isEmail(text))).toEqual([]);
  });
});
