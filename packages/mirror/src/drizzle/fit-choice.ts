import { choice, float64, text, type Type } from '@typedfield/core';
import { choicesOf } from '../json-schema/format/parts.ts';
import { rebuild } from './rebuild.ts';
import { unfit } from './unfit.ts';

/** Keeps the choices that the column can hold. `fit` gives a plain type the column's rules. */
export function fitChoice(type: Type, holds: 'string' | 'number', fit: (plain: Type) => Type): Type {
  const choices = choicesOf(type) ?? [];
  const judge = fit(holds === 'string' ? text({ trim: false }) : float64());
  const kept = choices.filter(({ value }) => judge.validate(value).ok);
  if (kept.length === choices.length) return type;
  if (kept.length === 0) unfit("The column holds none of the field's choices. Give both the same values.");

  const labels = Object.fromEntries(kept.map(({ value, label }) => [value, label]));
  const isEnum = kept.some(({ name, value }) => name !== `${value}`);
  const source = isEnum
    ? Object.fromEntries(kept.map(({ name, value }) => [name, value]))
    : kept.map(({ value }) => value);
  return rebuild(type, choice(source, { labels }));
}
