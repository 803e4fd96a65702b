import { type Choice, choice } from '../choice/choice.ts';
import { partsOf } from '../type/parts.ts';
import type { Type } from '../type/type.ts';

const choicesOf = ({ definition }: Type): readonly Choice[] =>
  (definition.options as { choices?: readonly Choice[] }).choices ?? [];

export function verifyKeyType(key: string, type: Type, names: readonly string[]): void {
  const { kind, optional } = type.definition;
  const values = kind === 'boolean' ? ['true', 'false'] : choicesOf(type).map(({ value }) => `${value}`);
  const fits = values.every((value) => names.includes(value)) && names.every((name) => values.includes(name));
  if (!fits || optional)
    throw new TypeError(`Make "${key}" a required choice() or boolean() of exactly these values: ${names.join(', ')}.`);
}

/** A key that is a plain list of values takes the labels of the cases. One with labels or names of its own keeps them. */
export function withCaseLabels(type: Type, cases: Readonly<Record<string, Type>>): Type {
  const choices = choicesOf(type);
  const isPlain =
    choices.length > 0 && !partsOf(type).base && choices.every(({ value, label }) => label === `${value}`);
  if (!isPlain) return type;
  const labels = Object.fromEntries(Object.entries(cases).map(([name, { definition }]) => [name, definition.label]));
  const labelled = choice(
    choices.map(({ value }) => value),
    { labels },
  );
  return labelled.with({ ...type.definition, options: labelled.definition.options });
}
