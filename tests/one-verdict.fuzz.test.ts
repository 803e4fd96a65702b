import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as t from '../packages/core/src/index.ts';
import { fromJSONSchema, toJSONSchema } from '../packages/mirror/src/json-schema/index.ts';
import { bind } from '../packages/server/src/index.ts';
import { type Chance, chances } from './testing/chance.ts';
import { anyForm, type Generated } from './testing/forms.ts';
import { anyEntries, anyJson, anyOptions } from './testing/inputs.ts';
import { kinds, suppliedTypes } from './testing/kinds.ts';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 20240130),
  numRuns: Number(process.env.FUZZ_RUNS ?? 400),
  // Shrinking the hundreds of choices behind one form takes minutes.
  endOnFailure: true,
};
const slipShares = [0, 0, 0, 10, 40];

const mirrored = (type: t.Type): t.Type =>
  fromJSONSchema(JSON.stringify(toJSONSchema(type).schema), { types: suppliedTypes }).type;

function formDataOf(chance: Chance, form: Generated, slips: number, options: t.Options): FormData {
  const data = new FormData();
  for (const [name, value] of anyEntries(chance, form, slips, options)) data.append(name, value);
  return data;
}

const parse = (type: t.Type, data: FormData, options: t.Options): t.Result<unknown> =>
  (type as t.ObjectType).parse(data, options);

/** A value as it would be sent, since a file that was posted is another object. */
const verdictOf = (type: t.Type, result: t.Result<unknown>): unknown =>
  result.ok ? { json: t.toJSON(type, result.value) } : { issues: result.issues };

/** Counts what the generators reached, so that a property cannot pass by seeing only one side. */
class Tally {
  accepted = 0;
  refused = 0;
  readonly codes = new Set<string>();

  add<Value>(result: t.Result<Value>): t.Result<Value> {
    this[result.ok ? 'accepted' : 'refused']++;
    if (!result.ok) for (const { code } of result.issues) this.codes.add(code);
    return result;
  }

  expectBothSides(): void {
    const share = this.accepted / (this.accepted + this.refused);
    expect(share).toBeGreaterThan(0.25);
    expect(share).toBeLessThan(0.75);
  }
}

describe('a generated form', () => {
  it('gives the same values and issues after a trip through JSON Schema', () => {
    const tally = new Tally();
    const seenKinds = new Set<string>();
    fc.assert(
      fc.property(chances, (chance) => {
        const form = anyForm(chance);
        const copy = mirrored(form.type);
        const { schema } = toJSONSchema(form.type);
        expect(toJSONSchema(copy).schema).toEqual(schema);
        for (const [, kind] of JSON.stringify(schema).matchAll(/"kind":"(\w+)"/g)) seenKinds.add(kind!);
        for (const slips of slipShares) {
          const options = anyOptions(chance);
          const data = formDataOf(chance, form, slips, options);
          const json = anyJson(chance, form, slips);
          expect(parse(copy, data, options)).toEqual(tally.add(parse(form.type, data, options)));
          expect(t.fromJSON(copy, json, options)).toEqual(tally.add(t.fromJSON(form.type, json, options)));
        }
      }),
      settings,
    );
    tally.expectBothSides();
    expect(seenKinds).toEqual(new Set(['object', 'array', 'list', ...kinds.map(({ type }) => type.definition.kind)]));
    expect([...tally.codes]).toEqual(
      expect.arrayContaining([
        ...['required', 'format', 'range', 'precision', 'ambiguous', 'ensure', 'mustBeTrue', 'creditCard', 'pattern'],
        ...['min', 'max', 'greaterThan', 'lessThan', 'between', 'multipleOf', 'equals', 'notEquals', 'oneOf'],
        ...['minLength', 'maxLength', 'minItems', 'maxItems', 'unique'],
      ]),
    );
  });

  it('gives the same values and issues in the browser and through bind', async () => {
    const tally = new Tally();
    const checks = { free: (): boolean => true };
    const post = (init: RequestInit): Request => new Request('http://localhost/orders', { method: 'POST', ...init });
    await fc.assert(
      fc.asyncProperty(chances, async (chance) => {
        const form = anyForm(chance);
        const { type } = form;
        const copy = mirrored(type);
        for (const slips of [0, 0, 20]) {
          const options = anyOptions(chance);
          const data = formDataOf(chance, form, slips, options);
          const typed = tally.add(parse(copy, data, options));
          const posted = await bind(type, post({ body: data }), { ...options, checks });
          expect(verdictOf(type, posted)).toEqual(verdictOf(copy, typed));

          const json = anyJson(chance, form, slips) ?? null;
          const request = post({ body: JSON.stringify(json), headers: { 'content-type': 'application/json' } });
          const sent = await bind(type, request, { ...options, checks });
          expect(verdictOf(type, sent)).toEqual(verdictOf(copy, tally.add(t.fromJSON(copy, json, options))));
        }
      }),
      { ...settings, numRuns: Math.ceil(settings.numRuns / 2) },
    );
    tally.expectBothSides();
  });

  it('is exported as a schema that Ajv compiles, and that accepts every value the form accepts', () => {
    const ajv = addFormats(new Ajv2020({ strict: true, ownProperties: true, keywords: ['x-typedfield'] }));
    const tally = new Tally();
    let refusedByAjv = 0;
    fc.assert(
      fc.property(chances, (chance) => {
        const form = anyForm(chance);
        const { schema } = toJSONSchema(form.type);
        const validate = ajv.compile(schema);
        ajv.removeSchema(schema);
        for (const slips of [...slipShares, ...slipShares]) {
          const options = anyOptions(chance);
          const json = anyJson(chance, form, slips);
          const typed = parse(form.type, formDataOf(chance, form, slips, options), options);
          for (const result of [typed, t.fromJSON(form.type, json, options)].map((one) => tally.add(one))) {
            if (!result.ok) continue;
            const wire = t.toJSON(form.type, result.value);
            if (!validate(wire)) expect.fail(JSON.stringify({ errors: validate.errors, wire, schema }));
          }
          if (!validate(json)) refusedByAjv++;
        }
      }),
      settings,
    );
    tally.expectBothSides();
    // Half of the refused inputs were JSON. The standard keywords alone must catch most of those.
    expect(refusedByAjv).toBeGreaterThan(tally.refused / 4);
  });
});
