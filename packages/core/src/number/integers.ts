import { Type } from '../type/type.ts';
import { compareNumbers } from './decimal-string.ts';
import { numberCodec, type NumberOptions } from './number-codec.ts';
import { type WireOptions, withStringWire } from './string-wire.ts';

function small(name: string, bits: number, options: NumberOptions): Type<number> {
  const min = name[0] === 'u' ? 0 : -(2 ** (bits - 1));
  const range = [min, min + 2 ** bits - 1] as const;
  return new Type(name, options, numberCodec(options, { scale: 0, range, bits, valueKind: 'number', make: Number }));
}

function large(name: string, min: bigint, options: NumberOptions & WireOptions): Type<bigint> {
  const range = [min, min + 2n ** 64n - 1n] as const;
  const codec = numberCodec(options, {
    scale: 0,
    range,
    bits: 64,
    valueKind: 'bigint',
    make: BigInt,
    compare: compareNumbers,
  });
  return new Type(name, options, withStringWire(codec, options));
}

/** A whole number from -128 to 127. */
export const int8 = (options: NumberOptions = {}): Type<number> => small('int8', 8, options);

/** A whole number from 0 to 255. */
export const uint8 = (options: NumberOptions = {}): Type<number> => small('uint8', 8, options);

/** A whole number from -32,768 to 32,767. */
export const int16 = (options: NumberOptions = {}): Type<number> => small('int16', 16, options);

/** A whole number from 0 to 65,535. */
export const uint16 = (options: NumberOptions = {}): Type<number> => small('uint16', 16, options);

/** A whole number that fits 32 bits with a sign, like SQL's `integer`. */
export const int32 = (options: NumberOptions = {}): Type<number> => small('int32', 32, options);

/** A whole number from 0 to 4,294,967,295. */
export const uint32 = (options: NumberOptions = {}): Type<number> => small('uint32', 32, options);

/** A bigint that fits 64 bits with a sign. On the wire it is a string. */
export const int64 = (options: NumberOptions & WireOptions = {}): Type<bigint> => large('int64', -(2n ** 63n), options);

/** A bigint that fits 64 bits without a sign. On the wire it is a string. */
export const uint64 = (options: NumberOptions & WireOptions = {}): Type<bigint> => large('uint64', 0n, options);

/** Any whole number that a JavaScript number holds exactly. */
export function integer(options: NumberOptions = {}): Type<number> {
  const range = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] as const;
  return new Type(
    'integer',
    options,
    numberCodec(options, { scale: 0, range, bits: 64, valueKind: 'number', make: Number }),
  );
}
