import type { Options } from '../type/options.ts';
import { partsOf } from '../type/parts.ts';
import type { Json } from '../type/result.ts';
import type { Place } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { resolveOperand } from './operand.ts';
import type { Reference } from './rule.ts';

/**
 * The narrowest bounds of a type that hold whatever other fields say, in wire form. No value outside them is valid,
 * but a bound itself may be refused too. With the field's `place` in a form, the bounds that other fields set count too.
 */
export function fixedBounds(given: Type, options: Options, place?: Place): { min: Json; max: Json } {
  const type = partsOf(given).base ?? given;
  const { rules, skipRules } = type.definition;
  function narrowest(name: 'min' | 'max', sign: number): Json {
    let found: Json = null;
    for (const { params } of skipRules ? [] : rules) {
      // The cast: a rule's bound is a wire form or a reference.
      const operand = (params[name] ?? null) as Json | Reference;
      const bound = resolveOperand(operand, place ?? { type, value: null }, { options, issues: [] })?.json ?? null;
      const order = type.codec.compare?.(bound, found ?? bound, options) ?? NaN;
      if (bound !== null && sign * order >= 0) found = bound;
    }
    return found;
  }
  return { min: narrowest('min', 1), max: narrowest('max', -1) };
}
