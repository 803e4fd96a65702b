import { shift, toDecimal, trimZeros } from '../number/decimal-string.ts';
import type { NumberCodec, NumberOptions } from '../number/number-codec.ts';
import { hexSpecifier } from '../number/read-styled-number.ts';
import { Failure, notExact, overLimit, wrongKind } from '../type/failure.ts';
import { defaultExponent, type Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';
import { type Converter, invariant } from './converter.ts';

/** Whether a float can have kept all the digits that were put into it. Past the fifteenth they are binary noise. */
function isTrustworthy(float: number, value: unknown): boolean {
  const digits = trimZeros(toDecimal(value)?.replace(/\D/g, '') ?? '').replace(/^0+/, '');
  return Number.isSafeInteger(float) || (Math.abs(float) < Number.MAX_SAFE_INTEGER && digits.length <= 15);
}

/** A number as programs write it: `-12.50`, `.5`, `1e-07`. */
function readNumeral(text: string, { limits }: Options): string | Failure | undefined {
  const [, sign, digits, exponent = 0] = /^(?:(-)|\+)?(\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i.exec(text.trim()) ?? [];
  if (!digits) return undefined;
  const limit = limits?.exponent ?? defaultExponent;
  if (Math.abs(+exponent) > limit) return overLimit('exponent', limit, 'Use an exponent of at most {limit}.');
  return shift((sign ?? '') + digits, +exponent);
}

export function numberConverter(type: Type): Converter {
  // The casts: every type with a layout stands on the number codec.
  const codec = type.codec as NumberCodec<unknown>;
  const { styles = 0 } = type.definition.options as NumberOptions;
  const { kind } = type.definition;

  function fromText(text: string, options: Options): unknown {
    const decimal = readNumeral(text, options);
    if (decimal) return decimal instanceof Failure ? decimal : codec.fit(decimal, options);
    // Typed and stored digits differ here: `10` is a tenth or sixteen when typed, and ten when stored.
    const isUnclear = styles & hexSpecifier || (kind === 'percent' && !text.includes('%'));
    return isUnclear ? wrongKind('decimal string') : codec.parse(text, invariant(options));
  }

  return (input, options) => {
    if (typeof input === 'string') return fromText(input, options);
    const isBit = typeof input === 'boolean' && kind.includes('int');
    const decimal = toDecimal(isBit ? +input : input);
    if (!decimal) return wrongKind('finite number');
    const value = codec.fit(decimal, options);
    if (value instanceof Failure || typeof input !== 'number' || kind.startsWith('float')) return value;
    return isTrustworthy(input, value) ? value : notExact();
  };
}
