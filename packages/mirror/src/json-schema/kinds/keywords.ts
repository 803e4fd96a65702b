import type * as t from '@typedfield/core';
import type { JSONSchema } from '../format/json.ts';
import type { StandardSyntaxOptions } from '../format/standard-syntax.ts';
import { escapePattern } from './text-patterns.ts';

export type AnyOptions = t.DecimalOptions &
  t.TextOptions &
  t.MaskOptions &
  t.UrlOptions &
  t.IpOptions &
  t.FileOptions &
  t.EmailOptions &
  StandardSyntaxOptions & { readonly choices?: readonly t.Choice[] };

export const string = (pattern?: string): JSONSchema => (pattern ? { type: 'string', pattern } : { type: 'string' });
export const formatted = (format: string): JSONSchema => ({ type: 'string', format });
export const integer = (minimum: number, maximum: number): JSONSchema => ({ type: 'integer', minimum, maximum });
export const clock = '(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?';

/** A value that a JSON number would change is written as a string even where numbers are asked for. */
export function exactNumber(
  type: string,
  spelling: JSONSchema,
  { wire, precision = Infinity }: AnyOptions,
): JSONSchema {
  if (wire !== 'number') return spelling;
  return precision <= 15 ? { type } : { anyOf: [{ type }, spelling] };
}

export function decimal(options: AnyOptions): JSONSchema {
  const { precision, scale } = options;
  const wholeDigits = precision === undefined ? undefined : precision - (scale ?? 0);
  const whole = wholeDigits === undefined ? '\\d+' : wholeDigits === 0 ? '0' : `\\d{1,${wholeDigits}}`;
  const fraction = scale === 0 ? '' : `(?:\\.\\d${scale === undefined ? '+' : `{1,${scale}}`})?`;
  return exactNumber('number', string(`^-?${whole}${fraction}$`), options);
}

export function choice({ choices = [] }: AnyOptions): JSONSchema {
  const values = [...new Set(choices.map(({ value }) => value))];
  if (values.every((value) => typeof value === 'string')) return { type: 'string', enum: values };
  if (values.some((value) => typeof value === 'string')) return { enum: values };
  return { type: values.every(Number.isInteger) ? 'integer' : 'number', enum: values };
}

export function url({ schemes = ['https', 'http'] }: AnyOptions): JSONSchema {
  const names = schemes.map((scheme) => scheme.toLowerCase());
  const pattern = `^(?:${names.map(escapePattern).join('|')}):`;
  // Validators refuse some URLs that have no host, such as `mailto:?subject=Hello`.
  return names.every((name) => /^(https?|wss?|ftp)$/.test(name)) ? { ...formatted('uri'), pattern } : string(pattern);
}

export function file({ maxSize = Infinity }: AnyOptions): JSONSchema {
  const size = Number.isFinite(maxSize) ? integer(0, maxSize) : { type: 'integer' };
  return { type: 'object', properties: { name: string(), size, type: string() }, required: ['name', 'size', 'type'] };
}
