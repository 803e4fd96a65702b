import { counted, type Shown } from '../messages/message.ts';
import { Failure } from '../type/failure.ts';
import type { Type } from '../type/type.ts';
import { misuse, type Rule, type RuleOptions } from './rule.ts';

export interface LengthOptions extends RuleOptions {
  /** Code points by default, as in PostgreSQL and JSON Schema. .NET and SQL Server count `'utf16'` units. */
  readonly units?: 'codePoints' | 'utf16';
}

const codePoints = (text: string): number => text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);

function count<Value>(
  code: string,
  limit: number,
  verb: string,
  noun: string,
  { units, message }: LengthOptions,
): Rule<Value> {
  if (!Number.isInteger(limit) || limit < 0) throw new RangeError(`Give ${code}() a whole number from 0.`);
  const end = code.slice(0, 3);
  const measure = code.slice(3);
  const english = (shown: Shown): string => `${verb} ${counted(shown[end], noun)}.`;

  function verify(type: Type): void {
    if (measure === 'Length' && !type.codec.textual)
      misuse(code, type, 'It is for text; use min, max, minItems or maxItems.');
    if (measure === 'Items' && !('item' in type)) misuse(code, type, 'It is for arrays and lists.');
    const limitOf = (name: string): number =>
      Number(type.definition.rules.findLast((rule) => rule.code === name + measure)?.params[name]);
    if (limitOf('min') > limitOf('max')) misuse(code, type, `min${measure} is above max${measure}. Swap them.`);
  }

  return {
    code,
    params: units === 'utf16' ? { [end]: limit, units } : { [end]: limit },
    message,
    verify,
    test(place) {
      const value = place.value as string | unknown[];
      // Text has no more code points than units, which settles most cases without a scan.
      if (end === 'max' && value.length <= limit) return undefined;
      const length = typeof value === 'string' && units !== 'utf16' ? codePoints(value) : value.length;
      return (end === 'min' ? length < limit : length > limit) && new Failure(code, english, { [end]: limit, length });
    },
  };
}

/** At least this many characters. */
export const minLength = (min: number, options: LengthOptions = {}): Rule<string> =>
  count('minLength', min, 'Use at least', 'character', options);

/** At most this many characters. Longer text is refused, never cut. */
export const maxLength = (max: number, options: LengthOptions = {}): Rule<string> =>
  count('maxLength', max, 'Use at most', 'character', options);

/** At least this many rows or items. */
export const minItems = (min: number, options: RuleOptions = {}): Rule<readonly unknown[]> =>
  count('minItems', min, 'Give at least', 'item', options);

/** At most this many rows or items. */
export const maxItems = (max: number, options: RuleOptions = {}): Rule<readonly unknown[]> =>
  count('maxItems', max, 'Give at most', 'item', options);
