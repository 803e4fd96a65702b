import { fileURLToPath } from 'node:url';
// Node's own zlib gives other sizes on other processors and versions.
import { gzip } from 'pako';
import { build } from 'rolldown';

export interface Bundle {
  readonly name: string;
  /** In bytes, min+gzip. */
  readonly budget: number;
  /** On a bundle that misses its budget: the size that it may not outgrow meanwhile. */
  readonly ceiling?: number;
  readonly source: string;
  readonly peer?: { readonly name: string; readonly source: string };
}

const fiveFields = `
  import * as t from 'typedfield';
  import { TypedField, TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
  const order = t.object({
    name: t.text().check(t.maxLength(50)),
    email: t.email(),
    quantity: t.int32().check(t.min(1)),
    price: t.money({ currency: 'EUR' }),
    delivery: t.date(),
  });
  export const Order = ({ save }) => (
    <TypedForm form={useTypedForm(order)} onSubmit={save}>
      <ValidationSummary />
      {Object.keys(order.fields).map((name) => <TypedField name={name} label={name} />)}
    </TypedForm>
  );`;

export const bundles: readonly Bundle[] = [
  {
    name: 'int32 alone',
    budget: 6000,
    source: `import * as t from 'typedfield'; export const count = t.int32();`,
  },
  {
    name: 'useTypedField with money and a rule',
    budget: 15_000,
    ceiling: 17_000,
    source: `
      import * as t from 'typedfield';
      import { useTypedField } from 'typedfield/react';
      const price = t.money({ currency: 'EUR' }).check(t.min('0.01'));
      export const Price = () => <input {...useTypedField(price, { locale: 'de-DE' }).inputProps} />;`,
  },
  {
    name: 'A five-field form with a date and the summary',
    budget: 36_000,
    ceiling: 45_500,
    source: fiveFields,
    peer: {
      name: 'Zod, its resolver and react-number-format',
      source: `
        import * as z from 'zod';
        import { zodResolver } from '@hookform/resolvers/zod';
        export { NumericFormat, PatternFormat } from 'react-number-format';
        export const resolver = zodResolver(z.object({
          name: z.string().max(50),
          email: z.email(),
          quantity: z.int().min(1),
          price: z.number(),
          delivery: z.iso.date(),
        }));`,
    },
  },
];

/** Measured for the manual. */
export const otherBundles: readonly Pick<Bundle, 'name' | 'source'>[] = [
  { name: 'The form with a checkbox for the date', source: fiveFields.replace('t.date()', 't.boolean()') },
  {
    name: 'A form through fromJSONSchema',
    source: `
      import { fromJSONSchema } from 'typedfield/json-schema';
      export { TypedField, TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
      export const typeOf = (schema) => fromJSONSchema(schema).type;`,
  },
];

export interface Measured {
  readonly bytes: number;
  /** The files that some code was taken from. */
  readonly files: readonly string[];
}

const entry = fileURLToPath(new URL('entry.jsx', import.meta.url));

/** Bundles a source with Rolldown, as Vite does for an app, leaving out React and react-hook-form. */
export async function measure(source: string, neighbours: Readonly<Record<string, string>> = {}): Promise<Measured> {
  const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
  const sources = new Map([
    [entry, source],
    ...Object.entries(neighbours).map(([name, code]) => [pathOf(name), code] as const),
  ]);
  const resolveId = (id: string): string | null =>
    id === entry ? id : Object.hasOwn(neighbours, id) ? pathOf(id) : null;
  const { output } = await build({
    input: entry,
    plugins: [{ name: 'entry', resolveId, load: (id) => sources.get(id) }],
    external: /^react(-dom|-hook-form)?(\/|$)/,
    logLevel: 'silent',
    output: { minify: true, comments: false },
    write: false,
  });
  const [{ code, modules }] = output;
  const files = Object.keys(modules).filter((file) => modules[file]?.renderedLength);
  return { bytes: gzip(code, { level: 9 }).length, files };
}
