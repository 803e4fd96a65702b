import type { Options } from '../type/options.ts';

/** Gives the value for an input that is not blank, or a `Failure`. */
export type Converter = (input: unknown, options: Options) => unknown;

/** Stored text means the same whoever is looking at it. */
export const invariant = (options: Options): Options => ({ ...options, locale: undefined });
