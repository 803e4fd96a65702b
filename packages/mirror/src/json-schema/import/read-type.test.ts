import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { fromJSONSchema, toJSONSchema } from '../index.ts';
import { briefly, outcome } from '../testing/verdicts.ts';

const string = (more: object): object => ({ type: 'string', ...more });
const netInteger = '^-?(?:0|[1-9]\\d*)$';
const netNumber = '^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?$';
const pydantic = '^(?!^[-+.]*$)[+-]?0*\\d*\\.?\\d*$';
const pydanticDigits = '^(?!^[-+.]*$)[+-]?0*(?:\\d{0,3}|(?=[\\d.]{1,6}0*$)\\d{0,3}\\.\\d{0,2}0*$)';

/** Typed text and what is sent for it, or the code of its issue. */
type Trials = Record<string, t.Json | [code: string]>;

describe('a single value', () => {
  it.each<[string, object, Trials]>([
    [
      'text, untrimmed',
      string({ minLength: 3, maxLength: 4 }),
      { ' a ': ' a ', '😀😀': ['minLength'], '': ['required'] },
    ],
    ['a length without a type', { maxLength: 1 }, { a: 'a', ab: ['maxLength'] }],
    [
      'an integer',
      { type: 'integer', minimum: 1, multipleOf: 2 },
      { 2: 2, 0: ['min'], 3: ['multipleOf'], 2.5: ['precision'] },
    ],
    ['int32', { type: 'integer', format: 'int32' }, { 2147483648: ['range'] }],
    ['int64 as a number', { type: 'integer', format: 'int64', maximum: 2 ** 63 }, { 3000000000: 3000000000 }],
    ['int64 as a string', string({ format: 'int64' }), { '9007199254740993': '9007199254740993' }],
    ['float', { type: 'number', format: 'float' }, { 0.123456789: 0.123456789 }],
    [
      'ASP.NET integers',
      { type: ['null', 'integer', 'string'], format: 'int32', pattern: netInteger },
      { 5: 5, '': null },
    ],
    [
      'ASP.NET numbers',
      { type: ['number', 'string'], format: 'double', pattern: netNumber },
      { 19.9: 19.9, x: ['format'] },
    ],
    [
      '3.0 exclusive flags',
      { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: false },
      { 0: ['greaterThan'], 1: 1 },
    ],
    ['nullable', string({ nullable: true }), { '': null }],
    ['anyOf with null', { anyOf: [string({ maxLength: 1 }), { type: 'null' }] }, { '': null, ab: ['maxLength'] }],
    [
      'a Pydantic Decimal',
      { anyOf: [{ type: 'number', exclusiveMinimum: 0 }, string({ pattern: pydantic })] },
      { 0.1: 0.1, '-5': ['greaterThan'], '0.10000000000000000001': '0.10000000000000000001' },
    ],
    [
      'Pydantic digits',
      { anyOf: [{ type: 'number' }, string({ pattern: pydanticDigits }), { type: 'null' }] },
      { 999.99: 999.99, 1000: ['range'], '0.001': ['precision'], '': null },
    ],
    [
      'a Django decimal',
      string({ format: 'decimal', pattern: '^-?\\d{0,3}(?:\\.\\d{0,2})?$' }),
      { '-1.5': '-1.50', 1000: ['range'], '0.001': ['precision'] },
    ],
    [
      'a Django fraction',
      string({ format: 'decimal', pattern: '^-?0?(?:\\.\\d{0,2})?$' }),
      { 0.5: '0.50', 1: ['range'] },
    ],
    [
      'an unsigned Django decimal',
      string({ format: 'decimal', pattern: '^\\d{0,3}(?:\\.\\d{0,0})?$' }),
      { 5: '5', '-5': ['min'] },
    ],
    [
      'Django blank and null',
      { nullable: true, oneOf: [string({ enum: ['a', 'b'] }), { enum: [''] }, { enum: [null] }] },
      { A: 'a', '': null, c: ['format'] },
    ],
    ['an enum without a type', { enum: [1, 2, null], 'x-enumNames': ['Low', 'High'] }, { high: 2, '': null }],
    [
      'an enum with more keywords',
      string({ enum: ['a', 'bb', 3], minLength: 2 }),
      { bb: 'bb', a: ['format'], 3: ['format'] },
    ],
    [
      'titled constants',
      {
        oneOf: [
          { const: 'r', title: 'Red' },
          { const: 'g', title: 'Green' },
        ],
      },
      { green: 'g' },
    ],
    [
      'allOf',
      {
        allOf: [
          { type: 'number', minimum: 1 },
          { type: 'integer', minimum: 3 },
        ],
        default: 4,
      },
      { 2: ['min'], 3.5: ['precision'], '': 4 },
    ],
    ['not', string({ not: { enum: ['root'] } }), { root: ['notEquals'], ada: 'ada' }],
    [
      'a date',
      string({ format: 'date', minLength: 1, formatMinimum: '2024-01-01' }),
      { '2024/01/30': '2024-01-30', '2023-01-30': ['min'] },
    ],
    [
      'a date-time',
      string({ format: 'date-time' }),
      { '2024-01-30T09:05:00.1234567+01:00': '2024-01-30T08:05:00.123Z' },
    ],
    [
      'every valid email',
      string({ format: 'email' }),
      {
        'root@localhost': 'root@localhost',
        '"a b"@[127.0.0.1]': '"a b"@[127.0.0.1]',
        'a..b@example.org': ['format'],
        ada: ['format'],
      },
    ],
    [
      'every valid URI',
      string({ format: 'uri' }),
      { 'urn:isbn:1': 'urn:isbn:1', 'https://example.org': 'https://example.org', 'example.org': ['format'] },
    ],
    ['every valid duration', string({ format: 'duration' }), { P1Y2M: 'P1Y2M', '1:30': 'PT1H30M' }],
  ])('reads %s', (_, schema, trials) => {
    const imported = fromJSONSchema<string>(schema);
    expect(imported.skipped).toEqual([]);
    for (const type of [imported.type, fromJSONSchema<string>(toJSONSchema(imported.type).schema).type]) {
      const found = Object.keys(trials).map((text) => {
        const result = type.parse(text);
        return [text, result.ok ? t.toJSON(type, result.value) : result.issues.map(({ code }) => code)];
      });
      expect(Object.fromEntries(found)).toEqual(trials);
    }
  });

  it.each<[object, string[], t.Json]>([
    [string({ format: 'hostname' }), ['format'], '!'],
    [string({ format: 'time' }), ['format'], '09:05:00+01:00'],
    [string({ format: 'time', pattern: '^\\d\\d:\\d\\d$' }), ['format'], '09:05'],
    [string({ format: 'date', pattern: '^2' }), ['pattern'], '1999-01-30'],
    [string({ pattern: '(?>a)' }), ['pattern'], 'b'],
    [string({ maxLength: '2' }), ['maxLength'], 'abc'],
    [string({ minLength: 2, default: 'a' }), ['default'], 'ab'],
    [string({ not: { pattern: 'a' } }), ['not'], 'a'],
    [string({ if: { minLength: 2 }, then: { pattern: 'a' } }), ['if'], 'bb'],
    [{ type: 'number', minimum: 2, maximum: 1 }, ['maximum'], 2],
    [{ nullable: true, oneOf: [{ type: 'string' }, { type: 'number' }] }, ['type'], 'a'],
    [{ anyOf: [string({ format: 'ipv4' }), string({ format: 'ipv6' })] }, ['anyOf'], 'a'],
    [{ type: 'array', items: { type: 'integer' }, contains: { const: 1 } }, ['contains'], [2]],
  ])('reports what it does not check in %j', (schema, rules, json) => {
    const { type, skipped } = fromJSONSchema(schema);
    expect(briefly(skipped)).toEqual(rules);
    expect(outcome(type, json)).toEqual({ sent: json });
  });

  it('reads a binary string as a file', () => {
    const { type } = fromJSONSchema<File>(string({ format: 'binary', maxLength: 2, contentMediaType: 'image/png' }));
    const files = [
      ['a', 'image/png'],
      ['abc', 'image/png'],
      ['a', 'text/plain'],
    ] as const;
    expect(files.map(([text, kind]) => type.validate(new File([text], 'a', { type: kind })).ok)).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('wording', () => {
  const { type } = fromJSONSchema({
    properties: {
      zip: { $ref: '#/$defs/Zip', description: 'Five digits.' },
      account_type: { $ref: '#/$defs/Kind' },
      homeURLPrefix: { type: 'string' },
    },
    $defs: {
      Zip: { type: 'string', title: 'Postal code', description: 'A code.' },
      Kind: { title: 'Kind', enum: ['p', 'b'], description: 'Who pays.\n\n* `p` - Private\n* `b` - Business' },
    },
  });

  it.each([
    ['zip', 'Postal code', 'Five digits.'],
    ['account_type', 'Account type', 'Who pays.'],
    ['homeURLPrefix', 'Home URL prefix', undefined],
  ])('gives %s a label and a hint', (name, label, hint) => {
    expect([type.fields[name]?.definition.label, type.fields[name]?.definition.hint]).toEqual([label, hint]);
  });

  it('takes the labels of choices from a Django description', () => {
    expect(type.fields.account_type?.definition.options).toMatchObject({
      choices: [{ label: 'Private' }, { label: 'Business' }],
    });
  });
});
