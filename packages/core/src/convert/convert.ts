import { noOptions, type Options } from '../type/options.ts';
import type { Result } from '../type/result.ts';
import { type Run, toResult } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { converting } from './converting.ts';

/**
 * Brings a value of unknown kind, such as a database's, into a type and applies the rules. Where something
 * would be lost, the answer is an issue. The locale is for messages only; it never changes what a string means.
 *
 * @example convert(money({ currency: 'EUR' }), 19.9) // '19.90'
 */
export function convert<Value>(type: Type<Value>, input: unknown, options: Options = noOptions): Result<Value> {
  const run: Run = { options, issues: [], value: converting(type).read(input, 'json', options) };
  type.judge({ type, value: run.value }, run);
  return toResult(run);
}
