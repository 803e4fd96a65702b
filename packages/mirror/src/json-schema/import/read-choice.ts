import * as t from '@typedfield/core';
import { entriesOf, isText, itemsOf } from '../format/json.ts';
import { keeping } from './constraints.ts';
import { jsonTypeOf } from './keywords.ts';
import { leaveOut, type Scope, skip } from './scope.ts';
import { isBlankValue, type Shape, statedTypes, valuesOf } from './shape.ts';

/** drf-spectacular lists the labels in the description, as lines like "* `b` - Business". */
export const labelLine = /^\* `([^`\n]*)` - (.+)$/gm;

/** What the values are called, by each value as text. */
export function labelsOf(shape: Shape): [value: string, label: string][] {
  const described = valuesOf(shape, 'description')
    .filter(isText)
    .flatMap((description) => [...description.matchAll(labelLine)].map(([, value, label]) => [value, label]));
  const named = shape.parts.flatMap(({ schema }) => {
    const names = schema['x-enumNames'] ?? schema['x-enum-varnames'];
    if (!Array.isArray(names)) return entriesOf(names);
    return itemsOf(schema.enum).map((value, index): unknown[] => [String(value), names[index]]);
  });
  return [...described, ...named].filter((pair): pair is [string, string] => pair.every(isText));
}

function hasType(value: unknown, types: readonly string[] | undefined): boolean {
  return !types || types.includes(jsonTypeOf(value)) || (types.includes('integer') && Number.isInteger(value));
}

/** A field for the values of `enum` and `const`. */
export function readChoice(shape: Shape, listed: readonly unknown[], scope: Scope): t.Type | undefined {
  const types = statedTypes(shape);
  const filled = listed.filter((value) => !isBlankValue(value));
  // Generators often state `type: string` beside values that are numbers. The values are what the server means.
  const candidates = filled.some((value) => hasType(value, types))
    ? filled.filter((value) => hasType(value, types))
    : filled;
  const { values, unread } = keeping(candidates, shape);
  const choices = values.filter((value) => isText(value) || typeof value === 'number');
  if (candidates.some((value) => typeof value === 'object') || (choices.length > 0 && choices.length < values.length)) {
    return leaveOut(scope, 'enum', 'Its values are of kinds that no one field holds');
  }
  if (values.length === 0) return leaveOut(scope, 'enum', 'It allows no value but a blank');
  for (const { rule, reason } of unread) skip(scope, rule, reason);
  if (choices.length > 0) return t.choice(choices, { labels: Object.fromEntries(labelsOf(shape)) });
  return values.length > 1 ? t.boolean() : t.boolean().check(t.equals(values[0]));
}
