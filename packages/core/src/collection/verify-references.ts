import { type Condition, type FieldUse, isReference, type Rule } from '../rules/rule.ts';
import { guardedRules, innerTypes } from '../rules/rules-within.ts';
import type { Type } from '../type/type.ts';

const usesOfCondition = ({ reference, rules, conditions = [] }: Condition): FieldUse[] =>
  reference ? (reference.uses?.(rules) ?? []) : conditions.flatMap(usesOfCondition);

const usesOfRule = (rule: Rule<never>): FieldUse[] => [
  ...Object.values(rule.params).flatMap((param) => (isReference(param) ? (param.uses?.() ?? []) : [])),
  ...(rule.params.condition ? usesOfCondition(rule.params.condition as Condition) : []),
  ...guardedRules(rule).flatMap(usesOfRule),
];

/** Throws if a rule names a field that its object lacks. Gives the uses that lead out of the type. */
export function verifyReferences(type: Type): FieldUse[] {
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
  for (const use of uses) if (use.up === 0) use.verify(type);
  return [...outside, ...uses.filter(({ up }) => up > 0).map((use) => ({ ...use, up: use.up - 1 }))];
}
