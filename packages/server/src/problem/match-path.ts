import type { Path, Type } from '@typedfield/core';

type Shape = Type & { fields?: Readonly<Record<string, Type>>; item?: Type; base?: Type };

export interface Match {
  /** As far as the steps lead in the type. */
  readonly path: Path;
  /** The steps that name no member of the group at `path`. */
  readonly rest: readonly string[];
}

/** The same for `UnitPrice`, `unitPrice`, `unit_price` and `unit-price`. */
export const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

function findField(fields: Readonly<Record<string, Type>>, step: string): string | undefined {
  if (Object.hasOwn(fields, step)) return step;
  const folded = fold(step);
  // Rails and JSON:API speak of `items_attributes` for `items`, and of `customer` for `customerId`.
  for (const wanted of [folded, folded.replace(/attributes$/, ''), `${folded}id`]) {
    const [name, second] = Object.keys(fields).filter((candidate) => fold(candidate) === wanted);
    if (name !== undefined) return second === undefined ? name : undefined;
  }
  return undefined;
}

/** Follows a server's steps through the type. Steps beyond a single field, such as a union's branch, are dropped. */
export function matchPath(type: Shape, steps: readonly string[]): Match {
  const { fields, item, base } = type;
  if (base) return matchPath(base, steps);
  // A field's own name may hold a dot.
  const [step, ...others] = fields && Object.hasOwn(fields, steps.join('.')) ? [steps.join('.')] : steps;
  if (step === undefined || !(fields ?? item)) return { path: [], rest: [] };

  const key = fields ? findField(fields, step) : /^\d{1,9}$/.test(step) ? Number(step) : undefined;
  const member = key === undefined ? undefined : (fields?.[key] ?? item);
  if (key === undefined || !member) return { path: [], rest: steps };
  const { path, rest } = matchPath(member, others);
  return { path: [key, ...path], rest };
}
