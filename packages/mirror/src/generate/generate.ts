import { isText, type JsonRecord } from '../json-schema/format/json.ts';
import type { Skipped } from '../json-schema/format/skipped.ts';
import { below } from '../json-schema/import/pointer.ts';
import { SchemaError } from '../json-schema/import/schema-error.ts';
import { type Form, listForms } from './list-forms.ts';
import { writeNotes } from './notes.ts';
import { FormReader, type ReadOptions } from './read-forms.ts';
import { call, comment, indented, literal, quoted } from './source-text.ts';
import { extras } from './write-kind.ts';
import { TypeWriter } from './write-type.ts';

export interface GenerateOptions extends ReadOptions {
  /** The forms to write, with all that they use. Without it, every one. */
  readonly only?: readonly string[] | undefined;
  /** The schemas that came from other files. */
  readonly neighbours?: readonly string[] | undefined;
}

export interface Generated {
  readonly code: string;
  /** In the order of the code. */
  readonly forms: readonly (Form & { readonly skipped: readonly Skipped[] })[];
}

function pick(forms: readonly Form[], only: readonly string[]): Form[] {
  const answersTo = ({ name, aliases }: Form, wanted: string): boolean => name === wanted || aliases.includes(wanted);
  const unknown = only.find((wanted) => !forms.some((form) => answersTo(form, wanted)));
  if (unknown === undefined) return forms.filter((form) => only.some((wanted) => answersTo(form, wanted)));
  const near = forms.filter(({ name }) => name.toLowerCase().includes(unknown.toLowerCase())).slice(0, 5);
  const advice =
    near.length > 0 ? `Did you mean ${near.map(({ name }) => name).join(', ')}?` : '--list shows the names.';
  throw new SchemaError('pointer', `The document has no schema or operation ${JSON.stringify(unknown)}. ${advice}`);
}

function writeExport(form: Form, reader: FormReader, writer: TypeWriter): string {
  const { name, operation, urlName } = form;
  const { type, skipped, route } = reader.read(form);
  const { code, notes } = writer.write(type, skipped);
  const value = code.includes('(') ? `/* @__PURE__ */ define(() =>\n${indented(code)},\n)` : code;
  return [
    ...(operation ? [comment(`The ${form.kind} of ${operation}`)] : []),
    ...writeNotes(notes),
    `export const ${name} = ${value};`,
    `export type ${name} = t.Infer<typeof ${name}>;`,
    ...(route
      ? [
          `export const ${urlName} = (value: ${name}): string =>\n${indented(call('t.toUrl', name, 'value', literal(route)))};`,
        ]
      : []),
  ].join('\n');
}

function writeHead(document: JsonRecord, writer: TypeWriter, definesAny: boolean): string {
  const { schema: title } = below({ schema: document, pointer: '#' }, 'info', 'title');
  const origin = isText(title) && title.trim() ? ` from "${title}"` : '';
  return [
    comment(`Written by "typedfield generate"${origin}. Run that again instead of editing this file.`),
    `import * as t from 'typedfield';`,
    ...[...writer.extras].sort().map((name) => `import { ${name} } from ${quoted(extras[name])};`),
    ...(definesAny
      ? [
          '',
          '// Lets a bundler leave out each type that is not imported.',
          'function define<Made>(make: () => Made): Made {\n  return make();\n}',
        ]
      : []),
  ].join('\n');
}

/** A TypeScript module with a type for each schema, request body and operation's parameters of an open document. */
export function generate(document: JsonRecord, { only, neighbours = [], ...options }: GenerateOptions = {}): Generated {
  const all = listForms(document, neighbours);
  if (all.length === 0) throw new SchemaError('invalid', 'The document has no schemas, request bodies or parameters.');
  const reader = new FormReader(document, all, options);
  const begun = new Set<Form>();
  const exports = new Map<Form, string>();
  const writer = new TypeWriter(reader, define);

  /** Writes a form after those that it uses. One that is still being written cannot be used by its name. */
  function define(form: Form): boolean {
    if (begun.has(form)) return exports.has(form);
    begun.add(form);
    exports.set(form, writeExport(form, reader, writer));
    return true;
  }
  for (const form of only ? pick(all, only) : all) define(form);

  const codes = [...exports.values()];
  const head = writeHead(
    document,
    writer,
    codes.some((code) => code.includes('*/ define(')),
  );
  return {
    code: `${[head, ...codes].join('\n\n')}\n`,
    forms: [...exports.keys()].map((form) => ({ ...form, skipped: reader.read(form).skipped })),
  };
}
