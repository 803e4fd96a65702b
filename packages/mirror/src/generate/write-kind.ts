import type { Choice, Definition } from '@typedfield/core';
import { call, key, literal, objectOf, options } from './source-text.ts';

/** What a module needs besides `t`, by the entry that has it. */
export const extras = { phone: 'typedfield/phone', withStandardSyntax: 'typedfield/json-schema' } as const;

export type Extra = keyof typeof extras;

function writeChoice(choices: readonly Choice[]): string {
  const isLabelled = ({ name, label }: Choice): boolean => label !== name;
  // To the compiler, labels that lack a `constructor` have the one that every object inherits.
  const labelled = choices.some(isLabelled)
    ? choices.filter((one) => isLabelled(one) || one.value in Object.prototype)
    : [];
  const labels = options(Object.fromEntries(labelled.map(({ value, label }) => [value, label])));
  const source = choices.every(({ value, name }) => name === `${value}`)
    ? literal(choices.map(({ value }) => value))
    : objectOf(choices.map(({ value, name }) => `${key(name)}: ${literal(value)}`));
  return call('t.choice', source, labels && objectOf([`labels: ${labels}`]));
}

function writeMask({ mask, ...rest }: { readonly mask?: unknown }, of?: string): string {
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const members = [...given.map(([name, value]) => `${key(name)}: ${literal(value)}`), ...(of ? [`of: ${of}`] : [])];
  return call('t.masked', literal(mask), members.length > 0 ? objectOf(members) : undefined);
}

/** The call that makes a type of one value. A kind is named after its function, and its options are the arguments. */
export function writeKind({ kind, options: given, masked }: Definition, used: Set<Extra>): string {
  // The cast: these are the options that are no plain argument.
  const { standardSyntax, choices, ...rest } = given as { standardSyntax?: true; choices?: readonly Choice[] };
  if (kind === 'masked') return writeMask(rest);
  if (kind === 'phone') used.add(kind);
  if (standardSyntax) used.add('withStandardSyntax');
  const bare = choices ? writeChoice(choices) : call(kind === 'phone' ? kind : `t.${kind}`, options(rest));
  const widened = standardSyntax ? call('withStandardSyntax', bare) : bare;
  return masked ? writeMask(masked, widened) : widened;
}
