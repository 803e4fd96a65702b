import type { Type } from '../type/type.ts';
import type { Rule } from './rule.ts';
import { partsOf } from '../type/parts.ts';

/** The rules that a `when` or `unless` guards. */
export const guardedRules = ({ code, params }: Rule<never>): readonly Rule<never>[] =>
  code === 'when' || code === 'unless' ? (params.rules as Rule<never>[]) : [];

/** The types that a type is made of: an object's fields, a variant's cases, an array's item, the base of a transform. */
export function innerTypes(type: Type): Type[] {
  const { cases, fields = {}, item, base } = partsOf(type);
  return [...Object.values(cases ?? fields), item, base].filter((inner) => inner !== undefined);
}

/** Every rule of a type and of the types inside it. */
export function rulesWithin(type: Type): Rule<never>[] {
  const withGuarded = (rule: Rule<never>): Rule<never>[] => [rule, ...guardedRules(rule).flatMap(withGuarded)];
  return [...type.definition.rules.flatMap(withGuarded), ...innerTypes(type).flatMap(rulesWithin)];
}
