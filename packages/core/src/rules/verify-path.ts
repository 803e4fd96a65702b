import { partsOf } from '../type/parts.ts';
import type { Type } from '../type/type.ts';
import { memberType, splitReference } from './references.ts';
import type { FieldUse, Rule } from './rule.ts';

const baseOf = (type: Type & { base?: Type }): Type => (type.base ? baseOf(type.base) : type);

/** A path in a rule. `rules` are those of a condition, which must suit the field that the path names. */
export function fieldUse(path: string, rules?: readonly Rule<never>[]): FieldUse {
  const [up, names] = splitReference(path);

  function verify(object: Type, type = object, [name, ...rest] = names): void {
    const base = baseOf(type);
    if (name === undefined) {
      if (!rules && names.includes('*'))
        throw new RangeError(`field('${path}') names many rows. Use * only in a condition.`);
      return rules?.forEach((rule) => rule.verify?.(base));
    }
    const parts = partsOf(base);
    if (parts.inAnyCase) return parts.inAnyCase((one) => verify(object, one, [name, ...rest]));
    const member = memberType(base, name);
    if (!member) {
      const known = Object.keys(partsOf(object).fields ?? {}).join(', ');
      throw new RangeError(
        `field('${path}') names no field. Use one of: ${known}; or start with ../ for the object around this one.`,
      );
    }
    verify(object, member, rest);
  }

  return { up, verify };
}
