import { between, max, min, mustBeTrue, type Rule, type RuleOptions, type Type } from '@typedfield/core';
import { shift, toDecimal } from '@typedfield/core/internal';
import type { Validator } from './control.ts';

// The bounds are written in .NET's invariant culture.
const numberShape = /^([+-]?\d+(?:\.\d+)?)(?:E([+-]?\d{1,3}))?$|^-?(?:Infinity|∞)$/i;
const dateShape = /^(\d\d)\/(\d\d)\/(\d{4})(?: (\d\d:\d\d:\d\d))?$/;

/** What the bounds of a range tell about its field. */
export function rangeKind(range: Validator | undefined): 'number' | 'dateTime' | 'boolean' | undefined {
  const bound = range?.parameters.get('min') ?? range?.parameters.get('max') ?? '';
  if (numberShape.test(bound)) return 'number';
  return dateShape.test(bound) ? 'dateTime' : /^(true|false)$/i.test(bound) ? 'boolean' : undefined;
}

/** `undefined` for no bound, which `double.MaxValue` and infinity stand for. */
function readBound(text: string | undefined, kind: string): string | number | undefined {
  if (text === undefined) return undefined;
  const [isNumber, mantissa, exponent = 0] = numberShape.exec(text) ?? [];
  if (isNumber) {
    if (!mantissa || Math.abs(Number(text)) > 1.79e308) return undefined;
    const exact = shift(mantissa.replace('+', ''), Number(exponent));
    return kind === 'integer' && toDecimal(Number(exact)) === exact ? Number(exact) : exact;
  }
  const [isDate, month, day, year, time = '00:00:00'] = dateShape.exec(text) ?? [];
  if (!isDate) return text;
  return kind === 'date' ? `${year}-${month}-${day}` : `${year}-${month}-${day}T${time}`;
}

export function rangeRules(
  { parameters }: Validator,
  { definition: { kind } }: Type,
  options: RuleOptions,
): Rule<never>[] {
  // `[Range(typeof(bool), "true", "true")]` is the usual way to ask for a tick.
  if (kind === 'boolean' && parameters.get('min')?.toLowerCase() === 'true') return [mustBeTrue(options)];
  if (!parameters.has('min') && !parameters.has('max')) throw new TypeError('It has neither min nor max.');
  const [lower, upper] = [readBound(parameters.get('min'), kind), readBound(parameters.get('max'), kind)];
  if (lower !== undefined) return [upper === undefined ? min(lower, options) : between(lower, upper, options)];
  return upper === undefined ? [] : [max(upper, options)];
}
