import type { Json, Rule } from '@typedfield/core';
import type { JSONSchema } from '../format/json.ts';

const tighter: Readonly<Record<string, (first: number, second: number) => number>> = {
  minimum: Math.max,
  exclusiveMinimum: Math.max,
  minLength: Math.max,
  minItems: Math.max,
  maximum: Math.min,
  exclusiveMaximum: Math.min,
  maxLength: Math.min,
  maxItems: Math.min,
};

export const refusesBlank = ({ code }: Rule<never>): boolean => code === 'required' || code === 'mustBeTrue';

/** One schema that demands what all of these do. Of two bounds the tighter stays; other repeats go under `allOf`. */
export function combineKeywords(parts: readonly JSONSchema[]): JSONSchema {
  const schema: JSONSchema = {};
  const allOf: JSONSchema[] = [];
  for (const part of parts) {
    const clashes = Object.keys(part).some((keyword) => keyword in schema && !tighter[keyword]);
    if (clashes) allOf.push(part);
    else {
      for (const [keyword, value] of Object.entries(part)) {
        schema[keyword] = tighter[keyword]?.(Number(schema[keyword] ?? value), Number(value)) ?? value;
      }
    }
  }
  return allOf.length > 0 ? { ...schema, allOf } : schema;
}

/** Lets `null` through. Keywords that are about one JSON type pass it by as they are. */
export function allowingNull(schema: JSONSchema): JSONSchema {
  // The casts: these keywords were written by this module's callers.
  const { type, enum: values, anyOf, allOf } = schema as Partial<Record<string, Json[]>>;
  const widened = { ...schema };
  if (type) widened.type = [type, 'null'];
  else if (anyOf?.every((branch) => (branch as JSONSchema).type)) widened.anyOf = [...anyOf, { type: 'null' }];
  if (values) widened.enum = [...values, null];
  if (allOf) widened.allOf = allOf.map((part) => allowingNull(part as JSONSchema));
  return widened;
}
