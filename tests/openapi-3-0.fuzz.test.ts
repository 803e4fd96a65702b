import { openapiV3 } from '@apidevtools/openapi-schemas';
import { Ajv2020 } from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromJSONSchema, toJSONSchema, toStandardJSONSchema } from '../packages/mirror/src/json-schema/index.ts';
import { chances } from './testing/chance.ts';
import { anyForm } from './testing/forms.ts';
import { anyJson } from './testing/inputs.ts';
import { suppliedTypes } from './testing/kinds.ts';

test('the target openapi-3.0 is valid there, judges as 2020-12 does, and imports as the same type', () => {
  const settings = { strict: false, ownProperties: true };
  const [old, recent] = [addFormats(new Ajv04(settings)), addFormats(new Ajv2020(settings))];
  const isOpenApi = old.compile(openapiV3 as object);
  const verdicts = new Set<boolean>();
  const property = fc.property(chances, (chance) => {
    const form = anyForm(chance);
    const { schema } = toJSONSchema(form.type);
    const written = toStandardJSONSchema(form.type)['~standard'].jsonSchema.input({ target: 'openapi-3.0' });
    const document = {
      openapi: '3.0.3',
      info: { title: '', version: '' },
      paths: {},
      components: { schemas: { written } },
    };
    expect(isOpenApi(document) || isOpenApi.errors).toBe(true);
    const { type } = fromJSONSchema(document, { pointer: '#/components/schemas/written', types: suppliedTypes });
    expect(toJSONSchema(type).schema).toEqual(schema);
    const [judgeOld, judgeRecent] = [old.compile(written), recent.compile(schema)];
    for (const slips of [0, 0, 10, 40]) {
      const json = anyJson(chance, form, slips);
      verdicts.add(judgeRecent(json));
      expect(judgeOld(json)).toBe(judgeRecent(json));
    }
  });
  fc.assert(property, { seed: 30, numRuns: 100, endOnFailure: true });
  expect(verdicts.size).toBe(2);
});
