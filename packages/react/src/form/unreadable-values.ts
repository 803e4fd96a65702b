import { UnreadableText } from '@typedfield/core';
import { isHolder, put } from '@typedfield/core/internal';

/** The unreadable texts of disabled fields. Nobody can mend them and they are not sent, so they count as blank. */
export const disabledTexts = /* @__PURE__ */ new Set<UnreadableText>();

/** A copy of form values with `null` for each unreadable text that `drops` agrees to. */
export function withoutUnreadable(
  value: unknown,
  drops: (text: UnreadableText, name: string) => boolean,
  name = '',
): unknown {
  if (value instanceof UnreadableText) return drops(value, name) ? null : value;
  const inner = (member: unknown, key: string | number): unknown =>
    withoutUnreadable(member, drops, name ? `${name}.${key}` : `${key}`);
  if (Array.isArray(value)) return value.map(inner);
  if (!isHolder(value)) return value;
  const copy = {};
  for (const [key, member] of Object.entries(value)) put(copy, key, inner(member, key));
  return copy;
}

export const copyOf = (values: unknown): unknown => withoutUnreadable(values, () => false);
