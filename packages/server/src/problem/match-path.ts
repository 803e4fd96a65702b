import type { Choice, Path, Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';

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

/** The cases of a variant, or else the one object, that a step of Pydantic's may stand for: `card`, `Card`, `list[Card]`. */
function branchesNamed(type: Type, step: string): readonly Type[] {
  const { fields = {}, cases } = partsOf(type);
  if (cases && Object.hasOwn(cases, step))
    return Object.entries(cases).flatMap(([name, one]) => (name === step ? [one] : []));
  if (findField(fields, step) !== undefined) return [];
  // The cast: only a choice has this option.
  const choicesOf = (field: Type): readonly Choice[] =>
    (field.definition.options as { choices?: Choice[] }).choices ?? [];
  const isTag = Object.values(fields).some((field) => choicesOf(field).some(({ value }) => `${value}` === step));
  return isTag || /^\p{Lu}|\[/u.test(step) ? [type] : [];
}

const furthest = (matches: readonly Match[]): Match | undefined =>
  matches.toSorted(
    (first, second) => second.path.length - first.path.length || first.rest.length - second.rest.length,
  )[0];

/**
 * Follows a server's steps through the type. Steps beyond a single field are dropped. If the steps are `branched`, one
 * before a group's member may name the branch of a union.
 */
export function matchPath(type: Type, steps: readonly string[], branched = false): Match {
  const { base, cases } = partsOf(type);
  if (base) return matchPath(base, steps, branched);
  const [first, ...others] = steps;
  const inBranch = branched && first !== undefined ? branchesNamed(type, first) : [];
  const matchIn = (group: Type, within: readonly string[]): Match[] =>
    Object.values(partsOf(group).cases ?? { group }).map((one) => matchMember(one, within, branched));
  const skipping = inBranch
    .flatMap((branch) => matchIn(branch, others))
    .filter(({ path, rest }) => path.length > 0 || (cases && rest.length === 0));
  return furthest(skipping.length > 0 ? skipping : matchIn(type, steps)) ?? { path: [], rest: steps };
}

function matchMember(type: Type, steps: readonly string[], branched: boolean): Match {
  const { fields, item } = partsOf(type);
  // A field's own name may hold a dot.
  const [step, ...others] = fields && Object.hasOwn(fields, steps.join('.')) ? [steps.join('.')] : steps;
  if (step === undefined || !(fields ?? item)) return { path: [], rest: [] };

  const key = fields ? findField(fields, step) : /^\d{1,9}$/.test(step) ? Number(step) : undefined;
  const member = key === undefined ? undefined : (fields?.[key] ?? item);
  if (key === undefined || !member) return { path: [], rest: steps };
  const { path, rest } = matchPath(member, others, branched);
  return { path: [key, ...path], rest };
}
