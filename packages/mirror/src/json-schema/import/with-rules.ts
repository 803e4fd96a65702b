import type { Rule, Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';

/** Like `check`, which compares each bound with every other rule and so is too slow for the thousands of a schema. */
export function withRules(type: Type, rules: readonly Rule<never>[]): Type {
  if (rules.length === 0) return type;
  // The cast: `check` verifies that the rules fit. A transform has to sort them itself.
  if (partsOf(type).base) return type.check(...(rules as readonly Rule[]));
  const bare = type.with({ rules: [] });
  for (const rule of rules) rule.verify?.(bare);
  return type.with({ rules: [...type.definition.rules, ...rules] });
}
