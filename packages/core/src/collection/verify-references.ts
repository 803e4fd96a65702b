import { type FieldUse, usesOfRule } from '../rules/rule.ts';
import { innerTypes } from '../rules/rules-within.ts';
import type { Type } from '../type/type.ts';

/** Throws if a rule names a field that its object lacks. Gives the uses that lead out of the type. */
export function verifyReferences(type: Type): FieldUse[] {
  const { rules, skipRules } = type.definition;
  const inner = innerTypes(type).flatMap(verifyReferences);
  // A variant and its cases are one object, so what leads out of a case has left the variant too.
  const outside = 'cases' in type ? inner.splice(0) : [];
  const uses = [...rules.flatMap(usesOfRule), ...(typeof skipRules === 'object' ? skipRules.uses() : []), ...inner];
  if (!('fields' in type)) return uses;
  for (const use of uses) if (use.up === 0) use.verify(type);
  return [...outside, ...uses.filter(({ up }) => up > 0).map((use) => ({ ...use, up: use.up - 1 }))];
}
