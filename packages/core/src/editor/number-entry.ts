import type { NumberLayout } from '../number/number-codec.ts';
import type { KindEntry } from '../type/entry.ts';
import type { Options } from '../type/options.ts';
import type { Decoration } from './decoration.ts';

/** The entry of a number. The editor makes the decoration from it, so that this stays out of a server's bundle. */
export interface NumberEntry extends KindEntry {
  number?(options: Options): NumberLayout;
  /** For `centsFirst`, on the kinds that have a scale. */
  cents?(layout: NumberLayout): Decoration;
}

/** `undefined` unless the text is a number. */
export const numberLayoutOf = (entry: NumberEntry, options: Options): NumberLayout | undefined =>
  entry.number?.(options);
