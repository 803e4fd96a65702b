import * as t from '@typedfield/core';
import { withStandardSyntax } from '../format/standard-syntax.ts';
import { type Base, numberInStringBase } from './read-number.ts';
import { type Scope, skip } from './scope.ts';
import { type Shape, textOf, valuesOf } from './shape.ts';
import { strictType } from './strict-formats.ts';
import { accepts } from './translate-pattern.ts';

interface Format {
  make(): t.Type;
  /** A value as the type writes it. A pattern that refuses it asks for another spelling, so the field stays text. */
  readonly sample?: string;
}

const email: Format = { make: () => withStandardSyntax(t.email()) };
const url: Format = { make: () => withStandardSyntax(t.url()) };
const uuid: Format = { make: t.uuid, sample: '6f9619ff-8b86-4011-b42d-00c04fc964ff' };

const formats = new Map<unknown, Format>(
  Object.entries({
    email,
    'idn-email': email,
    uri: url,
    url,
    uuid,
    uuid4: uuid,
    guid: uuid,
    ipv4: { make: () => t.ip({ version: 4 }) },
    ipv6: { make: () => t.ip({ version: 6 }), sample: '2001:db8::1' },
    date: { make: () => t.date(), sample: '2024-01-30' },
    'date-time': { make: () => t.instant({ rounding: 'trunc' }), sample: '2024-01-30T09:05:00.000Z' },
    'date-time-local': { make: () => t.dateTime(), sample: '2024-01-30T09:05:00' },
    time: { make: () => withStandardSyntax(t.time()), sample: '09:05:00' },
    duration: { make: () => withStandardSyntax(t.duration()), sample: 'PT1H30M' },
  }),
);

/** Formats that say how to show a text, and refuse none. */
export const presentational = ['password', 'textarea', 'multiline', 'html', 'markdown'];

function fileBase(shape: Shape): Base {
  const mediaType = textOf(shape, 'contentMediaType');
  const maxSize = valuesOf(shape, 'maxLength').find((size) => typeof size === 'number');
  const accept = mediaType && mediaType !== 'application/octet-stream' ? [mediaType] : undefined;
  return { type: t.file({ maxSize, accept }), jsonType: 'string', read: ['format', 'maxLength'] };
}

const isFile = (shape: Shape): boolean =>
  textOf(shape, 'format') === 'binary' ||
  (textOf(shape, 'contentMediaType') === 'application/octet-stream' && !textOf(shape, 'contentEncoding'));

/** The type for a JSON string, by its format. */
export function stringBase(shape: Shape, scope: Scope): Base {
  const special = isFile(shape) ? fileBase(shape) : numberInStringBase(shape);
  if (special) return special;
  const name = textOf(shape, 'format');
  const base = { jsonType: 'string', read: ['format'] };
  const strict = scope.strictFormats && strictType(name, shape, scope);
  if (strict) return { ...base, type: strict };
  const format = formats.get(name);
  const { sample } = format ?? {};
  if (format && (!sample || valuesOf(shape, 'pattern').every((pattern) => accepts(pattern, sample)))) {
    if (name === 'time') skip(scope, 'format', 'A time needs no offset here, though the format time asks for one.');
    return { ...base, type: format.make() };
  }
  const isShown = name !== undefined && presentational.includes(name);
  if (name !== undefined && !isShown) skip(scope, 'format', `The format "${name}" is not checked.`);
  // Trimming would change a password, and could turn a text that the server takes into one that is too short.
  const spaces = scope.allowEmpty ? { verbatim: true } : { trim: false };
  return { ...base, type: t.text(isShown && name !== 'password' ? { ...spaces, multiline: true } : spaces) };
}
