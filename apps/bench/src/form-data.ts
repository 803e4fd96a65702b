import { parseWithZod } from '@conform-to/zod/v4';
import * as t from 'typedfield';
import * as v from 'valibot';
import * as z from 'zod';
import { type Race, seeded } from './race.ts';

// Twenty fields, in texts that every library can read: the peers know no locales.
const counts = { text: 6, email: 2, count: 4, amount: 3, day: 2, size: 2, tick: 1 };
const sizes = ['small', 'medium', 'large'] as const;

type Kind = keyof typeof counts;

const fields = Object.entries(counts).flatMap(([kind, count]) =>
  Array.from({ length: count }, (_, index) => [`${kind}${index}`, kind as Kind] as const),
);

const shape = <Field>(byKind: Record<Kind, Field>): Record<string, Field> =>
  Object.fromEntries(fields.map(([name, kind]) => [name, byKind[kind]]));

const ours = t.object(
  shape<t.Type>({
    text: t.text().check(t.maxLength(50)),
    email: t.email(),
    count: t.int32().check(t.between(1, 1000)),
    amount: t.decimal({ scale: 2 }).check(t.min(0)),
    day: t.date(),
    size: t.choice(sizes),
    tick: t.boolean(),
  }),
);

const zodFields = {
  text: z.string().trim().min(1).max(50),
  email: z.email(),
  count: z.coerce.number().int().min(1).max(1000),
  amount: z.coerce.number().min(0),
  day: z.iso.date(),
  size: z.enum(sizes),
  tick: z.coerce.boolean(),
};
const zod = z.object(shape<z.ZodType>(zodFields));
const conform = z.object(
  shape<z.ZodType>({
    ...zodFields,
    count: z.number().int().min(1).max(1000),
    amount: z.number().min(0),
    tick: z.boolean(),
  }),
);

const valibot = v.object(
  shape<v.GenericSchema>({
    text: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(50)),
    email: v.pipe(v.string(), v.email()),
    count: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(1000)),
    amount: v.pipe(v.string(), v.toNumber(), v.minValue(0)),
    day: v.pipe(v.string(), v.isoDate()),
    size: v.picklist(sizes),
    tick: v.pipe(v.string(), v.toBoolean()),
  }),
);

export function formData(): Race<FormData> {
  const random = seeded(3);
  const word = (): string => (36 ** 4 + random(36 ** 6)).toString(36);
  const make: Record<Kind, () => string | number | boolean> = {
    text: () => `${word()} ${word()}`,
    email: () => `${word()}@${word()}.example`,
    count: () => 1 + random(1000),
    amount: () => random(1e6) / 100,
    day: () => new Date(random(2e4) * 864e5).toISOString().slice(0, 10),
    size: () => sizes[random(3)] ?? '',
    tick: () => true,
  };
  const cases = Array.from({ length: 3000 }, () => {
    const value = Object.fromEntries(fields.map(([name, kind]) => [name, make[kind]()]));
    const data = new FormData();
    for (const [name, member] of Object.entries(value)) data.append(name, member === true ? 'on' : `${member}`);
    return [data, value] as const;
  });
  const english = { locale: 'en-US' };
  const withFloats = ({ value }: { value: Record<string, unknown> }): unknown =>
    Object.fromEntries(fields.map(([name, kind]) => [name, kind === 'amount' ? Number(value[name]) : value[name]]));
  return {
    name: 'Read and check a 20-field FormData',
    target: 1,
    cases,
    runners: [
      { name: 'typedfield', run: (data) => ours.parse(data, english), normalize: withFloats },
      { name: 'Zod 4 with coercion', run: (data) => zod.safeParse(Object.fromEntries(data)).data },
      { name: 'Valibot', run: (data) => v.safeParse(valibot, Object.fromEntries(data)).output },
      {
        name: 'Conform with Zod 4',
        run: (data) => parseWithZod(data, { schema: conform }),
        normalize: ({ value }: { value: unknown }) => value,
      },
    ],
  };
}
