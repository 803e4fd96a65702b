import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Json } from '../type/result.ts';
import type { Place, Run } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { isReference, type Reference, type ResolvedOperand } from './rule.ts';

/** What a value is compared with: a literal, another field, a context value or today's date. */
export type Operand<Value> = Value | Reference;

/** Rules hold literals in wire form, so that an exported and imported rule equals the original. */
export function operandData(operand: unknown): Json | Reference {
  if (isReference(operand)) return operand;
  if (typeof operand === 'bigint') return `${operand}`;
  // The casts: Date, Temporal and big.js all have `toJSON`; any other literal is JSON already.
  return (operand as { toJSON?: () => Json } | null | undefined)?.toJSON?.() ?? (operand as Json);
}

/** `undefined` if the operand is a field that is unreadable or out of reach. */
export const resolveOperand = (operand: Json | Reference, place: Place, run: Run): ResolvedOperand | undefined =>
  isReference(operand) ? operand.asOperand(place, run) : { json: operand };

export function showOperand(type: Type, json: Json, options: Options): string {
  if (type.codec.show) return type.codec.show(json, options);
  const value = type.readInput(json, 'valueOrJson', options);
  return value instanceof Failure ? String(json) : type.format(value, options);
}
