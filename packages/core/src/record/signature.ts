import { memberOf } from '../collection/object.ts';
import { untransformed } from '../rules/references.ts';
import { Failure } from '../type/failure.ts';
import { isFile } from '../type/is-file.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import { toJSON, type Type } from '../type/type.ts';

/**
 * A text that two values share if a form shows them alike. It is empty for all that looks untouched: `null`, no rows,
 * a box that is not ticked, and a group of those.
 */
export function signature(given: Type, read: unknown): string {
  const { type, value } = untransformed({ type: given, value: read });
  if (value == null || (value === false && !type.definition.optional)) return '';
  if (value instanceof Failure) return '?';
  const { fields, item } = partsOf(chosenCase(type, value));
  if (item) return (value as unknown[]).map((row) => `[${signature(item, row)}]`).join('');
  // An upload is a change even if it has the name and size of the stored file.
  if (!fields) return (isFile(value) ? '+' : '') + JSON.stringify(toJSON(type, value));
  const members = Object.entries(fields).map(([name, field]) => signature(field, memberOf(value, name)));
  return members.some(Boolean) ? `{${members.join()}}` : '';
}
