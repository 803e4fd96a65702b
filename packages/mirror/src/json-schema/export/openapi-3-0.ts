import type { Json } from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import type { JSONSchema } from '../format/json.ts';

// The casts in this file: the schema was written by `toJSONSchema`.

function writeType({ type, ...schema }: JSONSchema): JSONSchema {
  if (type === undefined) return schema;
  const types = [type].flat() as string[];
  const named = types.find((name) => name !== 'null');
  // `nullable` needs a type beside it, and an array needs `items`.
  if (named === undefined) return { ...schema, type: 'string', nullable: true, enum: [null] };
  return {
    type: named,
    ...(types.includes('null') && { nullable: true }),
    ...(named === 'array' && { items: {} }),
    ...schema,
  };
}

/** Of an inclusive and an exclusive bound, the tighter one stays. */
function writeBound(given: JSONSchema, inclusive: string, exclusive: string, direction: 1 | -1): JSONSchema {
  const { [exclusive]: bound, ...schema } = given;
  if (typeof bound !== 'number') return given;
  const other = schema[inclusive];
  const isLooser = typeof other === 'number' && (other - bound) * direction > 0;
  return isLooser ? schema : { ...schema, [inclusive]: bound, [exclusive]: true };
}

function writeCondition({ if: test, then, else: otherwise, ...schema }: JSONSchema): JSONSchema {
  if (test === undefined) return schema;
  const implications = [
    ...(then === undefined ? [] : [{ anyOf: [{ not: test }, then] }]),
    ...(otherwise === undefined ? [] : [{ anyOf: [test, otherwise] }]),
  ];
  return { ...schema, allOf: [...((schema.allOf ?? []) as Json[]), ...implications] };
}

function writeMember(keyword: string, value: Json): [string, Json] {
  if (keyword === 'const') return ['enum', [value]];
  if (['allOf', 'anyOf', 'oneOf'].includes(keyword)) return [keyword, (value as JSONSchema[]).map(toOpenApi30)];
  if (keyword === 'properties') {
    const members = Object.entries(value as Record<string, JSONSchema>);
    return [keyword, Object.fromEntries(members.map(([name, member]) => [name, toOpenApi30(member)]))];
  }
  const isSchema = ['items', 'not', 'if', 'then', 'else'].includes(keyword) && isRecord(value);
  return [keyword, isSchema ? toOpenApi30(value as JSONSchema) : value];
}

/** An exported schema in the dialect of OpenAPI 3.0, which has no type `null`, no `const` and no `if`. */
export function toOpenApi30(schema: JSONSchema): JSONSchema {
  const members = Object.entries(schema).filter(([keyword]) => keyword !== '$schema');
  const inner: JSONSchema = Object.fromEntries(members.map(([keyword, value]) => writeMember(keyword, value)));
  const bounded = writeBound(writeBound(inner, 'minimum', 'exclusiveMinimum', 1), 'maximum', 'exclusiveMaximum', -1);
  return writeCondition(writeType(bounded));
}
