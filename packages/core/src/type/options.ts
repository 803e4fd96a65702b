import type { Locale } from '../locale/locale.ts';
import type { Messages } from '../messages/message.ts';
import type { Source } from './run.ts';
import type { Type } from './type.ts';

/** Sizes past which input gets a `limit` issue before any work is done on it. */
export interface Limits {
  /** UTF-16 units in one field. Default 100,000. */
  readonly textLength?: number;
  /** The size of the exponent in a number such as `1e300`. Default 1,000. */
  readonly exponent?: number;
  /** Items in one array or list. Row indexes in field names stay below it too. Default 10,000. */
  readonly rows?: number;
  /** Issues in one result, past which no further rows are judged. Default 1,000. */
  readonly issues?: number;
}

/** The circumstances of one call. None of them is ever taken from the machine, except the time of day. */
export interface Options {
  /** A language tag or a conventions object. Without it, the invariant locale. */
  readonly locale?: Locale | undefined;
  /** A translation, your own wording, or both. */
  readonly messages?: Messages | undefined;
  /** Translates the labels, hints and messages that a definition holds. */
  readonly translate?: ((text: string) => string) | undefined;
  /** The values that `context(name)` refers to. */
  readonly context?: object | undefined;
  /** The moment from which `today()` is taken. */
  readonly now?: Date | undefined;
  /** The IANA zone for `today()` and for instants that name none of their own. */
  readonly timeZone?: string | undefined;
  /** Report only the first issue of each field. */
  readonly stopAtFirst?: boolean | undefined;
  readonly limits?: Limits | undefined;
  /** @internal Reads members in place of their types, to recall those that have not changed. */
  readonly memory?: { read(type: Type, input: unknown, source: Source, options: Options): unknown };
  /** @internal In a form: whether nothing was entered in an optional group, which then counts as left out. */
  readonly isUntouched?: (type: Type, input: unknown) => boolean;
  /** @internal Where a record is read: the stored file that the input stands for, if any. */
  readonly storedFile?: ((input: unknown) => object | undefined) | undefined;
  /** @internal The input is a record's own, and is saved as it is unless someone changes it. */
  readonly isStored?: boolean;
}

export const noOptions: Options = {};

export const defaultTextLength = 1e5;
export const defaultExponent = 1000;
