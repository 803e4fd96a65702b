import type { Options, Type } from '@typedfield/core';
import { translated } from '@typedfield/core/internal';

/** `firstName` and `first_name` as "First name". Abbreviations keep their capitals. */
function inWords(key: string): string {
  const words = key.replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2').split(/[\s_-]+/);
  const text = words.map((word) => (/^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word)).join(' ');
  return text.trim().replace(/^./u, (first) => first.toUpperCase()) || key;
}

/** A type's label, or else one made from its key. */
export const labelFor = (type: Type, key: string, options: Options): string =>
  translated(type.definition.label ?? inWords(key), options);
