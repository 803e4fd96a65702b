import { boolean } from '../choice/boolean.ts';
import { custom, type ParsableClass } from '../custom/custom.ts';
import { transform } from '../custom/transform.ts';
import { duration } from '../date/duration.ts';
import { instant } from '../date/instant.ts';
import { date, dateTime, time } from '../date/wall-types.ts';
import { decimal, percent } from '../number/decimals.ts';
import { float32, float64 } from '../number/floats.ts';
import { int8, int16, int32, int64, integer, uint8, uint16, uint32, uint64 } from '../number/integers.ts';
import { char } from '../text/char.ts';
import { color } from '../text/color.ts';
import { email } from '../text/email.ts';
import { file } from '../text/file.ts';
import { ip } from '../text/ip.ts';
import { text } from '../text/text.ts';
import { url } from '../text/url.ts';
import { uuid } from '../text/uuid.ts';
import type { Type } from '../type/type.ts';

/** The `formats` of each date type. */
export type DateFormats = { readonly [Kind in 'date' | 'time' | 'dateTime' | 'instant']?: readonly string[] };

/** The types that need no argument, by name and by the constructor of their values. */
export function builtInTypes(dateFormats: DateFormats): Map<unknown, () => Type> {
  const numbers = { int8, uint8, int16, uint16, int32, uint32, int64, uint64, integer, float32, float64 };
  const others = { decimal, percent, duration, boolean, text, char, email, url, uuid, ip, color, file };
  const types = new Map<unknown, () => Type>(Object.entries({ ...numbers, ...others }));
  for (const [kind, make] of Object.entries({ date, time, dateTime, instant })) {
    // Made at once, so that a bad pattern throws where it was given.
    const type = make({ formats: dateFormats[kind as keyof DateFormats]?.slice() });
    types.set(kind, () => type);
  }
  return types.set(URL, () => transform(url(), { to: (href) => new URL(href), from: ({ href }) => href }));
}

/** The name of the type whose values this constructor makes. */
export function nameOfConstructor(key: unknown): string | undefined {
  const names = new Map<unknown, string>([
    [String, 'text'],
    [Number, 'float64'],
    [BigInt, 'int64'],
    [Boolean, 'boolean'],
    [Date, 'instant'],
    [globalThis.File, 'file'],
  ]);
  return names.get(key);
}

/** A static `parse` says that a class reads text. A constructor does not say what it takes. */
export function parsableClassType(key: unknown): Type | undefined {
  if (typeof key !== 'function' || typeof (key as { parse?: unknown }).parse !== 'function') return undefined;
  // A subclass of Date inherits a `parse` that gives a number, in the machine's zone.
  const isDateParse = (key as { parse?: unknown }).parse === Date.parse;
  return isDateParse ? undefined : custom(key as ParsableClass<unknown>, { name: key.name });
}
