import { shift } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import type { Type } from '../type/type.ts';
import { type Converter, invariant } from './converter.ts';

/** PostgreSQL's `-1 days +02:00:00`, whose two parts each have their own sign, in ISO 8601. */
function readInterval(text: string): string | undefined {
  const match = /^(-?\d+) days? ([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d{1,9})?)$/.exec(text);
  if (!match) return undefined;
  const [, days = '', sign, hours = '', minutes = '', seconds = ''] = match;
  const minute = 60_000_000_000n;
  const clock = (BigInt(hours) * 60n + BigInt(minutes)) * minute + BigInt(shift(seconds, 9));
  const total = BigInt(days) * 1440n * minute + (sign === '-' ? -clock : clock);
  return shift(`${total}`, -9).replace(/^(-?)(.*)/, '$1PT$2S');
}

/** A number is refused, since nothing says what it counts. */
export const durationConverter =
  (type: Type): Converter =>
  (input, options) => {
    const isText = typeof input === 'string';
    const value = type.readInput(isText ? (readInterval(input) ?? input) : input, 'value', options);
    return isText && value instanceof Failure ? type.readInput(input, 'text', invariant(options)) : value;
  };
