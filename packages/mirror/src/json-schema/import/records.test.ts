import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { fromJSONSchema } from '../index.ts';

const schema = {
  properties: {
    title: { type: 'string', maxLength: 30 },
    note: { type: 'string' },
    code: { type: 'string', minLength: 1 },
    limit: { type: ['integer', 'null'], default: 10 },
    attrs: { type: 'object', additionalProperties: { type: 'string' } },
    placed: { type: 'string', format: 'date-time' },
    payment: {
      oneOf: [
        { properties: { by: { const: 'card' }, number: { type: 'string' } }, required: ['by', 'number'] },
        { properties: { by: { const: 'bank' }, iban: { type: 'string' } }, required: ['by', 'iban'] },
      ],
    },
  },
  required: ['title', 'payment'],
};
const base = {
  title: '',
  note: 'Ring',
  code: 'A',
  limit: null,
  attrs: { colour: 'red' },
  placed: '2024-01-30T09:05:00.123456',
  payment: { by: 'card', number: '4111', iban: 'from earlier' },
};

describe.each([true, false])('a record under an imported schema, with variants: %s', (variants) => {
  const { type } = fromJSONSchema(schema, { variants, allowEmpty: true });
  function saved(edits: object) {
    const result = type.validate({ ...t.load(type, base, { timeZone: 'Europe/Berlin' }), ...edits });
    return result.ok ? t.toJSON(type, result.value, { base }) : result.issues;
  }

  it('goes back as it came', () => {
    expect(saved({})).toStrictEqual(base);
  });

  it('has "" for emptied text, unless the schema refuses that', () => {
    expect(saved({ note: null, code: null })).toEqual({ ...base, note: '', code: undefined });
  });

  it("loses the former case's fields at a switch", () => {
    const payment = { by: 'bank', iban: 'NO93' };
    expect(saved({ payment: { ...payment, number: '4111' } })).toStrictEqual({ ...base, payment });
  });
});
