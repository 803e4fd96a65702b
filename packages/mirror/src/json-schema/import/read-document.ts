import { object, type Route, type Type } from '@typedfield/core';
import type { JsonRecord } from '../format/json.ts';
import { type Skipped, withoutRepeats } from '../format/skipped.ts';
import { type SchemaLimits, withDefaults } from './limits.ts';
import { isApiDescription } from './open-document.ts';
import { parametersAt } from './parameters.ts';
import { type Located, resolvePointer } from './pointer.ts';
import { readType } from './read-type.ts';
import { shapeOf } from './resolve-shape.ts';
import { messageOf, SchemaError } from './schema-error.ts';
import type { Scope } from './scope.ts';

export interface ImportOptions {
  /** Which schema of the document to import, such as `#/components/schemas/Order`, or an operation for its parameters. Without it, the root. */
  readonly pointer?: string | undefined;
  /** The types that a document can only name: `{ phone }` from `typedfield/phone`, and `custom` types by their `name`. */
  readonly types?: Readonly<Record<string, Type | ((options: never) => Type)>> | undefined;
  /** Reads a union of objects that a property tells apart as a `variant`, in place of one object with all their fields. */
  readonly variants?: boolean | undefined;
  /** Refuses `ann@gmail`, `jörg@example.org` and `htp://…` under the formats `email` and `uri`, and reads `password` as one. */
  readonly strictFormats?: boolean | undefined;
  /** With `strictFormats`, lets a URL have any scheme, as Ajv and Zod do. That includes `javascript:`. */
  readonly anyScheme?: boolean | undefined;
  /** Lets a required string be left empty if no keyword refuses `''`, and takes white space alone as text. */
  readonly allowEmpty?: boolean | undefined;
  readonly limits?: SchemaLimits | undefined;
}

export interface Imported {
  readonly type: Type;
  readonly skipped: readonly Skipped[];
  readonly route?: Route;
}

function pick(document: JsonRecord, pointer: string): Located {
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
    const type = scope.read(shape, scope) ?? object({});
    return shape.nullable && !type.definition.skipRules ? type.optional() : type;
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    throw new SchemaError('invalid', `The schema at ${root.pointer} cannot be read. ${messageOf(cause)}`, { cause });
  }
}

/** Imports one schema of a document that is open already. The generator watches the reading through `read`. */
export function readDocument(document: JsonRecord, options: ImportOptions, read: Scope['read'] = readType): Imported {
  const {
    pointer = '#',
    types = {},
    variants = false,
    strictFormats = false,
    anyScheme = false,
    allowEmpty = false,
  } = options;
  const source = { document, limits: withDefaults(options.limits), spent: { parts: 0 } };
  const parameters = parametersAt(document, pointer);
  const skipped = [...(parameters?.skipped ?? [])];
  const scope: Scope = {
    source,
    types,
    variants,
    strictFormats,
    anyScheme,
    allowEmpty,
    skipped,
    path: [],
    ancestors: [],
    read,
  };
  const type = readRoot(parameters?.schema ?? pick(document, pointer), scope);
  return { type, skipped: withoutRepeats(skipped), ...(parameters?.route && { route: parameters.route }) };
}
