import type { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';

/**
 * The same two-digit year in another century, if the type's bounds refuse `value` and allow just one other.
 * `readIn` reads the text again, so many years later.
 */
export function inBoundedCentury(
  value: string,
  type: Type,
  options: Options,
  readIn: (years: number) => string | Failure,
): string | Failure {
  const bounds = type.definition.rules.filter(({ params }) => params.min ?? params.max);
  const fits = (one: unknown): boolean =>
    typeof one === 'string' && !bounds.some((rule) => rule.test({ type, value: one }, { options, issues: [] }));
  if (fits(value)) return value;
  // Only towards today and past it: a child's year of birth must not make a centenarian of it.
  const step = value > (options.now ?? new Date()).toISOString() ? -100 : 100;
  const [next, afterNext] = [readIn(step), readIn(2 * step)];
  return fits(next) && !fits(afterNext) ? next : value;
}
