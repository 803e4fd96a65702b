import {
  decimal,
  type DecimalOptions,
  float32,
  greaterThan,
  lessThan,
  max,
  min,
  money,
  type MoneyOptions,
  multipleOf,
  percent,
  type Type,
} from '@typedfield/core';
import { keptExactly } from './kept-rules.ts';
import { rebuild } from './rebuild.ts';
import type { IntegerStorage, NumericStorage, RoundedStorage } from './storage.ts';
import { tighten } from './tighten.ts';
import { unfit } from './unfit.ts';

type Range = Omit<IntegerStorage, 'kind'>;

const largestSafe = BigInt(Number.MAX_SAFE_INTEGER);

const isFloat = (type: Type): boolean => type.definition.kind.startsWith('float');

function ownRange({ definition: { kind } }: Type): Range | undefined {
  if (kind === 'integer') return { min: -largestSafe, max: largestSafe };
  const [, unsigned, bits] = /^(u?)int(\d+)$/.exec(kind) ?? [];
  if (!bits) return undefined;
  const count = 1n << BigInt(bits);
  return unsigned ? { min: 0n, max: count - 1n } : { min: -count / 2n, max: count / 2n - 1n };
}

/** Drizzle hands a value over as it is, so the field must hold the column's kind of JavaScript value. */
function requireKind(type: Type, valueKind: string): void {
  const isBigint = type.definition.kind.endsWith('int64');
  if (valueKind === 'bigint' && !isBigint) unfit("Use int64() for the field, or mode: 'number' for the column.");
  if (valueKind === 'number' && (isBigint || !(isFloat(type) || ownRange(type)))) {
    unfit('Use a type that holds a number, such as int32() or float64(). For decimal() and money(), use numeric().');
  }
}

function fitWhole(type: Type, range: Range): Type {
  const own = ownRange(type);
  const isBigint = type.definition.kind.endsWith('int64');
  const operand = (end: bigint): bigint | number =>
    isBigint ? end : Number(end < -largestSafe ? -largestSafe : end > largestSafe ? largestSafe : end);
  const lower = own && own.min >= range.min ? [] : [min(operand(range.min))];
  const upper = own && own.max <= range.max ? [] : [max(operand(range.max))];
  return tighten(own ? type : inSteps(type, 1), ...lower, ...upper);
}

// The cast: only number types come here.
const inSteps = (type: Type, step: number): Type => (type as Type<number>).check(multipleOf(step));

export function fitInteger(type: Type, range: IntegerStorage, valueKind: string): Type {
  requireKind(type, valueKind);
  return fitWhole(type, range);
}

export function fitFloat(type: Type, kind: 'float32' | 'float64'): Type {
  requireKind(type, 'number');
  if (kind === 'float64' || type.definition.kind === 'float32') return type;
  return isFloat(type)
    ? rebuild(type, float32(type.definition.options))
    : fitWhole(type, { min: -(2n ** 24n), max: 2n ** 24n });
}

function fitDecimal(type: Type, { digits }: Pick<NumericStorage, 'digits'>): Type {
  const { kind } = type.definition;
  const own: DecimalOptions = type.definition.options;
  const make = { decimal, percent, money: (options: DecimalOptions) => money(options as MoneyOptions) }[kind];
  if (!make) return unfit("Use decimal(), money() or percent() for the field, or mode: 'number' for the column.");
  if (!digits) return type;
  const scale = Math.min(own.scale ?? Infinity, digits.scale);
  const whole = Math.min((own.precision ?? Infinity) - (own.scale ?? 0), digits.whole);
  return rebuild(type, make({ ...own, precision: whole + scale, scale }));
}

function fitDigits(type: Type, { digits }: Pick<NumericStorage, 'digits'>): Type {
  if (!digits) return type;
  const largest = 10n ** BigInt(digits.whole) - 1n;
  if (!isFloat(type)) return fitWhole(type, { min: -largest, max: largest });
  // A float may have no spelling for 99…9.99, but has one for the power of ten above it.
  const above = Math.min(Number(`1e${digits.whole}`), Number.MAX_VALUE);
  return tighten(inSteps(type, Number(`1e-${Math.min(digits.scale, 323)}`)), greaterThan(-above), lessThan(above));
}

export function fitNumeric(type: Type, storage: NumericStorage, valueKind: string): Type {
  requireKind(type, valueKind);
  if (valueKind === 'bigint' && storage.digits?.scale)
    unfit("Give the column a scale of 0, or leave out mode: 'bigint'.");
  const fitted = valueKind === 'string' ? fitDecimal(type, storage) : fitDigits(type, storage);
  return storage.unsigned ? tighten(fitted, min(0)) : fitted;
}

/** MySQL stores a `float` in 32 bits, and gives back six digits of it, or the decimal places that the column names. */
export function fitRounded(type: Type, { single, digits, unsigned }: RoundedStorage): Type {
  requireKind(type, 'number');
  function isKept(value: unknown): boolean {
    const stored = Math.fround(Number(value));
    return Number(digits ? stored.toFixed(digits.scale) : stored.toPrecision(6)) === value;
  }
  const bounded = fitDigits(type, { digits });
  const signed = unsigned ? tighten(bounded, min(0)) : bounded;
  return single ? signed.check(keptExactly('the digits of a float', isKept)) : signed;
}

const floatDigits = 15;

/** A decimal that is stored as a 64-bit float. */
export function fitDecimalInFloat(type: Type): Type {
  const { scale, precision = Infinity }: DecimalOptions = type.definition.options;
  if (scale !== undefined || precision <= floatDigits) {
    const places = Math.min(scale ?? 0, floatDigits);
    return fitDecimal(type, { digits: { whole: floatDigits - places, scale: places } });
  }
  const isKept = (value: unknown): boolean => String(value).replace(/^-?0?|\./g, '').length <= floatDigits;
  return fitDecimal(type, {}).check(keptExactly(`at most ${floatDigits} digits`, isKept));
}

/** SQLite's `numeric` keeps a whole number as an integer, which a driver reads only while a float holds it. */
export function fitSafeNumber(type: Type): Type {
  requireKind(type, 'number');
  return isFloat(type) ? tighten(type, min(Number.MIN_SAFE_INTEGER), max(Number.MAX_SAFE_INTEGER)) : type;
}
