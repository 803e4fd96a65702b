import { type Options, Type } from '@typedfield/core';

export interface StandardSyntaxOptions {
  /** Also takes every text that the JSON Schema format of this kind allows. */
  readonly standardSyntax?: true;
}

const atom = /[\w!#$%&'*+/=?^`{|}~-]+/.source;
const label = /[a-z\d]+(?:-+[a-z\d]+)*/.source;
const quoted = /"(?:[ !#-[\]-~]|\\[ -~])*"/.source;
const octet = /(?:25[0-5]|2[0-4]\d|[01]?\d?\d)/.source;
const address = `\\[(?:${octet}(?:\\.${octet}){3}|IPv6:[\\da-f:.]+)\\]`;
const uriCharacter = /(?:[\w.~!$&'()*+,;=:@/?-]|%[\da-f]{2})/.source;

/** Where a format allows more than the type that people expect for it: `root@localhost`, `urn:isbn:1`, `P1Y`. */
const syntaxes: Readonly<Record<string, RegExp>> = {
  email: new RegExp(`^(?:${atom}(?:\\.${atom})*|${quoted})@(?:${label}(?:\\.${label})*|${address})$`, 'i'),
  url: new RegExp(`^[a-z][a-z\\d+.-]*:(?://[^\\s/?#[]*\\[[\\w:.]+\\])?${uriCharacter}*(?:#${uriCharacter}*)?$`, 'i'),
  time: /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i,
  duration: /^P(?=\d+[YM])(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+S)?)?$/,
};

/**
 * Widens `email()`, `url()`, `time()` or `duration()` to all that its JSON Schema format allows, and keeps such
 * text as it is. Generated code uses it for a time with an offset, and for a duration in months.
 */
export function withStandardSyntax<Value extends string | null>(type: Type<Value>): Type<Value>;
/** @internal */
export function withStandardSyntax(type: Type): Type;
export function withStandardSyntax({ codec, definition }: Type): Type {
  const { kind, options } = definition;
  const syntax = Object.hasOwn(syntaxes, kind) ? syntaxes[kind] : undefined;
  if (!syntax)
    throw new TypeError(`The standard syntax is for email(), url(), time() and duration(), and not for ${kind}.`);
  const standard = (value: unknown): string | undefined =>
    typeof value === 'string' && syntax.test(value.trim()) ? value.trim() : undefined;
  const widened = new Type(kind, options, {
    ...codec,
    parse: (text: string, call: Options) => standard(text) ?? codec.parse(text, call),
    accept: (value: unknown, call: Options) => standard(value) ?? codec.accept(value, call),
  });
  return widened.with({ ...definition, options: { ...options, standardSyntax: true } });
}
