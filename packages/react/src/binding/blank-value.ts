import type { Options, Type } from '@typedfield/core';

/** What an untouched control holds: the type's default, `false` for a checkbox, and else `null`. */
export function blankValue(type: Type, options: Options): unknown {
  const isCheckbox = type.entry.control === 'checkbox' && !type.definition.optional;
  const fallback = type.read(undefined, 'text', options);
  return fallback === null && isCheckbox ? type.read('false', 'text', options) : fallback;
}
