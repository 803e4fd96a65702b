import type { Type } from './type.ts';

/** What a type is made of, if anything: an object's fields, an array's item, the base of a transform. */
export interface Parts {
  readonly fields?: Readonly<Record<string, Type>>;
  readonly item?: Type;
  readonly base?: Type;
}

// The cast: `instanceof` would bring every container into each bundle.
export const partsOf = (type: Type): Parts => type as object;
