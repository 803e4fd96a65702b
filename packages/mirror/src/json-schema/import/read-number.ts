import * as t from '@typedfield/core';
import { isText } from '../format/json.ts';
import { type Shape, textOf, valuesOf } from './shape.ts';
import { accepts } from './translate-pattern.ts';

/** A type without rules, the JSON type whose keywords make its rules, and the keywords that it stands for itself. */
export interface Base {
  readonly type: t.Type;
  readonly jsonType: string;
  readonly read: readonly string[];
}

const integers = new Map<unknown, (options: t.NumberOptions & t.WireOptions) => t.Type>(
  Object.entries({
    int8: t.int8,
    uint8: t.uint8,
    int16: t.int16,
    uint16: t.uint16,
    int32: t.int32,
    uint32: t.uint32,
    int64: t.int64,
    uint64: t.uint64,
  }),
);

const pydanticDecimal = '^(?!^[-+.]*$)[+-]?0*';

/** Whether a pattern only says how a number is spelled in a string, as ASP.NET and Pydantic publish it. */
export const spellsNumber = (pattern: unknown): boolean =>
  isText(pattern) && (pattern.startsWith(pydanticDecimal) || pattern.startsWith('^-?(?:0|[1-9]\\d*)'));

/** The digits that the decimal patterns of Django REST and Pydantic allow; `undefined` for a pattern of another form. */
function digitsOf(pattern: string): t.DecimalOptions | undefined {
  const [, whole, zero, places] =
    /^\^(?:-\?)?(?:\\d\{0,(\d{1,3})\}|(0\?))\(\?:\\\.\\d\{0,(\d{1,3})\}\)\?\$$/.exec(pattern) ??
    (spellsNumber(pattern) ? /(?:\\d\{0,(\d{1,3})\}|\\d\*())\\\.\??\\d\{0,(\d{1,3})\}/.exec(pattern) : null) ??
    [];
  if (places === undefined) return spellsNumber(pattern) && !pattern.includes('{') ? {} : undefined;
  const scale = Number(places);
  return whole || zero ? { precision: Math.max(Number(whole ?? 0) + scale, 1), scale } : { scale };
}

/** An exact decimal, with the precision and scale that its pattern tells. */
function decimalBase(shape: Shape, wire: t.WireOptions): Base {
  const patterns = valuesOf(shape, 'pattern');
  const [pattern] = patterns;
  const digits = isText(pattern) && patterns.length === 1 ? digitsOf(pattern) : undefined;
  const type = t.decimal({ ...digits, ...wire });
  // As a string, its pattern has no rule to go to, and is reported unless the type stands for it.
  const read = digits ? ['format', 'pattern'] : ['format'];
  if (wire.wire) return { type, jsonType: 'number', read };
  return { type: digits && !accepts(pattern, '-0') ? type.check(t.min(0)) : type, jsonType: 'string', read };
}

/** The type for a JSON number. `orString` says that the server also takes it in a string, which keeps every digit. */
export function numberBase(shape: Shape, jsonType: string, orString: boolean): Base {
  const format = textOf(shape, 'format');
  const sized = integers.get(format);
  if (sized) return { type: sized(format?.endsWith('64') ? { wire: 'number' } : {}), jsonType, read: [] };
  if (jsonType === 'integer') return { type: t.integer(), jsonType, read: [] };
  if (orString || format === 'decimal') return decimalBase(shape, { wire: 'number' });
  // Also for the format `float`: a server rounds what a float32 cannot hold, and does not refuse it.
  return { type: t.float64(), jsonType, read: [] };
}

/** The type for a string that holds a number, if this is one. */
export function numberInStringBase(shape: Shape): Base | undefined {
  const format = textOf(shape, 'format');
  if (format === 'decimal' || textOf(shape, 'pattern')?.startsWith(pydanticDecimal)) return decimalBase(shape, {});
  if (format !== 'int64' && format !== 'uint64') return undefined;
  return { type: format === 'int64' ? t.int64() : t.uint64(), jsonType: 'string', read: ['format'] };
}
