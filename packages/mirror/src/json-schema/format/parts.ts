import type { Choice, Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';

/** The type that gives a transform its wire form. */
export function wireType(type: Type): Type {
  const { base } = partsOf(type);
  return base ? wireType(base) : type;
}

/** `undefined` for any other kind than `choice`. */
export const choicesOf = ({ definition }: Type): readonly Choice[] | undefined =>
  // The cast: only a choice has this option.
  (definition.options as { choices?: readonly Choice[] }).choices;
