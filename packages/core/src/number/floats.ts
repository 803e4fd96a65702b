import { Failure, notExact } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { shift, toDecimal, trimZeros } from './decimal-string.ts';
import { numberCodec, type NumberOptions } from './number-codec.ts';
import { readLongNumber } from './read-long-number.ts';
import { readOwnNumber } from './read-own-number.ts';

export interface FloatOptions extends Omit<NumberOptions, 'rounding'> {
  /** `'halfEven'` takes the nearest float when the text has more digits than a float holds. */
  readonly rounding?: 'halfEven';
}

function roundedTo(digits: number, value: number): string {
  const [mantissa = '', exponent] = value.toExponential(digits - 1).split('e');
  return shift(mantissa, Number(exponent));
}

function float(name: string, narrow: (value: number) => number, options: FloatOptions): Type<number> {
  function make(decimal: string): number | Failure {
    const value = Number(decimal);
    const held = narrow(value);
    if (!Number.isFinite(held) || (held === 0 && decimal !== '0')) {
      return new Failure('range', 'This number is too large or too close to zero.', { reason: 'float' });
    }
    // Nothing is lost if the float, written to as many digits as were typed, gives those digits.
    const digits = trimZeros(decimal.replace(/[-.]/g, '').replace(/^0+/, '')).length;
    if (toDecimal(held) === decimal || (digits <= 100 && roundedTo(digits, held) === decimal)) return value;
    if (options.rounding) return held;
    return notExact();
  }
  return new Type(
    name,
    options,
    numberCodec(options, {
      valueKind: 'number',
      make,
      readQuickly: readOwnNumber,
      readFully: readLongNumber,
    }),
  );
}

/** A number that a 32-bit float holds without losing a typed digit. */
export const float32 = (options: FloatOptions = {}): Type<number> => float('float32', Math.fround, options);

/** A finite JavaScript number. For amounts that must be exact, use `decimal` or `money`. */
export const float64 = (options: FloatOptions = {}): Type<number> => float('float64', Number, options);
