import { memberType, splitReference } from '../rules/references.ts';
import { type Condition, isReference, type Reference, type Rule } from '../rules/rule.ts';
import { guardedRules, innerTypes } from '../rules/rules-within.ts';
import type { Type } from '../type/type.ts';
import { partsOf } from '../type/parts.ts';

/** A place where a rule names a field. `rules` are those of a condition, which must suit that field. */
interface Use {
  readonly path: string;
  readonly up: number;
  readonly names: readonly string[];
  readonly rules: readonly Rule<never>[] | undefined;
}

function usesOfReference({ source, name }: Reference, rules?: Use['rules']): Use[] {
  const [up, names] = splitReference(name);
  return source === 'field' ? [{ path: name, up, names, rules }] : [];
}

const usesOfCondition = ({ reference, rules, conditions = [] }: Condition): Use[] =>
  reference ? usesOfReference(reference, rules) : conditions.flatMap(usesOfCondition);

const usesOfRule = (rule: Rule<never>): Use[] => [
  ...Object.values(rule.params).flatMap((param) => (isReference(param) ? usesOfReference(param) : [])),
  ...(rule.params.condition ? usesOfCondition(rule.params.condition as Condition) : []),
  ...guardedRules(rule).flatMap(usesOfRule),
];

const baseOf = (type: Type & { base?: Type }): Type => (type.base ? baseOf(type.base) : type);

function verifyUse(use: Use, object: Type, type = object, names = use.names): void {
  const { path, rules } = use;
  const [name, ...rest] = names;
  const base = baseOf(type);
  if (name === undefined) {
    if (!rules && use.names.includes('*'))
      throw new RangeError(`field('${path}') names many rows. Use * only in a condition.`);
    return rules?.forEach((rule) => rule.verify?.(base));
  }
  const parts = partsOf(base);
  if (parts.inAnyCase) return parts.inAnyCase((one) => verifyUse(use, object, one, names));
  const member = memberType(base, name);
  if (!member) {
    const known = Object.keys(partsOf(object).fields ?? {}).join(', ');
    throw new RangeError(
      `field('${path}') names no field. Use one of: ${known}; or start with ../ for the object around this one.`,
    );
  }
  verifyUse(use, object, member, rest);
}

/** Throws if a rule names a field that its object lacks. Gives the uses that lead out of the type. */
export function verifyReferences(type: Type): Use[] {
  const { rules, skipRules } = type.definition;
  const inner = innerTypes(type).flatMap(verifyReferences);
  // A variant and its cases are one object, so what leads out of a case has left the variant too.
  const outside = 'cases' in type ? inner.splice(0) : [];
  const uses = [
    ...rules.flatMap(usesOfRule),
    ...(typeof skipRules === 'object' ? usesOfCondition(skipRules) : []),
    ...inner,
  ];
  if (!('fields' in type)) return uses;
  for (const use of uses) if (use.up === 0) verifyUse(use, type);
  return [...outside, ...uses.filter(({ up }) => up > 0).map((use) => ({ ...use, up: use.up - 1 }))];
}
