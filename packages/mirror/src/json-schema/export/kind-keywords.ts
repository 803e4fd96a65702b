import type * as t from '@typedfield/core';
import type { JSONSchema } from '../format/json.ts';
import type { StandardSyntaxOptions } from '../format/standard-syntax.ts';
import { escapePattern, filterPattern, maskPattern } from './text-patterns.ts';

type AnyOptions = t.DecimalOptions &
  t.TextOptions &
  t.MaskOptions &
  t.UrlOptions &
  t.IpOptions &
  t.FileOptions &
  StandardSyntaxOptions & { readonly choices?: readonly t.Choice[] };

const string = (pattern?: string): JSONSchema => (pattern ? { type: 'string', pattern } : { type: 'string' });
const formatted = (format: string): JSONSchema => ({ type: 'string', format });
const integer = (minimum: number, maximum: number): JSONSchema => ({ type: 'integer', minimum, maximum });
const clock = '(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?';

/** A value that a JSON number would change is written as a string even where numbers are asked for. */
function exactNumber(type: string, spelling: JSONSchema, { wire, precision = Infinity }: AnyOptions): JSONSchema {
  if (wire !== 'number') return spelling;
  return precision <= 15 ? { type } : { anyOf: [{ type }, spelling] };
}

function decimal(options: AnyOptions): JSONSchema {
  const { precision, scale } = options;
  const wholeDigits = precision === undefined ? undefined : precision - (scale ?? 0);
  const whole = wholeDigits === undefined ? '\\d+' : wholeDigits === 0 ? '0' : `\\d{1,${wholeDigits}}`;
  const fraction = scale === 0 ? '' : `(?:\\.\\d${scale === undefined ? '+' : `{1,${scale}}`})?`;
  return exactNumber('number', string(`^-?${whole}${fraction}$`), options);
}

function choice({ choices = [] }: AnyOptions): JSONSchema {
  const values = [...new Set(choices.map(({ value }) => value))];
  if (values.every((value) => typeof value === 'string')) return { type: 'string', enum: values };
  if (values.some((value) => typeof value === 'string')) return { enum: values };
  return { type: values.every(Number.isInteger) ? 'integer' : 'number', enum: values };
}

function url({ schemes = ['https', 'http'] }: AnyOptions): JSONSchema {
  const names = schemes.map((scheme) => scheme.toLowerCase());
  const pattern = `^(?:${names.map(escapePattern).join('|')}):`;
  // Validators refuse some URLs that have no host, such as `mailto:?subject=Hello`.
  return names.every((name) => /^(https?|wss?|ftp)$/.test(name)) ? { ...formatted('uri'), pattern } : string(pattern);
}

function file({ maxSize = Infinity }: AnyOptions): JSONSchema {
  const size = Number.isFinite(maxSize) ? integer(0, maxSize) : { type: 'integer' };
  return { type: 'object', properties: { name: string(), size, type: string() }, required: ['name', 'size', 'type'] };
}

const kinds: Readonly<Record<string, (options: AnyOptions) => JSONSchema>> = {
  int8: () => integer(-128, 127),
  uint8: () => integer(0, 255),
  int16: () => integer(-32_768, 32_767),
  uint16: () => integer(0, 65_535),
  int32: () => ({ ...integer(-(2 ** 31), 2 ** 31 - 1), format: 'int32' }),
  uint32: () => integer(0, 2 ** 32 - 1),
  integer: () => integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  int64: (options) => exactNumber('integer', { ...string('^-?\\d{1,19}$'), format: 'int64' }, options),
  uint64: (options) => exactNumber('integer', string('^\\d{1,20}$'), options),
  float32: () => ({ type: 'number', format: 'float' }),
  float64: () => ({ type: 'number', format: 'double' }),
  decimal,
  money: decimal,
  percent: decimal,

  date: () => formatted('date'),
  instant: () => formatted('date-time'),
  // The formats `time` and `date-time` demand an offset, and `duration` has neither sign nor fraction.
  time: () => string(`^${clock}$`),
  dateTime: () => string(`^\\d{4}-\\d\\d-\\d\\dT${clock}$`),
  duration: () => string('^-?PT(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:\\.\\d+)?S)?$'),

  text: ({ filter }) => string(filter && filterPattern(filter)),
  // The format `email` is for ASCII alone, and few validators know `idn-email`.
  email: () => ({ ...string('^[^@]+@[^@]+$'), anyOf: [{ format: 'email' }, { pattern: '[^ -~]' }] }),
  url,
  uuid: () => formatted('uuid'),
  ip: ({ version }) =>
    version ? formatted(`ipv${version}`) : { ...string(), anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
  color: () => string('^#[0-9a-f]{6}(?:[0-9a-f]{2})?$'),
  phone: () => string('^\\+\\d+$'),
  masked: (options) => string(maskPattern(options)),

  boolean: () => ({ type: 'boolean' }),
  choice,
  file,
  object: () => ({ type: 'object' }),
  variant: () => ({ type: 'object' }),
  array: () => ({ type: 'array' }),
  list: () => ({ type: 'array' }),
};

/** The standard keywords that every wire value of this kind keeps, whatever its rules. */
export function kindKeywords({ kind, options }: t.Definition): JSONSchema {
  const known: AnyOptions = options;
  return (!known.standardSyntax && kinds[kind]?.(known)) || string();
}
