import type { Path, Type } from '@typedfield/core';
import { memberType, partsOf, typeAtPath } from '@typedfield/core/internal';

/** The name of errors that belong to the whole form. Older react-hook-form drops a resolver's errors under `root`. */
export const formName = '_form';

/** Whether one control holds the whole value: a box, a group of checkboxes, a picker of several files. */
export const isOneControl = (type: Type): boolean =>
  !type.hasMembers || /^(select|file)$/.test(partsOf(type).item?.entry.control ?? '');

/** Names that react-hook-form splits, strips or keeps for itself, so that their value would never be submitted. */
export const isUnholdable = (name: string): boolean =>
  /[[\]'"|]|(^|\.)(__proto__|constructor|prototype)(\.|$)|^(root|_form)$/.test(name);

/** With `values`, the type in the chosen case of each variant on the way. Failing that, the type in any case. */
export const typeAt = (root: Type, name: string, values?: unknown): Type | undefined =>
  typeAtPath(root, name.split('.'), values) ??
  name.split('.').reduce<Type | undefined>((type, step) => type && memberType(type, step), root);

/** The name of the control or group that shows an issue. That of the form itself if it has no such field. */
export function nameOf(root: Type, path: Path): string {
  let type: Type | undefined = root;
  let depth = 0;
  // A form holds the value of a transform as a whole.
  while (type && depth < path.length && !isOneControl(type) && !partsOf(type).base)
    type = memberType(type, `${path[depth++]}`);
  return (type && path.slice(0, depth).join('.')) || formName;
}
