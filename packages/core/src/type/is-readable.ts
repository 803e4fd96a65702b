import { Failure } from './failure.ts';
import type { Type } from './type.ts';
import { chosenCase, partsOf } from './parts.ts';

/** Whether what was read holds no failure, however deep. With `whole`, no required member may be blank either. */
export function isReadable(type: Type, value: unknown, whole?: boolean): boolean {
  if (value instanceof Failure) return false;
  if (value === null) return !whole || !!(type.definition.optional ?? type.definition.skipRules);
  // The casts: only an array or a list has `item`, and only an object has `fields`.
  const { fields = {}, item } = partsOf(chosenCase(type, value));
  if (item) return (value as unknown[]).every((row) => isReadable(item, row, whole));
  const members = value as Record<string, unknown>;
  return Object.entries(fields).every(([name, field]) => isReadable(field, members[name], whole));
}
