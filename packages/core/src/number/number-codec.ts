import type { NumberEntry } from '../editor/number-entry.ts';
import type { Locale } from '../locale/locale.ts';
import { commonMultipliers } from './multipliers.ts';
import { numberConventions, type NumberConventions } from '../locale/number-conventions.ts';
import type { Codec } from '../type/codec.ts';
import { Failure, overLimit, suggesting, undecided, wrongKind } from '../type/failure.ts';
import { defaultExponent, type Options } from '../type/options.ts';
import { scaleOf, shift, toDecimal } from './decimal-string.ts';
import type { Readings } from './read-amount.ts';
import { type NumberReader, readNumber } from './read-number.ts';
import { hexSpecifier, readStyledNumber, styledConventions } from './read-styled-number.ts';
import { round, type Rounding } from './rounding.ts';
import { writeNumber } from './write-number.ts';

export interface NumberOptions {
  /** A unit that is written before the digits and may be typed, such as `'No. '`. */
  readonly prefix?: string;
  /** A unit that is written after the digits and may be typed, such as `' m2'`. */
  readonly suffix?: string;
  /** Whether `format` writes group marks. By default decimals and money do; integers and floats do not. */
  readonly grouping?: boolean;
  /** Rounds surplus decimals instead of refusing them. */
  readonly rounding?: Rounding;
  /** Flags of `NumberStyles`, for .NET's strict grammar in place of the forgiving one. */
  readonly styles?: number;
  /** An ISO 4217 code. The currency's symbol is written and may be typed. */
  readonly currency?: string;
}

/** What an input needs to know to help with typing a number. */
export interface NumberLayout extends NumberConventions {
  readonly grouping: boolean | undefined;
  /** The decimal places that the text shows, if they are fixed. */
  readonly places: number | undefined;
  /** The text shows the value times ten to this power. */
  readonly power: number;
  readonly unsigned: boolean;
}

/** What tells the number types apart. Each brings what only it needs, so that `int32` alone stays small. */
export interface NumberKind<Value> {
  /** The `typeof` of a value. */
  readonly valueKind: string;
  readonly scale?: number | undefined;
  readonly range?: readonly [min: string | number | bigint, max: string | number | bigint] | undefined;
  /** The width of an integer type. Hexadecimal text is its two's complement. */
  readonly bits?: number;
  /** The text shows the value times ten to this power, as a percentage does. */
  readonly power?: number;
  /** By default, a currency has only the symbol that the locale writes. */
  readonly conventions?: typeof numberConventions | undefined;
  /** Reads the usual texts before the full reader is asked. By default those are plain digits. */
  readonly readQuickly?: (text: string, layout: NumberLayout) => string | undefined;
  /** By default, by subtraction, which is exact for values that are numbers. */
  readonly compare?: (first: unknown, second: unknown) => number;
  /** By default `readNumber`. */
  readonly readFully?: NumberReader;
  /** Refuses surplus decimals, in a kind that can have some. */
  readonly tooPrecise?: (places: number) => Failure;
  /** Makes the value from a decimal that fits scale and range. */
  readonly make: (decimal: string) => Value | Failure;
}

export interface NumberCodec<Value> extends Codec<Value> {
  /** Applies scale and range to a decimal. */
  fit(decimal: string, options: Options): Value | Failure;
  layout(options: Options): NumberLayout;
  readonly entry: NumberEntry;
}

const plainDigits = (text: string): string | undefined => (/^[1-9]\d*$/.test(text) ? text : undefined);

const subtract = (first: unknown, second: unknown): number => Number(first) - Number(second);

/** The codec under every number type. All of them read text to an exact decimal first. */
export function numberCodec<Value>(settings: NumberOptions, kind: NumberKind<Value>): NumberCodec<Value> {
  const { prefix = '', suffix = '', grouping, rounding, styles, currency } = settings;
  const {
    scale,
    range,
    bits = 0,
    power = 0,
    conventions: conventionsOf = numberConventions,
    compare = subtract,
    readQuickly = plainDigits,
    readFully = readNumber,
  } = kind;
  const unsigned = Number(range?.[0]) === 0;
  const places = scale === undefined ? scale : Math.max(scale - power, 0);
  const isHex = styles && styles & hexSpecifier;
  if (isHex && (!bits || styles > 515)) {
    throw new TypeError('Use HexNumber alone, with an integer type.');
  }
  if (currency && !/^[A-Z]{3}$/.test(currency)) {
    throw new TypeError('Give currency as a code like EUR.');
  }

  let last: [Locale | undefined, NumberLayout] | undefined;
  function layout({ locale }: Options): NumberLayout {
    if (!last || last[0] !== locale) {
      const own = conventionsOf(locale, currency || 'decimal');
      const withUnit = (pattern: string): string => pattern.replace('#', () => `${prefix}#${suffix}`);
      const units = [...own.units, currency ?? '', prefix, suffix];
      const written = { ...own, units, positive: withUnit(own.positive), negative: withUnit(own.negative) };
      const narrowed = styles === undefined ? written : styledConventions(written, styles);
      last = [locale, { ...narrowed, grouping, places, power, unsigned }];
    }
    return last[1];
  }

  function format(value: unknown, options: Options, grouped = grouping): string {
    const decimal = toDecimal(value);
    if (!decimal) return String(value);
    if (isHex) return BigInt.asUintN(bits, BigInt(decimal)).toString(16).toUpperCase();
    return writeNumber(shift(decimal, power), layout(options), grouped, places);
  }

  function fit(decimal: string, options: Options): Value | Failure {
    if (scale !== undefined && scaleOf(decimal) > scale) {
      if (rounding) decimal = round(decimal, scale, rounding);
      else if (places && kind.tooPrecise) return kind.tooPrecise(places);
      else return new Failure('precision', 'Enter a whole number.', { reason: 'integer' });
    }
    if (range && (compare(decimal, range[0]) < 0 || compare(decimal, range[1]) > 0)) {
      const [min, max] = range.map(String);
      const shown = { min: format(min, options), max: format(max, options) };
      return new Failure('range', 'Enter a number from {min} to {max}.', { min, max }, shown);
    }
    return kind.make(decimal);
  }

  function readingsOf(text: string, options: Options): Readings | undefined {
    const conventions = layout(options);
    if (styles !== undefined) return readStyledNumber(text, conventions, styles, unsigned ? 0 : bits);
    // The field's own unit may hold a multiplier, as `万円` does.
    const multipliers = prefix || suffix || power ? undefined : commonMultipliers;
    return readFully(text, { ...conventions, currency, multipliers });
  }

  function unreadable(options: Options, hasWrongMarks?: boolean): Failure {
    const example = format(shift(places === 0 ? '12' : '12.5', -power), options);
    const cause = hasWrongMarks ? 'Check the separators. ' : '';
    const params = { reason: hasWrongMarks ? 'separators' : 'number', example };
    return new Failure('format', `${cause}Enter a number like {example}.`, params);
  }

  function parse(text: string, options: Options): Value | Failure {
    const own = styles === undefined && readQuickly(text, layout(options));
    if (own) return fit(power ? shift(own, -power) : own, options);

    const readings = readingsOf(text, options);
    const exponent = Number(readings?.exponent ?? 0);
    const limit = options.limits?.exponent ?? defaultExponent;
    if (Math.abs(exponent) > limit) return overLimit('exponent', limit, 'Use an exponent of at most {limit}.');
    const decimals = readings?.decimals.map((decimal) => shift(decimal, exponent - power)) ?? [];
    const [first, second] = decimals;
    if (first && !second && !readings?.isGuess) return fit(first, options);

    const values = decimals.map((decimal) => fit(decimal, options));
    const suggestions = values.flatMap((value) => (value instanceof Failure ? [] : format(value, options)));
    if (!first || !second) return suggesting(unreadable(options, readings && !first), suggestions);
    const shown = { first: format(first, options, false), second: format(second, options, false) };
    // By the locale's own marks `$1.005` has a decimal too many, so that is the issue.
    const ownIssue = text.includes(layout(options).decimal) && values[1] instanceof Failure && values[1];
    return suggesting(ownIssue || undecided(first, second, shown), suggestions);
  }

  function accept(value: unknown, options: Options): Value | Failure {
    const decimal = (typeof value === kind.valueKind || typeof value === 'number') && toDecimal(value);
    return decimal ? fit(decimal, options) : wrongKind(kind.valueKind);
  }

  return { parse, format, accept, fit, layout, show: format, compare, entry: { number: layout } };
}
