import { Type } from '../type/type.ts';
import { numberCodec, type NumberKind, type NumberOptions } from './number-codec.ts';
import { type WireOptions, withStringWire } from './string-wire.ts';

function integerKind(bits: number, signed: boolean): Pick<NumberKind<unknown>, 'scale' | 'range' | 'width'> {
  const count = 1n << BigInt(bits);
  const min = signed ? -count / 2n : 0n;
  return { scale: 0, range: [`${min}`, `${min + count - 1n}`], width: { bits, signed } };
}

const small = (name: string, bits: number, options: NumberOptions): Type<number> =>
  new Type(
    name,
    options,
    numberCodec(options, { ...integerKind(bits, name[0] === 'i'), valueKind: 'number', make: Number }),
  );

function large(name: string, options: NumberOptions & WireOptions): Type<bigint> {
  const codec = numberCodec(options, { ...integerKind(64, name[0] === 'i'), valueKind: 'bigint', make: BigInt });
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
export const int64 = (options: NumberOptions & WireOptions = {}): Type<bigint> => large('int64', options);

/** A bigint that fits 64 bits without a sign. On the wire it is a string. */
export const uint64 = (options: NumberOptions & WireOptions = {}): Type<bigint> => large('uint64', options);

/** Any whole number that a JavaScript number holds exactly. */
export function integer(options: NumberOptions = {}): Type<number> {
  const range = [`${Number.MIN_SAFE_INTEGER}`, `${Number.MAX_SAFE_INTEGER}`] as const;
  const width = { bits: 64, signed: true };
  return new Type(
    'integer',
    options,
    numberCodec(options, { scale: 0, range, width, valueKind: 'number', make: Number }),
  );
}
