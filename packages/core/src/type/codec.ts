import type { NumberLayout } from '../number/number-codec.ts';
import type { KindEntry } from './entry.ts';
import type { Failure } from './failure.ts';
import type { Options } from './options.ts';
import type { Json } from './result.ts';
import type { Type } from './type.ts';

/** All that one kind of value knows about itself. Blanks, defaults and rules are the business of `Type`. */
export interface Codec<Value> {
  /** Whether a text is no entry at all. By default white space alone is none. */
  isBlank?(text: string): boolean;
  /** Reads text that is not blank. */
  parse(text: string, options: Options, type?: Type): Value | Failure | null;
  format(value: Value, options: Options): string;
  /** Checks a value that a program made, and gives its normal form. */
  accept(value: unknown, options: Options): Value | Failure | null;
  /** Only where the wire form differs from the value. */
  fromJSON?(json: unknown, options: Options): Value | Failure;
  toJSON?(value: Value): Json;
  /** Orders two values or wire forms. NaN if either is not of this kind. */
  compare?(first: unknown, second: unknown, options: Options): number;
  /** Writes a rule's operand for a message, where `format` would not do. */
  show?(operand: unknown, options: Options): string;
  /** Picks the value from a form key that came more than once, where that is normal. */
  pickRepeated?(texts: readonly unknown[]): unknown;

  /** How it is entered, if not as free text. */
  readonly entry?: KindEntry | undefined;

  /** Lets the length and pattern rules apply. */
  readonly textual?: boolean;
  /** How a number is written. */
  layout?(options: Options): NumberLayout;
  /** The pattern that a date or time is written in, such as `dd.MM.yyyy`. */
  pattern?(options: Options): string;
}
