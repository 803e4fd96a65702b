import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { toJSON, type Type } from '../type/type.ts';

const isRead = (value: unknown): boolean => value !== null && !(value instanceof Failure);

/**
 * Reads a value or its wire form with a type that has a user's functions between the two. Those can make one input
 * both: 500 is five euros on the wire, and five hundred as a value.
 */
export function readUnstated(type: Type, input: unknown, options: Options): unknown {
  const preferred = type.readInput(input, 'valueOrJson', options);
  const fromWire = isRead(preferred) ? type.readInput(input, 'json', options) : null;
  if (!isRead(fromWire)) return preferred;
  const wire = toJSON(type, fromWire);
  // `fromJSON` also takes a number for a decimal, whose wire form is a string all the same.
  const isOtherValue = typeof wire === typeof input && JSON.stringify(wire) !== JSON.stringify(toJSON(type, preferred));
  if (!isOtherValue) return preferred;
  return new Failure('ambiguous', 'This could be a value or its wire form. Say which with toStandardSchema().', {
    reason: 'wire',
  });
}
