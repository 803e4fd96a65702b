import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Type } from '@typedfield/core';
import type { JSONSchema } from '../format/json.ts';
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
    throw new RangeError(`The target "${target}" is not supported. Use "draft-2020-12" or "draft-07".`);
  }
  return { '~standard': { ...type['~standard'], jsonSchema: { input: convert, output: convert } } };
}
