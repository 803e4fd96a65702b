import * as t from '@typedfield/core';
import type { JSONSchema, JsonRecord } from '../format/json.ts';
import { withStandardSyntax } from '../format/standard-syntax.ts';
import {
  type AnyOptions,
  choice,
  clock,
  decimal,
  exactNumber,
  file,
  formatted,
  integer,
  string,
  url,
} from './keywords.ts';
import { makeChoice, makeMasked } from './makers.ts';
import { filterPattern, maskPattern } from './text-patterns.ts';

type Core = typeof t;
type Made = { [Name in keyof Core]: Core[Name] extends (...given: never) => infer Result ? Result : unknown };
type TypeMaker = { [Name in keyof Made]: Made[Name] extends t.Type ? Name : never }[keyof Made];

/** A kind is named after the function that makes it. A transform has the kind of its base. */
type Kind = Exclude<TypeMaker, 'transform'> | 'phone';

interface Row {
  /** The version of `x-typedfield` that brought it, if not the first. */
  readonly since?: number;
  /** Makes the type from the options in a document. Not for kinds that have members or that the caller supplies. */
  readonly make?: (options: never) => t.Type;
  /** The standard keywords that every wire value keeps, whatever its rules. */
  readonly keywords: (options: AnyOptions) => JSONSchema;
}

/** How each kind travels. A kind that the core gains is a compile error here until it has its row. */
const kinds: Readonly<Record<Kind, Row>> = {
  int8: { make: t.int8, keywords: () => integer(-128, 127) },
  uint8: { make: t.uint8, keywords: () => integer(0, 255) },
  int16: { make: t.int16, keywords: () => integer(-32_768, 32_767) },
  uint16: { make: t.uint16, keywords: () => integer(0, 65_535) },
  int32: { make: t.int32, keywords: () => ({ ...integer(-(2 ** 31), 2 ** 31 - 1), format: 'int32' }) },
  uint32: { make: t.uint32, keywords: () => integer(0, 2 ** 32 - 1) },
  integer: { make: t.integer, keywords: () => integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER) },
  int64: {
    make: t.int64,
    keywords: (options) => exactNumber('integer', { ...string('^-?\\d{1,19}$'), format: 'int64' }, options),
  },
  uint64: { make: t.uint64, keywords: (options) => exactNumber('integer', string('^\\d{1,20}$'), options) },
  float32: { make: t.float32, keywords: () => ({ type: 'number', format: 'float' }) },
  float64: { make: t.float64, keywords: () => ({ type: 'number', format: 'double' }) },
  decimal: { make: t.decimal, keywords: decimal },
  money: { make: t.money, keywords: decimal },
  percent: { make: t.percent, keywords: decimal },

  date: { make: t.date, keywords: () => formatted('date') },
  instant: { make: t.instant, keywords: () => formatted('date-time') },
  // The formats `time` and `date-time` demand an offset, and `duration` has neither sign nor fraction.
  time: { make: t.time, keywords: () => string(`^${clock}$`) },
  dateTime: { make: t.dateTime, keywords: () => string(`^\\d{4}-\\d\\d-\\d\\dT${clock}$`) },
  yearMonth: { since: 2, make: t.yearMonth, keywords: () => string('^\\d{4}-(?:0[1-9]|1[0-2])$') },
  duration: { make: t.duration, keywords: () => string('^-?PT(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:\\.\\d+)?S)?$') },

  text: { make: t.text, keywords: ({ filter }) => string(filter && filterPattern(filter)) },
  char: { make: t.char, keywords: () => string() },
  // The format `email` is for ASCII alone, and few validators know `idn-email`.
  email: {
    make: t.email,
    keywords: ({ ascii }) =>
      ascii ? formatted('email') : { ...string('^[^@]+@[^@]+$'), anyOf: [{ format: 'email' }, { pattern: '[^ -~]' }] },
  },
  url: { make: t.url, keywords: url },
  uuid: { make: t.uuid, keywords: () => formatted('uuid') },
  ip: {
    make: t.ip,
    keywords: ({ version }) =>
      version ? formatted(`ipv${version}`) : { ...string(), anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
  },
  color: { make: t.color, keywords: () => string('^#[0-9a-f]{6}(?:[0-9a-f]{2})?$') },
  phone: { keywords: () => string('^\\+\\d+$') },
  password: { since: 2, make: t.password, keywords: () => formatted('password') },
  iban: { since: 2, make: t.iban, keywords: () => string('^[A-Z]{2}\\d{2}[A-Z\\d]{11,29}$') },
  cardNumber: { since: 2, make: t.cardNumber, keywords: () => string('^\\d{12,19}$') },
  masked: { make: makeMasked, keywords: (options) => string(maskPattern(options)) },

  boolean: { make: t.boolean, keywords: () => ({ type: 'boolean' }) },
  choice: { make: makeChoice, keywords: choice },
  file: { make: t.file, keywords: file },
  custom: { keywords: () => string() },

  object: { keywords: () => ({ type: 'object' }) },
  variant: { since: 2, keywords: () => ({ type: 'object' }) },
  array: { keywords: () => ({ type: 'array' }) },
  list: { keywords: () => ({ type: 'array' }) },
};

// The cast: the name has just been found among the keys.
const rowOf = (kind: string): Row | undefined => (Object.hasOwn(kinds, kind) ? kinds[kind as Kind] : undefined);

/** The standard keywords that every wire value of this kind keeps, whatever its rules. */
export function kindKeywords({ kind, options }: t.Definition): JSONSchema {
  const known: AnyOptions = options;
  return (!known.standardSyntax && rowOf(kind)?.keywords(known)) || string();
}

/** Each part states the lowest version that can read it, so that older readers keep taking what they know. */
export function versionFor({ kind, options }: t.Definition): number {
  const { ascii, verbatim }: AnyOptions = options;
  return (ascii ?? verbatim) === undefined ? (rowOf(kind)?.since ?? 1) : 2;
}

/** Calls the function that a kind is named after. */
export function makeKind(kind: string, { standardSyntax, ...options }: JsonRecord): t.Type {
  const make = rowOf(kind)?.make;
  if (!make) throw new TypeError(`"${kind}" is no kind of type.`);
  // The cast: the caller has verified the shape of each option.
  const type = make(options as never);
  return standardSyntax ? withStandardSyntax(type) : type;
}
