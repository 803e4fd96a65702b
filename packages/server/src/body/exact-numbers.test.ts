import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { bind } from '../bind.ts';
import { json, outcome, post } from '../testing/requests.ts';

const wire = 'number';
const tagged = t.transform(t.decimal({ wire }), { to: (text) => ({ text }), from: ({ text }) => text });

describe('a JSON number that JSON.parse would round', () => {
  it.each<[string, t.Type, unknown]>([
    ['9007199254740993', t.int64({ wire }), 9007199254740993n],
    ['0.12345678901234567890123', t.decimal({ wire }), '0.12345678901234567890123'],
    ['-1.00000000000000000001E+2', t.decimal({ wire }), '-100.000000000000000001'],
    ['0.12345678901234567890123', tagged, { text: '0.12345678901234567890123' }],
    ['0.10000000000000001', t.float64(), 0.1],
    ['0.12345678901234567890123', t.float64({ rounding: 'halfEven' }), 0.12345678901234568],
    ['2.0000000000000000000000', t.int32(), 2],
    ['1.5e3', t.int32(), 1500],
    ['0e999999999', t.int32(), 0],
  ])('is read exactly: %s', async (spelling, type, expected) => {
    const result = await bind(t.object({ rows: t.array(type) }), post(`{"rows":[${spelling}]}`, json));
    expect(outcome(result)).toEqual({ rows: [expected] });
  });

  it.each<[string, t.Type, string]>([
    ['1.0000000000000000001', t.int32(), 'precision.integer'],
    ['9007199254740993', t.integer(), 'range'],
    ['9007199254740993', t.float64(), 'precision.float'],
    ['1e-400', t.float64(), 'range.float'],
    ['1e400', t.float64(), 'range.float'],
    ['1e-999999999', t.decimal({ wire }), 'precision.float'],
    ['19.990000000000000001', t.money({ currency: 'EUR', wire }), 'precision'],
    ['1.0000000000000000001', t.choice([1, 2]), 'precision.float'],
    ['9007199254740993', t.int64(), 'format.kind'],
    ['9007199254740993', t.text(), 'format.kind'],
  ])('is an issue of its field: %s', async (spelling, type, expected) => {
    expect(outcome(await bind(t.object({ a: type }), post(`{"a":${spelling}}`, json)))).toEqual([`a ${expected}`]);
    expect(outcome(await bind(type, post(spelling, json)))).toEqual([expected]);
  });

  it('does no harm under an unknown key or inside a text', async () => {
    const body = '{"id":9007199254740993,"note":"9007199254740993"}';
    expect(outcome(await bind(t.object({ note: t.text() }), post(body, json)))).toEqual({ note: '9007199254740993' });
  });
});
