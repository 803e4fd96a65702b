import type { Type } from '../type/type.ts';

/** The types inside a type: those of an object, of an array or list, or under a transform. */
export interface Parts {
  readonly fields?: Readonly<Record<string, Type>>;
  readonly item?: Type;
  readonly base?: Type;
}

/** A transform keeps its default in its base. */
export function hasDefault(type: Type): boolean {
  const { base } = type as Parts;
  return base ? hasDefault(base) : type.definition.default !== undefined;
}
