import type { Json, Type, VariantType } from '@typedfield/core';
import type { JSONSchema } from '../format/json.ts';
import { choicesOf } from '../format/parts.ts';

export interface VariantWriter {
  /** The schema of a case, and that of a member. */
  writeCase(type: Type): JSONSchema;
  writeMember(name: string, type: Type): JSONSchema;
  readonly nullable: boolean;
  /** The rules may be switched off, so the key may be blank. */
  readonly muted: boolean;
}

function keyValue(key: Type, name: string): Json {
  const choices = choicesOf(key);
  return choices ? (choices.find(({ value }) => `${value}` === name)?.value ?? name) : name === 'true';
}

/** A `oneOf` with an object for each case, in which the key is a `const`. The key's own type stands beside it. */
export function variantKeywords({ key, cases, keyType }: VariantType, writer: VariantWriter): JSONSchema {
  const fallback = keyType.definition.default;
  const oneOf = Object.entries(cases).map(([name, type]): JSONSchema => {
    const value = keyValue(keyType, name);
    const schema = writer.writeCase(type);
    // The casts: `writeCase` has written an object.
    const properties = { ...(schema.properties as JSONSchema), [key]: { const: value } };
    const others = ((schema.required ?? []) as string[]).filter((member) => member !== key);
    const required = value === fallback ? others : [key, ...others];
    return { ...schema, type: 'object', properties, ...(required.length > 0 && { required }) };
  });
  if (writer.muted && fallback === undefined) oneOf.push({ type: 'object', properties: { [key]: { type: 'null' } } });
  if (writer.nullable) oneOf.push({ type: 'null' });
  return { properties: { [key]: writer.writeMember(key, keyType) }, oneOf };
}
