import type { Options, Type } from '@typedfield/core';
import { partsOf, translated } from '@typedfield/core/internal';
import { typeAt } from '../form/field-names.ts';

/** `firstName` and `first_name` as "First name". Abbreviations keep their capitals. */
function inWords(key: string): string {
  const words = key.replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2').split(/[\s_-]+/);
  const text = words.map((word) => (/^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word)).join(' ');
  return text.trim().replace(/^./u, (first) => first.toUpperCase()) || key;
}

/** A type's label, or else one made from its key. */
export const labelFor = (type: Type, key: string, options: Options): string =>
  translated(type.definition.label ?? inWords(key), options);

/** The label of the part at a path in a form. A row has its own or its list's, and its number. */
export function labelAt(form: Type, part: Type, path: readonly string[], options: Options): string {
  const key = path.at(-1) ?? '';
  const outerPath = path.slice(0, -1);
  const outer = typeAt(form, outerPath.join('.'));
  if (!outer || !partsOf(outer).item) return labelFor(part, key, options);
  return `${translated(part.definition.label, options) ?? labelAt(form, outer, outerPath, options)} ${+key + 1}`;
}
