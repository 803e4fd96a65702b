import * as t from '@typedfield/core';
import type { Scope } from './scope.ts';
import { type Shape, valuesOf } from './shape.ts';

/** The format `uri` allows any scheme. One that is not among these is most likely a slip, or a script. */
const usualSchemes = ['https', 'http', 'ftp', 'ftps', 'sftp', 'ssh', 'ws', 'wss', 'mailto', 'tel', 'urn'];

/** A pattern with `@` or `:` spells out the address, where one such as `\S` only adds a rule to it. */
const hasPatternWith = (mark: '@' | ':', shape: Shape): boolean =>
  valuesOf(shape, 'pattern').some((pattern) => String(pattern).replaceAll('(?:', '(').includes(mark));

const hasUnusualDefault = (shape: Shape): boolean =>
  valuesOf(shape, 'default').some((value) => {
    const [, scheme] = /^([a-z][a-z\d+.-]*):/.exec(String(value).toLowerCase()) ?? [];
    return scheme !== undefined && !usualSchemes.includes(scheme);
  });

/** The type that the option `strictFormats` gives a format. `undefined` where the import is the same as without it. */
export function strictType(format: string | undefined, shape: Shape, { anyScheme }: Scope): t.Type | undefined {
  switch (format) {
    case 'email':
      return hasPatternWith('@', shape) ? undefined : t.email({ ascii: true });
    case 'idn-email':
      return hasPatternWith('@', shape) ? undefined : t.email();
    case 'uri':
    case 'url':
      return anyScheme || hasPatternWith(':', shape) || hasUnusualDefault(shape)
        ? undefined
        : t.url({ schemes: usualSchemes });
    case 'password':
      return t.password();
    default:
      return undefined;
  }
}
