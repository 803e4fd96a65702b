import type { Fields, ObjectType, Route, Type } from '@typedfield/core';
import type { Skipped } from '../format/skipped.ts';
import { withDefaults } from './limits.ts';
import { openDocument } from './open-document.ts';
import { type ImportOptions, readDocument } from './read-document.ts';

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
  /** For an operation's parameters: what `toUrl` needs to write them. */
  readonly route?: Route;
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
  options: ImportOptions = {},
): ImportedSchema<Value> {
  const limits = withDefaults(options.limits);
  // The cast: only the caller can know the value type of a document that arrives at run time.
  return readDocument(openDocument(document, limits), { ...options, limits }) as ImportedSchema<Value>;
}
