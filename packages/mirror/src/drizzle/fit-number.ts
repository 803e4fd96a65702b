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
import { rebuild, unfit } from './rebuild.ts';
import type { IntegerStorage, NumericStorage } from './storage.ts';
import { tighten } from './tighten.ts';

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
function requireKind(type: Type, dataType: string): void {
  const isBigint = type.definition.kind.endsWith('int64');
  if (dataType === 'bigint' && !isBigint) unfit("Use int64() for the field, or mode: 'number' for the column.");
  if (dataType === 'number' && (isBigint || !(isFloat(type) || ownRange(type)))) {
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

export function fitInteger(type: Type, range: IntegerStorage, dataType: string): Type {
  requireKind(type, dataType);
  return fitWhole(type, range);
}

export function fitFloat(type: Type, kind: 'float32' | 'float64'): Type {
  requireKind(type, 'number');
  if (kind === 'float64' || type.definition.kind === 'float32') return type;
  return isFloat(type)
    ? rebuild(type, float32(type.definition.options))
    : fitWhole(type, { min: -(2n ** 24n), max: 2n ** 24n });
}

function fitDecimal(type: Type, { digits }: NumericStorage): Type {
  const { kind } = type.definition;
  const own: DecimalOptions = type.definition.options;
  const make = { decimal, percent, money: (options: DecimalOptions) => money(options as MoneyOptions) }[kind];
  if (!make) return unfit("Use decimal(), money() or percent() for the field, or mode: 'number' for the column.");
  if (!digits) return type;
  const scale = Math.min(own.scale ?? Infinity, digits.scale);
  const whole = Math.min((own.precision ?? Infinity) - (own.scale ?? 0), digits.whole);
  return rebuild(type, make({ ...own, precision: whole + scale, scale }));
}

function fitDigits(type: Type, { digits }: NumericStorage): Type {
  if (!digits) return type;
  const largest = 10n ** BigInt(digits.whole) - 1n;
  if (!isFloat(type)) return fitWhole(type, { min: -largest, max: largest });
  // A float may have no spelling for 99…9.99, but has one for the power of ten above it.
  const above = Math.min(Number(`1e${digits.whole}`), Number.MAX_VALUE);
  return tighten(inSteps(type, Number(`1e-${Math.min(digits.scale, 323)}`)), greaterThan(-above), lessThan(above));
}

export function fitNumeric(type: Type, storage: NumericStorage, dataType: string): Type {
  requireKind(type, dataType);
  if (dataType === 'bigint' && storage.digits?.scale)
    unfit("Give the column a scale of 0, or leave out mode: 'bigint'.");
  const fitted = dataType === 'string' ? fitDecimal(type, storage) : fitDigits(type, storage);
  return storage.unsigned ? tighten(fitted, min(0)) : fitted;
}
