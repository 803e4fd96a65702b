import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export interface Bundle {
  readonly name: string;
  /** In bytes, min+gzip. */
  readonly budget: number;
  readonly source: string;
  readonly peer?: { readonly name: string; readonly source: string };
}

export const bundles: readonly Bundle[] = [
  {
    name: 'int32 alone',
    budget: 5000,
    source: `import * as t from 'typedfield'; export const count = t.int32();`,
  },
  {
    name: 'useTypedField with money and a rule',
    budget: 12_000,
    source: `
      import * as t from 'typedfield';
      import { useTypedField } from 'typedfield/react';
      const price = t.money({ currency: 'EUR' }).check(t.min('0.01'));
      export const Price = () => <input {...useTypedField(price, { locale: 'de-DE' }).inputProps} />;`,
  },
  {
    name: 'A five-field form with the summary',
    budget: 25_000,
    source: `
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
      );`,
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

export interface Measured {
  readonly bytes: number;
  /** The minified bytes that each file adds. */
  readonly files: Readonly<Record<string, number>>;
}

/** Bundles a source as an app would, leaving out React and react-hook-form. */
export async function measure(contents: string): Promise<Measured> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    jsx: 'automatic',
    external: ['react', 'react-dom', 'react-hook-form'],
    metafile: true,
    write: false,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    bytes: gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length,
    files: Object.fromEntries(
      inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file, input]) => [file, input.bytesInOutput]),
    ),
  };
}
