import type { Type } from '@typedfield/core';
import { isPassword, leadsTo, memberOf, pathOf, put } from '@typedfield/core/internal';
import type { BodyLimits } from './limits.ts';
import { Refusal } from './refusal.ts';

/** What was typed, by names such as `lines.0.price`. A name that came more than once has an array. */
export type Texts = Readonly<Record<string, string | readonly string[]>>;

const isGroup = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !('arrayBuffer' in value && typeof value.arrayBuffer === 'function');

function membersOf(group: object): Iterable<readonly [unknown, unknown]> {
  // Texts in an array are one repeated key; groups in an array are rows.
  if (Array.isArray(group))
    return group.map((value, index) => [isGroup(value) ? index : '', value] as const).filter(Boolean);
  // The cast: an iterable form is FormData, URLSearchParams or a Map.
  return Symbol.iterator in group ? (group as Iterable<[unknown, unknown]>) : Object.entries(group);
}

/** The texts of a form, flat or nested, but for its passwords. This is also where a form that came parsed meets the limits. */
export function textsOf(type: Type, form: unknown, limits: BodyLimits): Texts {
  const texts: Record<string, string | string[]> = {};
  let count = 0;

  function keep(name: string, text: string): void {
    const earlier = memberOf(texts, name);
    if (Array.isArray(earlier)) earlier.push(text);
    else put(texts, name, earlier === undefined ? text : [earlier, text]);
  }

  function visit(value: unknown, name: string, depth: number): void {
    if (isGroup(value)) {
      if (depth >= limits.depth) throw new Refusal('depth', { limit: limits.depth });
      for (const [key, member] of membersOf(value)) visit(member, `${name}.${String(key)}`, depth + 1);
    } else if (++count > limits.entries) {
      throw new Refusal('entries', { limit: limits.entries });
    } else if (typeof value === 'string') {
      const path = pathOf(name);
      if (!leadsTo(type, path, isPassword)) keep(path.join('.'), value);
    }
  }

  visit(form, '', 0);
  return texts;
}
