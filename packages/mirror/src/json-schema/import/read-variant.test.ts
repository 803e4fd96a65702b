import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { fromJSONSchema, toJSONSchema } from '../index.ts';
import { briefly, outcome, strictAjv } from '../testing/verdicts.ts';

const payment = t
  .variant('method', {
    card: t
      .object({ code: t.int32().check(t.min(100)), name: t.text().optional() })
      .label('Card')
      .check(t.ensure(t.or(t.field('name').isPresent(), t.field('code').is(100)))),
    bank: t.object({ code: t.text().check(t.maxLength(2)) }),
  })
  .extend({ note: t.text().optional() });

describe('a variant that was exported', () => {
  const samples = [
    null,
    {},
    { method: null },
    { method: 'cash' },
    { code: 'ab' },
    { method: 'bank', code: 'ab', name: 5 },
    { method: 'bank', code: 100 },
    { method: 'card', code: 100 },
    { method: 'card', code: 101 },
    { method: 'card', code: 99, name: 'Ann', note: 1 },
    { method: true, to: 'Ann' },
    { method: false },
    { method: 2, to: 5 },
  ];
  const to = t.object({ to: t.text() });

  it.each<[string, t.Type]>([
    ['plain', payment],
    ['optional', payment.optional()],
    ['with its rules off', payment.skipRules()],
    ['with a default case', payment.extend({ method: t.choice(['card', 'bank']).default('bank') })],
    ['chosen by a checkbox', t.variant('method', { true: to, false: t.object({}) }).extend({ method: t.boolean() })],
    ['chosen by a number', t.variant('method', { 1: to, 2: t.object({}) }).extend({ method: t.choice([1, 2]) })],
  ])('%s, comes back the same, and Ajv agrees with it', (_, type) => {
    const rows = t.array(type);
    const { schema } = toJSONSchema(rows);
    const back = fromJSONSchema<unknown[]>(JSON.stringify(schema));
    const validate = strictAjv().compile(schema);
    expect(back.skipped).toEqual([]);
    expect(toJSONSchema(back.type).schema).toEqual(schema);
    for (const sample of samples) {
      expect(outcome(back.type, [sample])).toEqual(outcome(rows, [sample]));
      const result = t.fromJSON(rows, [sample]);
      expect([sample, validate(result.ok ? t.toJSON(rows, result.value) : [sample])]).toEqual([sample, result.ok]);
    }
  });

  it('has version 2 on the variant alone', () => {
    const text = JSON.stringify(toJSONSchema(t.object({ payment })).schema);
    expect(text.match(/"version":2,"kind":"\w+"/g)).toEqual(['"version":2,"kind":"variant"']);
  });
});

describe("another program's tagged union", () => {
  const document = {
    properties: { note: { type: 'string' } },
    required: ['note'],
    oneOf: [{ $ref: '#/$defs/Card' }, { $ref: '#/$defs/Bank' }],
    discriminator: { propertyName: 'method', mapping: { card: '#/$defs/Card', bank: '#/$defs/Bank' } },
    $defs: {
      Card: {
        title: 'By card',
        properties: { method: { const: 'card' }, number: { type: 'integer' }, code: { type: 'integer', default: 1 } },
        required: ['number'],
      },
      Bank: { properties: { method: { type: 'string', readOnly: true }, code: { type: 'string' } } },
    },
  };

  it('is a variant if that is asked for, with its defaults and a type for each case', () => {
    const { type, skipped } = fromJSONSchema(document, { variants: true });
    expect(type).toBeInstanceOf(t.VariantType);
    expect(briefly(skipped)).toEqual([]);
    expect(outcome(type, {})).toEqual(['note required', 'method required']);
    expect(type.parse('note=a&method=By card&number=4')).toEqual({
      ok: true,
      value: { note: 'a', method: 'card', number: 4, code: 1 },
    });
    expect(outcome(type, { note: 'a', method: 'bank', number: 'x', code: 'b' })).toEqual({
      sent: { note: 'a', method: 'bank', code: 'b' },
    });
  });

  it("is otherwise one object, in which another case's fields neither block nor are sent", () => {
    const { type } = fromJSONSchema(document);
    expect(Object.keys(type.fields)).toEqual(['method', 'note', 'number']);
    expect(type.parse('note=a&method=bank&number=4x')).toEqual({
      ok: true,
      value: { note: 'a', method: 'bank', number: null },
    });
    expect(t.toJSON(type, { note: 'a', method: 'bank', number: 4 })).toEqual({ note: 'a', method: 'bank' });
    expect(outcome(type, { note: 'a', method: 'card', number: 'x' })).toEqual(['number format']);
  });
});
