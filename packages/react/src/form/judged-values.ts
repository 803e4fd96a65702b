import type { Type } from '@typedfield/core';
import { chosenCase, memberOf, partsOf } from '@typedfield/core/internal';
import { setAt } from './field-errors.ts';
import type { Submission } from './submit.ts';
import { disabledTexts, withoutUnreadable } from './unreadable-values.ts';

/** Whether a posted form would hold nothing for it. An optional boolean is no box: its "No" is an answer. */
export function isUntouched(type: Type, value: unknown): boolean {
  const { fields } = partsOf(chosenCase(type, value));
  if (fields && value)
    return Object.entries(fields).every(([name, field]) => isUntouched(field, memberOf(value, name)));
  return (
    value == null || (value === false && !type.definition.optional) || (Array.isArray(value) && value.length === 0)
  );
}

/** What a form's values mean to its type. */
export function judgedValues(values: unknown, submission?: Submission): unknown {
  const { ignored = disabledTexts, pressed } = submission ?? {};
  if (ignored.size === 0 && !pressed) return values;
  const copy = withoutUnreadable(values, (text) => ignored.has(text)) as object;
  if (pressed) setAt(copy, ...pressed);
  return copy;
}
