import * as t from '@typedfield/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromJSONSchema, listSchemas, SchemaError, toJSONSchema } from '../index.ts';
import { everyFeature } from '../testing/every-feature.ts';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 20240130), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const some = <Model extends Record<string, fc.Arbitrary<unknown>>>(model: Model): fc.Arbitrary<object> =>
  fc.record(model, { requiredKeys: [], noNullPrototype: true });
const rarely = (keywords: readonly object[]): fc.Arbitrary<object> =>
  fc.subarray([...keywords], { maxLength: 2 }).map((picked) => Object.assign({}, ...picked));

const textKeywords = rarely([
  { minLength: 2 },
  { maxLength: 2 },
  { pattern: '^a' },
  { enum: ['a', 'bb'] },
  { const: 'abc' },
  { not: { const: 'a' } },
  { anyOf: [{ const: 'a' }, { minLength: 3 }] },
]);
const numberKeywords = rarely([
  { minimum: 1 },
  { exclusiveMaximum: 4 },
  { multipleOf: 2 },
  { enum: [0, 4] },
  { type: 'integer' },
  { const: 1 },
]);
const flagKeywords = rarely([{ const: true }, { enum: [false] }]);
const names = fc.subarray(['text', 'number', 'flag', 'extra'], { maxLength: 2 });
const demands = some({
  properties: some({ text: textKeywords, number: numberKeywords, flag: flagKeywords }),
  required: names,
});

const { conditional } = fc.letrec<{ conditional: object; branch: object }>((tie) => ({
  branch: fc.oneof(
    { maxDepth: 2 },
    demands,
    tie('conditional'),
    fc.constant({ properties: { extra: { type: 'integer', minimum: 1 } } }),
  ),
  conditional: fc.oneof(
    fc.record({ if: demands, then: tie('branch'), else: tie('branch') }),
    fc.record({ dependentRequired: some({ text: names, flag: names }) }),
    fc.record({ dependentSchemas: some({ number: tie('branch') }) }),
    fc.record({ anyOf: fc.array(demands, { minLength: 1, maxLength: 3 }) }),
    fc.record({ oneOf: fc.array(demands, { minLength: 1, maxLength: 3 }) }),
    fc.record({ not: demands }),
  ),
}));

const typed = (type: string, keywords: fc.Arbitrary<object>): fc.Arbitrary<object> =>
  fc
    .tuple(fc.constantFrom<unknown>(type, [type, 'null']), keywords)
    .map(([stated, more]) => ({ type: stated, ...more }));

const schemas = fc.record({
  type: fc.constant('object'),
  properties: fc.record({
    text: typed('string', textKeywords),
    number: typed('number', numberKeywords),
    flag: typed('boolean', flagKeywords),
  }),
  required: fc.subarray(['text', 'number', 'flag'], { maxLength: 1 }),
  allOf: fc.array(conditional, { minLength: 1, maxLength: 2 }),
});

const values = some({
  text: fc.constantFrom('a', 'bb', 'abc'),
  number: fc.constantFrom(0, 1, 2.5, 4),
  flag: fc.boolean(),
  extra: fc.constantFrom(0, 1),
});

describe('a generated schema from another server', () => {
  it('is never stricter than under Ajv, and with nothing skipped sends only what Ajv accepts', () => {
    const ajv = new Ajv2020({ strict: false });
    const seen = { valid: 0, invalid: 0, whole: 0 };
    fc.assert(
      fc.property(schemas, fc.array(values, { minLength: 20, maxLength: 20 }), (schema, inputs) => {
        const validate = ajv.compile(schema);
        const { type, skipped } = fromJSONSchema(schema);
        if (skipped.length === 0) seen.whole++;
        for (const json of inputs) {
          const result = t.fromJSON(type, json);
          const isValid = validate(json);
          seen[isValid ? 'valid' : 'invalid']++;
          if (isValid) expect(result, JSON.stringify(json)).toMatchObject({ ok: true });
          if (!result.ok || skipped.length > 0) continue;
          const wire = t.toJSON(type, result.value);
          expect(validate(wire), JSON.stringify(wire)).toBe(true);
        }
      }),
      settings,
    );
    expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(settings.numRuns * 2);
    expect(seen.whole).toBeGreaterThan(settings.numRuns / 4);
  });
});

describe('a damaged document', () => {
  const own = toJSONSchema(everyFeature).schema;
  const foreign: unknown = JSON.parse(
    JSON.stringify(own, (key, value: unknown) => (key === 'x-typedfield' ? undefined : value)),
  );
  const strays = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, { $ref: '#' }, { oneOf: [{}, {}] }, 'object', 1e21),
  );

  /** The JSON with its nth value replaced. */
  function damaged(document: unknown, position: number, stray: unknown): string {
    let count = 0;
    JSON.stringify(document, (_, value: unknown) => (count++, value));
    let left = 1 + (position % (count - 1));
    return JSON.stringify(document, (_, value: unknown) => (left-- === 0 ? stray : value));
  }

  it('gives a SchemaError, or a type that reads input without throwing', () => {
    const seen = { opened: 0, refused: 0 };
    // A rule may have come to name any context value.
    const context = new Proxy({}, { get: () => null });
    const input = 'kind=business&company=a&email=a@b.de&born=01012000&card=1&tags=a&lines.0.quantity=2&lines.0.price=1';
    fc.assert(
      fc.property(fc.constantFrom(own, foreign), fc.noBias(fc.nat()), strays, (document, position, stray) => {
        const text = damaged(document, position, stray);
        let type: t.Type;
        try {
          listSchemas(text);
          type = fromJSONSchema(text).type;
        } catch (thrown) {
          expect(thrown).toBeInstanceOf(SchemaError);
          expect((thrown as SchemaError).message).not.toMatch(
            /is not a function|is not iterable|Cannot read|call stack/,
          );
          seen.refused++;
          return;
        }
        seen.opened++;
        expect(typeof type.parse(input, { context }).ok).toBe('boolean');
      }),
      { ...settings, numRuns: settings.numRuns * 2 },
    );
    expect(Math.min(seen.opened, seen.refused)).toBeGreaterThan(settings.numRuns / 4);
  });
});
