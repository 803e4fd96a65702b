import * as t from '@typedfield/core';
import type { JsonRecord } from '../format/json.ts';
import { withStandardSyntax } from '../format/standard-syntax.ts';
import { sizedIntegers } from './sized-integers.ts';

function choice({ choices = [] }: { readonly choices?: readonly t.Choice[] }): t.Type {
  // Labels go by value, and two members of an enum may share one while each is shown by its name.
  const labelled = choices.filter(({ name, label }) => label !== name);
  const labels = Object.fromEntries(labelled.map(({ value, label }) => [value, label]));
  if (choices.every(({ value, name }) => name === `${value}`)) {
    return t.choice(
      choices.map(({ value }) => value),
      { labels },
    );
  }
  return t.choice(Object.fromEntries(choices.map(({ value, name }) => [name, value])), { labels });
}

export function masked({ mask = '', ...options }: { readonly mask?: t.MaskSource }, of?: t.Type): t.Type {
  return t.masked(mask, { ...options, of });
}

const kinds = new Map<unknown, (options: never) => t.Type>(
  Object.entries({
    ...sizedIntegers,
    integer: t.integer,
    float32: t.float32,
    float64: t.float64,
    decimal: t.decimal,
    money: t.money,
    percent: t.percent,
    date: t.date,
    time: t.time,
    dateTime: t.dateTime,
    instant: t.instant,
    duration: t.duration,
    text: t.text,
    char: t.char,
    email: t.email,
    url: t.url,
    uuid: t.uuid,
    ip: t.ip,
    color: t.color,
    file: t.file,
    boolean: t.boolean,
    choice,
    masked,
  }),
);

/** Calls the function that a kind is named after. */
export function makeKind(kind: string, { standardSyntax, ...options }: JsonRecord): t.Type {
  const make = kinds.get(kind);
  if (!make) throw new TypeError(`"${kind}" is no kind of type.`);
  // The cast: the caller has verified the shape of each option.
  const type = make(options as never);
  return standardSyntax ? withStandardSyntax(type) : type;
}
