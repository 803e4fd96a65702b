import type { Path, Type } from '@typedfield/core';
import { chosenCase, innerTypes, memberOf, partsOf, pathOf } from '@typedfield/core/internal';
import type { Submission } from './submit.ts';
import { disabledTexts, withoutUnreadable } from './unreadable-values.ts';

function isUntouched(type: Type, value: unknown): boolean {
  const { fields } = partsOf(chosenCase(type, value));
  if (!fields || !value) return value == null || value === false || (Array.isArray(value) && value.length === 0);
  return Object.entries(fields).every(([name, field]) => isUntouched(field, memberOf(value, name)));
}

const hasOptionalGroup = (type: Type): boolean =>
  (!!type.definition.optional && !!partsOf(type).fields) || innerTypes(type).some(hasOptionalGroup);

/** An optional group with nothing in it but unticked boxes was left out, just as in a form that is posted. */
function withoutUntouchedGroups(type: Type, value: unknown): unknown {
  const { fields, item } = partsOf(chosenCase(type, value));
  if (item && Array.isArray(value))
    return hasOptionalGroup(item) ? value.map((row) => withoutUntouchedGroups(item, row)) : value;
  if (!fields || !value) return value;
  if (type.definition.optional && isUntouched(type, value)) return null;
  let result = value;
  for (const name in fields) {
    const field = fields[name];
    if (field?.hasMembers) result = { ...result, [name]: withoutUntouchedGroups(field, memberOf(value, name)) };
  }
  return result;
}

function withValueAt(holder: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const member = withValueAt(holder ? memberOf(holder, `${step}`) : undefined, rest, value);
  return Object.assign(Array.isArray(holder) ? [...holder] : { ...(holder as object) }, { [step]: member });
}

/** What a form's values mean to its type. */
export function judgedValues(type: Type, values: unknown, submission?: Submission): unknown {
  const { ignored = disabledTexts, pressed } = submission ?? {};
  const enabled = ignored.size > 0 ? withoutUnreadable(values, (text) => ignored.has(text)) : values;
  return withoutUntouchedGroups(type, pressed ? withValueAt(enabled, pathOf(pressed[0]), pressed[1]) : enabled);
}
