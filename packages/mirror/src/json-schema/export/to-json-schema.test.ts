import * as t from '@typedfield/core';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { toJSONSchema, toStandardJSONSchema } from '../index.ts';
import { everyFeature } from '../testing/every-feature.ts';
import { briefly, strictAjv } from '../testing/verdicts.ts';

const ajv = strictAjv();
const acceptedByAjv = (type: t.Type, json: unknown): boolean => ajv.validate(toJSONSchema(type).schema, json);

describe('toJSONSchema', () => {
  it('writes standard keywords, and the whole definition under x-typedfield', () => {
    const name = t
      .text()
      .label('Name')
      .hint('In full.')
      .check(t.maxLength(50, { message: 'Too long.' }));
    expect(toJSONSchema(t.object({ name, age: t.uint8().optional() }))).toEqual({
      schema: {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        type: 'object',
        properties: {
          name: {
            title: 'Name',
            description: 'In full.',
            type: 'string',
            minLength: 1,
            maxLength: 50,
            'x-typedfield': { version: 1, kind: 'text', rules: [{ code: 'maxLength', max: 50, message: 'Too long.' }] },
          },
          age: {
            type: ['integer', 'null'],
            minimum: 0,
            maximum: 255,
            'x-typedfield': { version: 1, kind: 'uint8', optional: true },
          },
        },
        required: ['name'],
        'x-typedfield': { version: 1, kind: 'object' },
      },
      skipped: [],
    });
  });

  it.each<[string, t.Type, unknown[], unknown[]]>([
    ['bounds', t.int32().check(t.greaterThan(0), t.max(9), t.multipleOf(3)), [3, 9], [0, 4, 12, '3', null]],
    ['a fraction as a step', t.float64().check(t.multipleOf(0.1)), [0.3], ['x']],
    ['money', t.money({ currency: 'EUR', precision: 4 }).check(t.min(0)), ['99.50'], ['-1.00', '1.234', '100.00', 1]],
    ['a decimal as a number', t.decimal({ wire: 'number' }).optional().check(t.min(1)), [1, '1.5', null], [0.5, 'x']],
    ['email', t.email(), ['ada@example.org', 'jörg@münchen.example'], ['ada', 'a b@example.org']],
    ['url', t.url(), ['https://example.org/'], ['ftp://example.org/', 'example.org']],
    ['a url without a host', t.url({ schemes: ['mailto'] }), ['mailto:?subject=Hello'], ['https://example.org/']],
    ['time', t.time(), ['09:05:00'], ['25:00:00']],
    ['a mask', t.masked('LL-9{3}[9]'), ['AB123', 'AB1234'], ['AB-123', 'AB12']],
    ['a filter', t.text({ filter: { digits: true, valid: '-' } }), ['1-2'], ['1a']],
    ['two patterns', t.text().check(t.pattern(/a/), t.pattern(/b/)), ['ab'], ['a', 'b']],
    ['a pattern that counts units', t.text().check(t.pattern(/^.{2}$/)), ['ab', '😀'], ['abc']],
    ['a pattern with a flag', t.text().check(t.pattern(/^a$/i)), ['A'], [1]],
    ['UTF-16 lengths', t.text().check(t.minLength(4, { units: 'utf16' })), ['😀😀'], ['a']],
    ['literals in another spelling', t.decimal({ scale: 2 }).check(t.oneOf([1, '2.5'])), ['1.00', '2.50'], ['3.00']],
    ['an optional choice', t.choice(['a', 'b']).optional().check(t.notEquals('b')), ['a', null], ['b', 'c']],
    ['unique rows', t.array(t.int32()).check(t.unique(), t.minItems(1)), [[1, 2]], [[], [1, 1]]],
    ['blank rows', t.array(t.int32().optional()).check(t.unique()), [[null, null]], [['x']]],
    ['skipped rules', t.object({ a: t.int32().check(t.min(1)) }).skipRules(), [{ a: 0 }, { a: null }], [{ a: 'x' }]],
  ])('gives Ajv real constraints for %s', (_, type, valid, invalid) => {
    expect(valid.filter((json) => !acceptedByAjv(type, json))).toEqual([]);
    expect(invalid.filter((json) => acceptedByAjv(type, json))).toEqual([]);
  });

  it.each<[object, boolean]>([
    [{ kind: 'business', company: 'Acme' }, true],
    [{ kind: 'business', company: null, phone: '1' }, false],
    [{ kind: 'business', phone: '1' }, false],
    [{ kind: 'private', phone: '1' }, true],
    [{ phone: '1' }, true],
    [{ kind: 'private' }, false],
  ])('states conditions with if and then: %j is %s', (json, valid) => {
    const form = t
      .object({
        kind: t.choice(['private', 'business']).default('private'),
        company: t
          .text()
          .optional()
          .check(t.unless(t.field('kind').is('private'), t.required())),
        phone: t.text().optional(),
      })
      .check(t.ensure(t.or(t.field('company').isPresent(), t.field('phone').isPresent())));
    expect(acceptedByAjv(form, json)).toBe(valid);
  });

  it('lists every function that stays behind, with its path', () => {
    const isEven = t.must((count: number) => count % 2 === 0, { name: 'even' });
    const { skipped } = toJSONSchema(
      t.object({
        rows: t.array(t.object({ count: t.int32().check(t.when(t.context('strict').is(true), isEven)) })),
        name: t
          .text()
          .messages({ required: () => 'Who?' })
          .check(t.conformsTo(z.string()), t.minLength(2, { message: () => 'Short.' })),
        id: t.custom({ parse: (text) => text }),
        size: t.transform(t.int32(), { to: String, from: Number }),
        note: t.text().check(t.when(t.field('rows.*.count').passes(isEven), t.maxLength(3))),
        more: t.text().skipRules(t.field('rows.*.count').passes(isEven)),
      }),
    );
    expect(briefly(skipped)).toEqual([
      ...['rows.*.count must', 'name conformsTo', 'name message', 'name message', 'id custom', 'size transform'],
      ...['note when', 'more skipRules'],
    ]);
    expect(skipped[0]).toEqual({
      path: ['rows', '*', 'count'],
      rule: 'must',
      reason: 'The function "even" cannot travel.',
    });
  });

  it('refuses what is no type', () => {
    expect(() => toJSONSchema(z.string() as never)).toThrow('Give toJSONSchema() a type');
  });
});

describe('toStandardJSONSchema', () => {
  const { '~standard': standard } = toStandardJSONSchema(everyFeature);

  it('describes the wire form, and still validates', () => {
    const { schema } = toJSONSchema(everyFeature);
    expect(standard.jsonSchema.input({ target: 'draft-2020-12' })).toEqual(schema);
    expect(standard.jsonSchema.output({ target: 'draft-2020-12' })).toEqual(schema);
    expect(toStandardJSONSchema(t.int64())['~standard'].validate('5')).toMatchObject({ value: 5n });
  });

  it('reads the wire form as the wire form, even if it could be a value', () => {
    const euros = t.transform(t.int32().check(t.min(100)), {
      to: (cents) => cents / 100,
      from: (value) => value * 100,
    });
    const { validate } = toStandardJSONSchema(euros)['~standard'];
    expect([validate(500), validate(50)]).toMatchObject([{ value: 5 }, { issues: [{ code: 'min' }] }]);
  });

  it('writes draft 7, and refuses other targets', () => {
    const draft7 = addFormats(new Ajv({ strict: true, keywords: ['x-typedfield'] }));
    expect(draft7.compile(standard.jsonSchema.input({ target: 'draft-07' }))({})).toBe(false);
    expect(() => standard.jsonSchema.input({ target: 'draft-04' })).toThrow('"draft-04" is not supported');
  });
});
