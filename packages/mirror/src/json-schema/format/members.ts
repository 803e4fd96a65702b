import type { Fields, Type } from '@typedfield/core';

/** What a type may be made of: an object's fields, the item of an array or a list, the base of a transform. */
export interface Members {
  readonly fields?: Fields;
  readonly item?: Type;
  readonly base?: Type;
}

export const membersOf = (type: Type): Members => type as Type & Members;

/** The type that gives a transform its wire form. */
export function wireType(type: Type): Type {
  const { base } = membersOf(type);
  return base ? wireType(base) : type;
}
