import { z } from '@hono/zod-openapi';

export const size = z.enum(['s', 'm', 'l']);

/** The order of the two servers that validate with Zod. */
export const order = z.object({
  name: z
    .string()
    .min(2)
    .max(20)
    .refine((name) => name !== 'admin', 'This name is taken.'),
  note: z.string().max(30),
  email: z.email(),
  site: z.url().optional(),
  code: z
    .string()
    .regex(/^[a-z]+$/i)
    .optional(),
  age: z.int().min(18).max(120).nullable(),
  price: z.number().positive().max(9999.99),
  day: z.iso.date(),
  at: z.iso.datetime().optional(),
  size: size.default('m'),
  tags: z.array(z.string().min(1).max(5)).max(3),
  lines: z.array(z.object({ id: z.int().optional(), qty: z.int().min(1).max(99) })).min(1),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string().regex(/^\d{16}$/) }),
    z.object({ method: z.literal('bank'), iban: z.string().min(15) }),
  ]),
  attrs: z.record(z.string(), z.string()).optional(),
});
