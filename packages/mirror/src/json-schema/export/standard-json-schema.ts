import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { fromJSON, type Result, type Type } from '@typedfield/core';
import type { JSONSchema } from '../format/json.ts';
import { toOpenApi30 } from './openapi-3-0.ts';
import { toJSONSchema } from './to-json-schema.ts';

/**
 * Wraps a type as a Standard Schema that is also a Standard JSON Schema, for libraries that generate OpenAPI or tool
 * descriptions. `input` and `output` both describe the wire form.
 */
export function toStandardJSONSchema<Value>(type: Type<Value>): StandardSchemaV1<Value> & StandardJSONSchemaV1<Value> {
  function convert({ target }: StandardJSONSchemaV1.Options): JSONSchema {
    const { schema } = toJSONSchema(type);
    if (target === 'draft-2020-12') return schema;
    // Every keyword that is written means the same in draft 7.
    if (target === 'draft-07') return { ...schema, $schema: 'http://json-schema.org/draft-07/schema#' };
    if (target === 'openapi-3.0') return toOpenApi30(schema);
    throw new RangeError(`The target "${target}" is not supported. Use "draft-2020-12", "draft-07" or "openapi-3.0".`);
  }
  const standard = type['~standard'];
  // What the JSON Schema describes is read as the wire form, even if it could be a value too.
  const validate: typeof standard.validate = (input, options) => {
    const fromWire = fromJSON(type, input, options?.libraryOptions);
    if (fromWire.ok) return fromWire;
    // The cast: a type validates at once.
    const either = standard.validate(input, options) as Result<Value>;
    return !either.ok && either.issues.some(({ params }) => params.reason === 'wire') ? fromWire : either;
  };
  return { '~standard': { ...standard, validate, jsonSchema: { input: convert, output: convert } } };
}
