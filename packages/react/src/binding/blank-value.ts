import type { Options, Type } from '@typedfield/core';

/** What an untouched control holds: the type's default, `false` for a checkbox, and else `null`. */
export const blankValue = (type: Type, options: Options): unknown =>
  type.read(
    type.definition.kind === 'boolean' && !type.definition.optional && type.read(null, 'text', options) === null
      ? 'false'
      : null,
    'text',
    options,
  );
