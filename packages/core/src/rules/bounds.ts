import { Failure } from '../type/failure.ts';
import { noOptions } from '../type/options.ts';
import type { Json } from '../type/result.ts';
import type { Place, Run } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { type Operand, operandData, resolveOperand, showOperand } from './operand.ts';
import { isReference, misuse, type Reference, type Rule, type RuleOptions } from './rule.ts';

/** A value of an ordered type. Decimals, dates and times are strings; an object needs `toJSON`, as Date has. */
export type Comparable = number | bigint | string | { toJSON(): unknown };

export interface BetweenOptions extends RuleOptions {
  /** Leaves out both ends. */
  readonly exclusive?: boolean;
}

type Ends = { readonly min?: Operand<Comparable>; readonly max?: Operand<Comparable> };

/** Refuses a bound of another kind, and a lower bound above an upper one. */
function verifyBounds(code: string, ends: Rule['params'], type: Type): void {
  const { codec, definition } = type;
  const compare = (first: unknown, second: unknown): number => codec.compare?.(first, second, noOptions) ?? NaN;
  if (!codec.compare) misuse(code, type, 'It compares numbers, dates and times; for text use minLength or maxLength.');
  if (Object.values(ends).some((end) => !isReference(end) && compare(end, end) !== 0)) {
    misuse(code, type, "Write the bound as the type's values are written, such as '0.5' or '2024-01-30'.");
  }
  const crosses = (other: Rule['params']): boolean =>
    compare(ends.min, other.max) > 0 || compare(other.min, ends.max) > 0;
  if (crosses(ends) || definition.rules.some(({ params }) => crosses(params))) {
    misuse(code, type, 'The lower bound is above the upper one. Swap them.');
  }
}

function bounds(
  code: string,
  ends: Ends,
  exclusive: boolean,
  english: string[],
  message: RuleOptions['message'],
): Rule<Comparable> {
  const entries = Object.entries(ends).map(([name, end]) => [name, operandData(end)] as const);
  const params = Object.fromEntries(entries);

  function keeps(end: Json | Reference | undefined, sign: number, place: Place, run: Run): boolean {
    const json = isReference(end) ? resolveOperand(end, place, run)?.json : end;
    if (json == null) return true;
    const order = sign * (place.type.codec.compare?.(place.value, json, run.options) ?? NaN);
    return exclusive ? order > 0 : order >= 0;
  }

  return {
    code,
    params,
    message,
    verify: (type) => verifyBounds(code, params, type),
    test(place, run) {
      const { type } = place;
      const { options } = run;
      if (keeps(params.min, 1, place, run) && keeps(params.max, -1, place, run)) return undefined;
      const isDate = type.codec.pattern !== undefined && english.length > 1;
      const found = entries.map(([name, end]) => [name, resolveOperand(end, place, run)?.json ?? null] as const);
      const reason = isDate ? { reason: 'date' } : code === 'between' && exclusive && { reason: 'exclusive' };
      const shown = found.map(([name, json]) => [name, json === null ? '…' : showOperand(type, json, options)]);
      return new Failure(
        code,
        `Enter ${english[+isDate]}.`,
        { ...reason, ...Object.fromEntries(found) },
        Object.fromEntries(shown),
      );
    },
  };
}

/** At least this much, or not before this. A blank field or context value sets no bound. */
export const min = (bound: Operand<Comparable>, { message }: RuleOptions = {}): Rule<Comparable> =>
  bounds('min', { min: bound }, false, ['{min} or more', '{min} or later'], message);

/** At most this much, or not after this. */
export const max = (bound: Operand<Comparable>, { message }: RuleOptions = {}): Rule<Comparable> =>
  bounds('max', { max: bound }, false, ['{max} or less', '{max} or earlier'], message);

/** More than this, or after it. */
export const greaterThan = (bound: Operand<Comparable>, { message }: RuleOptions = {}): Rule<Comparable> =>
  bounds('greaterThan', { min: bound }, true, ['more than {min}', 'a value later than {min}'], message);

/** Less than this, or before it. */
export const lessThan = (bound: Operand<Comparable>, { message }: RuleOptions = {}): Rule<Comparable> =>
  bounds('lessThan', { max: bound }, true, ['less than {max}', 'a value earlier than {max}'], message);

/** From one bound to the other. */
export function between(
  lower: Operand<Comparable>,
  upper: Operand<Comparable>,
  { exclusive = false, message }: BetweenOptions = {},
): Rule<Comparable> {
  const english = exclusive ? 'a value strictly between {min} and {max}' : 'a value from {min} to {max}';
  const rule = bounds('between', { min: lower, max: upper }, exclusive, [english], message);
  return exclusive ? { ...rule, params: { ...rule.params, exclusive } } : rule;
}
