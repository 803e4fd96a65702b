import type { NumberEntry } from '../editor/number-entry.ts';
import { currencyConventions } from '../locale/currency-conventions.ts';
import type { Locale } from '../locale/locale.ts';
import type { NumberConventions } from '../locale/number-conventions.ts';
import { percentConventions } from '../locale/percent-conventions.ts';
import { tooPrecise } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { compareNumbers, padToScale, shift } from './decimal-string.ts';
import { centsDecoration } from './decorate-cents.ts';
import { numberCodec, type NumberKind, type NumberLayout, type NumberOptions } from './number-codec.ts';
import { currencyParser } from './other-currency.ts';
import { readLongNumber } from './read-long-number.ts';
import { readOwnNumber } from './read-own-number.ts';
import { type WireOptions, withStringWire } from './string-wire.ts';

export interface DecimalOptions extends NumberOptions, WireOptions {
  /** The most digits in all, as in SQL's `numeric(precision, scale)`. */
  readonly precision?: number;
  /** The most decimal places. Values are padded to it. */
  readonly scale?: number;
}

export interface MoneyOptions extends DecimalOptions {
  readonly currency: string;
}

export type PercentOptions = Omit<DecimalOptions, 'currency' | 'prefix' | 'suffix'>;

function readQuickly(text: string, layout: NumberLayout): string | undefined {
  // Three decimals may be a group, which the full reader decides.
  const mayBeGroup = (layout.places ?? 3) < 3 && text.at(-4) === layout.decimal;
  return mayBeGroup ? undefined : readOwnNumber(text, layout);
}

function exact(name: string, options: DecimalOptions, own?: Partial<NumberKind<string>>): Type<string> {
  const { precision, scale, currency } = options;
  const isCount = (count = 0): boolean => Number.isInteger(count) && count >= 0;
  const holdsScale = precision === undefined || precision >= Math.max(scale ?? NaN, 1);
  if (!isCount(scale) || !isCount(precision) || !holdsScale) {
    throw new RangeError('Give scale as a whole number from 0 to precision, as in { precision: 10, scale: 2 }.');
  }
  const max = precision && shift('9'.repeat(precision), -(scale ?? 0));
  const codec = numberCodec(
    { grouping: true, ...options },
    {
      valueKind: 'string',
      scale,
      range: max ? [`-${max}`, max] : undefined,
      conventions: currency ? currencyConventions : undefined,
      ...own,
      compare: compareNumbers,
      tooPrecise,
      readQuickly,
      readFully: readLongNumber,
      make: (decimal) => (scale ? padToScale(decimal, scale) : decimal),
    },
  );
  // Forms check every value at each keystroke, and nearly all are in their normal form already.
  const accept: typeof codec.accept = (value, call) => {
    const own = typeof value === 'string' && !value.endsWith('.') && readOwnNumber(value, { decimal: '.', group: '' });
    return own ? codec.fit(own, call) : codec.accept(value, call);
  };
  const parse = currency ? currencyParser(codec, currency) : codec.parse;
  const entry: NumberEntry = { ...codec.entry, cents: centsDecoration };
  return new Type(name, options, withStringWire({ ...codec, parse, accept, entry }, options));
}

// From ISO 4217 rather than Intl, whose figures differ between runtimes and would give two verdicts.
function minorDigits(currency: string): number {
  if (/BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|PYG|RWF|UGX|UYI|VND|VUV|XAF|XOF|XPF/.test(currency)) return 0;
  if (/BHD|IQD|JOD|KWD|LYD|OMR|TND/.test(currency)) return 3;
  return /CLF|UYW/.test(currency) ? 4 : 2;
}

/** An exact decimal, held as a string such as `'-1234.5'`. */
export const decimal = (options: DecimalOptions = {}): Type<string> => exact('decimal', options);

/**
 * An exact amount, held as a string with the currency's own decimal places.
 *
 * @example money({ currency: 'EUR' }).parse('1.234,5', { locale: 'de-DE' }) // '1234.50'
 */
export function money(options: MoneyOptions): Type<string> {
  if (!options?.currency) throw new TypeError("Give money() a currency, as in money({ currency: 'EUR' }).");
  return exact('money', { ...options, scale: options.scale ?? minorDigits(options.currency) });
}

/** The plain sign may be typed in every locale, also in those that write another. */
function withPercentSign(locale: Locale | undefined): NumberConventions {
  const conventions = percentConventions(locale);
  return { ...conventions, units: [...conventions.units, '%'] };
}

/** A percentage, held as an exact fraction: `12.5 %` is `'0.125'`. `scale` counts the places of the fraction. */
export const percent = (options: PercentOptions = {}): Type<string> =>
  exact('percent', options, { power: 2, conventions: withPercentSign });
