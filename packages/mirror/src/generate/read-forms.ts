import { text, Type } from '@typedfield/core';
import type { JsonRecord } from '../json-schema/format/json.ts';
import { leavesOf } from '../json-schema/import/merge-union.ts';
import { type Imported, type ImportOptions, readDocument } from '../json-schema/import/read-document.ts';
import { readType } from '../json-schema/import/read-type.ts';
import { SchemaError } from '../json-schema/import/schema-error.ts';
import type { Scope } from '../json-schema/import/scope.ts';
import type { Form } from './list-forms.ts';

/** With these, `fromJSONSchema` gives at run time the types that are generated. */
const generatorOptions = {
  variants: true,
  strictFormats: true,
  allowEmpty: true,
} as const satisfies ImportOptions;

/** Those that are left to the user. */
export type ReadOptions = Pick<ImportOptions, 'anyScheme' | 'limits'>;

// Only its name and options are written, so the generator does not need libphonenumber-js.
const phone = (options: object): Type => new Type('phone', options, text().codec);

/** Imports the forms of one document, each once, and remembers which named schemas each type was read from. */
export class FormReader {
  private readonly imported = new Map<Form, Imported>();
  private readonly byHome: ReadonlyMap<string, Form>;
  /** By codec, which is what the copies of a type have in common. */
  private readonly sources = new WeakMap<object, readonly Form[]>();
  private readonly document: JsonRecord;
  private readonly options: ImportOptions;

  constructor(document: JsonRecord, forms: readonly Form[], options: ReadOptions) {
    this.document = document;
    this.options = { ...generatorOptions, ...options, types: { phone } };
    this.byHome = new Map(forms.flatMap((form) => form.homes.map((home) => [home, form] as const)));
  }

  private readonly watch: Scope['read'] = (shape, scope) => {
    const type = readType(shape, scope);
    const parts = [shape, ...shape.unions.flatMap(leavesOf)].flatMap((one) => one.parts);
    if (type)
      this.sources.set(
        type.codec,
        parts.flatMap(({ pointer }) => this.byHome.get(pointer) ?? []),
      );
    return type;
  };

  read(form: Form): Imported {
    const { document, options, imported } = this;
    try {
      const result = imported.get(form) ?? readDocument(document, { ...options, pointer: form.pointer }, this.watch);
      imported.set(form, result);
      return result;
    } catch (cause) {
      if (!(cause instanceof SchemaError)) throw cause;
      throw new SchemaError(cause.code, `${form.name}: ${cause.message}`, { cause });
    }
  }

  /** The named schemas behind a type, outermost first. For a variant, those of its cases too. */
  sourcesOf(type: Type): readonly Form[] {
    return this.sources.get(type.codec) ?? [];
  }
}
