import type { followCases } from '../collection/follow-cases.ts';
import type { Options } from './options.ts';
import type { Type } from './type.ts';

/** What a type is made of, if anything: an object's fields, an array's item, the base of a transform. */
export interface Parts {
  /** On a variant, the members of all its cases. Ask `chosenCase` for those of one value. */
  readonly fields?: Readonly<Record<string, Type>>;
  readonly item?: Type;
  readonly base?: Type;
  /** On a transform: its value from a value of the innermost base, or a `Failure`. */
  readBase?(input: unknown, options: Options): unknown;
  /** These are a variant's. */
  readonly key?: string;
  readonly cases?: Readonly<Record<string, Type>>;
  caseOf?(value: unknown): Type;
  followCases?: typeof followCases;
  inAnyCase?(verify: (type: Type) => void): void;
}

// The cast: `instanceof` would bring every container into each bundle.
export const partsOf = (type: Type): Parts => type as object;

/** Of a variant, the object that the value's key chooses, or the shared members if it chooses none. Else the type. */
export const chosenCase = (type: Type, value: unknown): Type => partsOf(type).caseOf?.(value) ?? type;

/** The object or array under a transform, or under several. `undefined` for any other type. */
export function groupUnder(type: Type): Type | undefined {
  const { base } = partsOf(type);
  return base?.hasMembers ? (groupUnder(base) ?? base) : undefined;
}
