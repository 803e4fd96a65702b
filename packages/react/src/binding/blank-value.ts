import type { Options, Type } from '@typedfield/core';

/** What an untouched control holds: the type's default, `false` for a checkbox, and else `null`. */
export function blankValue(type: Type, options: Options): unknown {
  const { kind, optional } = type.definition;
  const fallback = type.read(null, 'text', options);
  return fallback === null && kind === 'boolean' && !optional ? type.read('false', 'text', options) : fallback;
}
