import type { Rule, Type } from '@typedfield/core';
import { isReference } from '@typedfield/core/internal';

type End = 'min' | 'max';

function implies(type: Type, own: Rule<never>, wanted: Rule<never>, end: End): boolean {
  const [ownLimit, limit] = [own.params[end], wanted.params[end]];
  if (ownLimit === undefined || isReference(ownLimit)) return false;
  const sign = end === 'min' ? 1 : -1;
  if (wanted.code.endsWith('Length')) {
    // A character may be two UTF-16 units, so a minimum in those says too little.
    const isComparable = own.code === wanted.code && !(end === 'min' && own.params.units);
    return isComparable && sign * (Number(ownLimit) - Number(limit)) >= 0;
  }
  const order = sign * (type.codec.compare?.(ownLimit, limit, {}) ?? NaN);
  return order > 0 || (order === 0 && own.code === wanted.code);
}

/** Adds each bound that the field's own rules do not already keep, so that one mistake gets one message. */
export function tighten(type: Type, ...bounds: readonly Rule<never>[]): Type {
  const needed = bounds.filter((bound) => {
    const end = 'min' in bound.params ? 'min' : 'max';
    return !type.definition.rules.some((own) => implies(type, own, bound, end));
  });
  // The cast: each caller has looked at the type's kind.
  return type.check(...(needed as Rule[]));
}
