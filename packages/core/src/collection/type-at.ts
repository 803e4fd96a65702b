import { memberType } from '../rules/references.ts';
import { chosenCase } from '../type/parts.ts';
import type { Path } from '../type/result.ts';
import type { Type } from '../type/type.ts';

/**
 * The type at a path, given the values that choose each variant's case on the way. `undefined` if there is none,
 * as for a member of a case that is not chosen.
 */
export function typeAtPath(type: Type, [step, ...rest]: Path, values: unknown): Type | undefined {
  if (step === undefined) return type;
  const member = memberType(chosenCase(type, values), `${step}`);
  return member && typeAtPath(member, rest, (values as Record<string, unknown> | null | undefined)?.[step]);
}
