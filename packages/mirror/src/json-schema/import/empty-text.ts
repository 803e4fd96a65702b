import type { Type } from '@typedfield/core';
import { extensionKeyword } from '../format/extension.ts';
import { constraintsOf } from './constraints.ts';
import { presentational } from './read-string.ts';
import type { Scope } from './scope.ts';
import { type Shape, valuesOf } from './shape.ts';

/** Lets required text be left empty, if the import allows that and `''` keeps the schema. A blank then gives `''`. */
export function withEmptyText(type: Type, shape: Shape, { allowEmpty }: Scope): Type {
  const { kind, optional, default: fallback } = type.definition;
  if (!allowEmpty || (kind !== 'text' && kind !== 'password') || optional || fallback !== undefined) return type;
  // Its own definition, or alternatives whose rules were not read, have the last word.
  if (shape.unions.length + valuesOf(shape, extensionKeyword).length > 0) return type;
  const emptied = type.default('');
  const { rules, unread } = constraintsOf(shape, 'string', emptied, ['format']);
  // What is not checked, such as an unknown format, most likely refuses it.
  const formats = valuesOf(shape, 'format').filter((format) => !presentational.includes(String(format)));
  const isSure = unread.length + formats.length + shape.faults.length === 0;
  return isSure && emptied.with({ rules }).validate('').ok ? emptied : type;
}
