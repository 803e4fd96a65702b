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

function verifyUse({ path, names, rules }: Use, object: Type): void {
  const target = names.reduce<Type | undefined>((type, name) => type && memberType(baseOf(type), name), object);
  if (!target) {
    const known = Object.keys(partsOf(object).fields ?? {}).join(', ');
    throw new RangeError(
      `field('${path}') names no field. Use one of: ${known}; or start with ../ for the object around this one.`,
    );
  }
  if (!rules && names.includes('*'))
    throw new RangeError(`field('${path}') names many rows. Use * only in a condition.`);
  for (const rule of rules ?? []) rule.verify?.(baseOf(target));
}

/** Throws if a rule names a field that its object lacks. Gives the uses that lead out of the type. */
export function verifyReferences(type: Type): Use[] {
  const { rules, skipRules } = type.definition;
  const uses = [
    ...rules.flatMap(usesOfRule),
    ...(typeof skipRules === 'object' ? usesOfCondition(skipRules) : []),
    ...innerTypes(type).flatMap(verifyReferences),
  ];
  if (!('fields' in type)) return uses;
  for (const use of uses) if (use.up === 0) verifyUse(use, type);
  return uses.filter(({ up }) => up > 0).map((use) => ({ ...use, up: use.up - 1 }));
}
