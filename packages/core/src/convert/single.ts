import { isBlank } from '../locale/plain-text.ts';
import { toDecimal } from '../number/decimal-string.ts';
import { attempt, Failure, notExact, wrongKind } from '../type/failure.ts';
import type { Type } from '../type/type.ts';
import { type Converter, invariant } from './converter.ts';
import { dateConverter } from './dates.ts';
import { durationConverter } from './durations.ts';
import { numberConverter } from './numbers.ts';

/** The kinds whose text a number or a boolean can be. A color or a phone number made of one would be a guess. */
const takesSpelling = (kind: string): boolean =>
  ['text', 'char', 'masked', 'boolean', 'choice', 'custom'].includes(kind);

function spell(input: number | bigint | boolean): string | Failure {
  if (typeof input !== 'number') return `${input}`;
  return Math.abs(input) > Number.MAX_SAFE_INTEGER && Number.isFinite(input)
    ? notExact()
    : (toDecimal(input) ?? wrongKind('finite number'));
}

/** The wire form, or else text in the invariant locale. */
function otherConverter(type: Type): Converter {
  return (input, options) => {
    const wire = type.readInput(input, 'json', options);
    if (!(wire instanceof Failure)) return wire;
    if (typeof input === 'string') return type.readInput(input, 'text', invariant(options));
    const isSpelled = typeof input === 'number' || typeof input === 'bigint' || typeof input === 'boolean';
    if (!isSpelled || !takesSpelling(type.definition.kind)) return wire;
    const text = spell(input);
    return text instanceof Failure ? text : type.readInput(text, 'text', invariant(options));
  };
}

/** The text that an object such as a Decimal, a URL or a Temporal value stands for in JSON. */
function textOf(input: unknown): string | undefined {
  if (typeof input !== 'object') return undefined;
  const json = attempt(
    () => (input as { toJSON?(): unknown }).toJSON?.(),
    () => wrongKind('string'),
  );
  return typeof json === 'string' && !isBlank(json) ? json : undefined;
}

function converterByKind(type: Type): Converter {
  const { kind } = type.definition;
  if (kind === 'date' || kind === 'time' || kind === 'dateTime' || kind === 'instant') return dateConverter(type, kind);
  if (kind === 'duration') return durationConverter(type);
  return type.codec.layout ? numberConverter(type) : otherConverter(type);
}

/** The converter for a type that holds no other. */
export function singleConverter(type: Type): Converter {
  const converter = converterByKind(type);
  const takesDates = type.codec.pattern !== undefined;
  return (input, options) => converter(takesDates && input instanceof Date ? input : (textOf(input) ?? input), options);
}
