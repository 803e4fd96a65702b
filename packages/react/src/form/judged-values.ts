import type { Type } from '@typedfield/core';
import { memberOf, partsOf } from '@typedfield/core/internal';
import { disabledTexts, withoutUnreadable } from './unreadable-values.ts';

function isUntouched(type: Type, value: unknown): boolean {
  const { fields } = partsOf(type);
  if (!fields || !value) return value == null || value === false || (Array.isArray(value) && value.length === 0);
  return Object.entries(fields).every(([name, field]) => isUntouched(field, memberOf(value, name)));
}

/** An optional group with nothing in it but unticked boxes was left out, just as in a form that is posted. */
function withoutUntouchedGroups(type: Type, value: unknown): unknown {
  const { fields, item } = partsOf(type);
  if (item?.hasMembers && Array.isArray(value)) return value.map((row) => withoutUntouchedGroups(item, row));
  if (!fields || !value) return value;
  if (type.definition.optional && isUntouched(type, value)) return null;
  let result = value;
  for (const name in fields) {
    const field = fields[name];
    if (field?.hasMembers) result = { ...result, [name]: withoutUntouchedGroups(field, memberOf(value, name)) };
  }
  return result;
}

/** What a form's values mean to its type. */
export function judgedValues(type: Type, values: unknown, ignored: ReadonlySet<unknown> = disabledTexts): unknown {
  const enabled = ignored.size > 0 ? withoutUnreadable(values, (text) => ignored.has(text)) : values;
  return withoutUntouchedGroups(type, enabled);
}
