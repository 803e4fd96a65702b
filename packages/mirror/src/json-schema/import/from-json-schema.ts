import { type Fields, object, type ObjectType, type Type } from '@typedfield/core';
import type { JsonRecord } from '../format/json.ts';
import { type Skipped, withoutRepeats } from '../format/skipped.ts';
import { type SchemaLimits, withDefaults } from './limits.ts';
import { isApiDescription, openDocument } from './open-document.ts';
import { type Located, resolvePointer } from './pointer.ts';
import { readType } from './read-type.ts';
import { messageOf, SchemaError } from './schema-error.ts';
import type { Scope } from './scope.ts';
import { shapeOf } from './shape.ts';

export interface ImportOptions {
  /** Which schema of the document to import, such as `#/components/schemas/Order`. Without it, the root. */
  readonly pointer?: string | undefined;
  /** The types that a document can only name: `{ phone }` from `typedfield/phone`, and `custom` types by their `name`. */
  readonly types?: Readonly<Record<string, Type | ((options: never) => Type)>> | undefined;
  /** Reads a union of objects that a property tells apart as a `variant`, in place of one object with all their fields. */
  readonly variants?: boolean | undefined;
  readonly limits?: SchemaLimits | undefined;
}

type SingleValue = string | number | bigint | boolean | Date | Blob | readonly unknown[];

type FieldsOf<Value> = string extends keyof Value
  ? Fields
  : { readonly [Name in keyof Value & string]: Type<Value[Name]> };

/** A type that was read from a schema, and what of the schema it does not check. */
export interface ImportedSchema<Value = Record<string, unknown>> {
  readonly type: [NonNullable<Value>] extends [SingleValue]
    ? Type<Value>
    : ObjectType<FieldsOf<NonNullable<Value>>, Value>;
  readonly skipped: readonly Skipped[];
}

function pick(document: JsonRecord, pointer = '#'): Located {
  const picked = resolvePointer(document, pointer);
  const advice = "Give a pointer such as '#/components/schemas/Order'; listSchemas() lists them.";
  if (!picked) throw new SchemaError('pointer', `There is no schema at ${pointer}. ${advice}`);
  if (picked.schema === document && isApiDescription(document)) {
    throw new SchemaError('pointer', `An OpenAPI document holds many schemas. ${advice}`);
  }
  return picked;
}

/** The core refuses some definitions, such as a rule that names a field which was left out. */
function readRoot(root: Located, scope: Scope): Type {
  try {
    const shape = shapeOf([root], scope.source);
    const type = readType(shape, scope) ?? object({});
    return shape.nullable && !type.definition.skipRules ? type.optional() : type;
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    throw new SchemaError('invalid', `The schema at ${root.pointer} cannot be read. ${messageOf(cause)}`, { cause });
  }
}

/**
 * Makes a type from a JSON Schema or an OpenAPI document, parsed or as JSON text, or from a Standard JSON Schema such
 * as Zod's. What it cannot check is listed in `skipped`; a document that cannot be read throws a `SchemaError`.
 * `Value` is your word for what the schema describes: nothing verifies it.
 *
 * @example const { type, skipped } = fromJSONSchema<Order>(openApi, { pointer: '#/components/schemas/Order' });
 */
export function fromJSONSchema<Value = Record<string, unknown>>(
  document: unknown,
  { pointer, types = {}, variants = false, limits: given }: ImportOptions = {},
): ImportedSchema<Value> {
  const limits = withDefaults(given);
  const source = { document: openDocument(document, limits), limits, spent: { parts: 0 } };
  const scope: Scope = { source, types, variants, skipped: [], path: [], ancestors: [], read: readType };
  const type = readRoot(pick(source.document, pointer), scope);
  const skipped = withoutRepeats(scope.skipped);
  // The cast: only the caller can know the value type of a document that arrives at run time.
  return { type: type as ImportedSchema<Value>['type'], skipped };
}
