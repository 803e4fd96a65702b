import type { Codec } from '../type/codec.ts';
import { wrongKind } from '../type/failure.ts';
import { toDecimal } from './decimal-string.ts';
import type { NumberCodec } from './number-codec.ts';

export interface WireOptions {
  /**
   * `'number'` is for servers that expect a JSON number. A value that a JSON number would change is still
   * written as a string.
   */
  readonly wire?: 'string' | 'number';
}

/** Gives a codec of exact numbers its wire form: a string, because `JSON.parse` rounds long numbers unseen. */
export function withStringWire<Value>(codec: NumberCodec<Value>, { wire }: WireOptions): Codec<Value> {
  const isExact = (number: number): boolean => Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return {
    ...codec,
    accept: (value, options) =>
      typeof value === 'number' && !isExact(value) ? wrongKind('exact number') : codec.accept(value, options),
    fromJSON(json, options) {
      const isNumber = wire === 'number' && typeof json === 'number' && isExact(json);
      const decimal = (typeof json === 'string' || isNumber) && toDecimal(json);
      return decimal ? codec.fit(decimal, options) : wrongKind('decimal string');
    },
    toJSON(value) {
      const number = Number(value);
      return wire === 'number' && isExact(number) && toDecimal(number) === toDecimal(value) ? number : String(value);
    },
  };
}
