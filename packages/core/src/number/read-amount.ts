import type { Multipliers } from './multipliers.ts';
import type { NumberConventions } from '../locale/number-conventions.ts';
import { readDigits } from './read-digits.ts';
import type { Token } from './tokens.ts';

/** What a text may mean. */
export interface Readings {
  /** Each is still to be scaled by the exponent. None: the marks fit no convention. */
  readonly decimals: readonly string[];
  readonly exponent?: string | number | undefined;
  /** The decimals are a guess, which may be suggested but not taken. */
  readonly isGuess?: boolean;
}

/** A locale's way of writing numbers, and what reading needs to know of the field. */
export interface NumberContext extends NumberConventions {
  readonly currency?: string | undefined;
  /** The decimal places that the field holds, if they are limited. */
  readonly places?: number | undefined;
  readonly multipliers?: Multipliers | undefined;
}

/** Reads the tokens from the first digit to the last, without their spaces. */
export type AmountReader = (tokens: readonly Token[], context: NumberContext) => Readings | undefined;

/** Digits, alone or with an exponent or one multiplier. */
export const readAmount: AmountReader = ([digits, scale, extra], context) => {
  if (digits?.kind !== 'digits' || extra) return undefined;
  const read = (doubtfulMark?: string): string[] => readDigits(digits.text, context, doubtfulMark);
  // Nobody has a reason to type three decimals where the field holds fewer.
  if (!scale) return { decimals: read((context.places ?? 3) < 3 ? context.decimal : '') };
  // Nobody types money with an exponent either.
  if (scale.kind === 'exponent') {
    return { decimals: read(context.group), exponent: scale.text.slice(1), isGuess: !!context.currency };
  }
  const exponent = context.multipliers?.[scale.text];
  // A letter, as in `50k` and `5m`, could be a unit.
  return exponent ? { decimals: read(), exponent, isGuess: /^[a-z]$/.test(scale.text) } : undefined;
};
