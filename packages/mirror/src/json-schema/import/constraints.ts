import * as t from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import type { Omission } from '../format/extension.ts';
import { noRule, unreadKeywords } from './keywords.ts';
import { messageOf } from './schema-error.ts';
import { isBlankValue, listedValues, type Shape, shapeFrom, valuesOf } from './shape.ts';
import { translatePattern } from './translate-pattern.ts';
import { withRules } from './with-rules.ts';

/** The rules that a shape's keywords make, and the keywords that made none. */
export interface Constraints {
  readonly rules: readonly t.Rule<never>[];
  readonly unread: readonly Omission[];
}

type Maker = (value: never) => t.Rule<never> | undefined;

/** Whether a listed value is one that the field can hold. Blank is missing, except where a blank gives `''`. */
export const isValueOf = ({ definition }: t.Type, value: unknown): boolean =>
  !isBlankValue(value) || (value === '' && definition.default === '');

const numeric: Readonly<Record<string, Maker>> = {
  minimum: t.min,
  exclusiveMinimum: t.greaterThan,
  maximum: t.max,
  exclusiveMaximum: t.lessThan,
  multipleOf: t.multipleOf,
};

const makers: Readonly<Record<string, Readonly<Record<string, Maker>>>> = {
  number: numeric,
  integer: numeric,
  string: {
    minLength: (count: number) => (count === 0 ? undefined : t.minLength(count)),
    maxLength: t.maxLength,
    pattern: (source: string) => t.pattern(translatePattern(source)),
    formatMinimum: t.min,
    formatExclusiveMinimum: t.greaterThan,
    formatMaximum: t.max,
    formatExclusiveMaximum: t.lessThan,
  },
  array: {
    minItems: (count: number) => (count === 0 ? undefined : t.minItems(count)),
    maxItems: t.maxItems,
    uniqueItems: (wanted: boolean) => (wanted ? t.unique() : undefined),
  },
};

const inclusiveKeywords: Readonly<Record<string, string>> = {
  exclusiveMinimum: 'minimum',
  exclusiveMaximum: 'maximum',
};

/** In OpenAPI 3.0, `exclusiveMinimum` is a flag on `minimum`. Of several bounds, only the tightest matters. */
function argumentsOf({ parts }: Shape, keyword: string): unknown[] {
  const inclusive = inclusiveKeywords[keyword];
  const flag = Object.keys(inclusiveKeywords).find((exclusive) => inclusiveKeywords[exclusive] === keyword);
  const values = parts.flatMap(({ schema }) => {
    const value = schema[keyword];
    if (inclusive && typeof value === 'boolean') return value ? [schema[inclusive]] : [];
    return flag && schema[flag] === true ? [] : [value];
  });
  const given = [...new Set(values)].filter((value) => value != null);
  const isBound = /min|max/i.test(keyword) && given.every((value) => typeof value === 'number');
  const ascending = isBound ? given.toSorted((first, second) => Number(first) - Number(second)) : undefined;
  return (/min/i.test(keyword) ? ascending?.slice(-1) : ascending?.slice(0, 1)) ?? given;
}

function expectKind(keyword: string, value: unknown): void {
  const kind = keyword === 'uniqueItems' ? 'boolean' : /^(pattern|format)/.test(keyword) ? 'string' : 'number';
  if (typeof value !== kind) throw new TypeError(`It is no ${kind}`);
}

/** The values that a `not` excludes, if it holds only `const` or `enum`. */
function excludedValues(negated: unknown): unknown[] | undefined {
  if (!isRecord(negated) || Object.keys(negated).some((key) => key !== 'const' && key !== 'enum')) return undefined;
  return listedValues(shapeFrom(negated));
}

/** Turns the keywords for one JSON type into rules that fit the type. `read` names those that need none. */
export function constraintsOf(shape: Shape, jsonType: string, type: t.Type, read: readonly string[]): Constraints {
  const own = (Object.hasOwn(makers, jsonType) && makers[jsonType]) || {};
  const unread = unreadKeywords(shape, jsonType, [...read, ...Object.keys(own), 'not']).map((keyword) => ({
    rule: keyword,
    reason: noRule(keyword),
  }));
  const rules: t.Rule<never>[] = [];
  let bounded = type.with({ rules: [] });

  function add(keyword: string, value: unknown, make: () => t.Rule<never> | undefined): void {
    try {
      // The cast: `check` itself verifies that the rule fits the type.
      const rule = make() as t.Rule | undefined;
      if (!rule) return;
      const checked = bounded.check(rule);
      // Only bounds can contradict each other, and there are few of them.
      if (/min|max/i.test(keyword)) bounded = checked;
      rules.push(rule);
    } catch (thrown) {
      const cause = messageOf(thrown).replace(/\.$/, '');
      unread.push({ rule: keyword, reason: `The ${keyword} ${JSON.stringify(value)} is not checked: ${cause}.` });
    }
  }

  for (const [keyword, make] of Object.entries(own).filter(([name]) => !read.includes(name))) {
    for (const value of argumentsOf(shape, keyword)) {
      add(keyword, value, () => {
        expectKind(keyword, value);
        const isNeedless = keyword === 'minLength' && value === 1 && !isValueOf(type, '');
        return isNeedless ? undefined : make(value as never);
      });
    }
  }
  for (const negated of read.includes('not') ? [] : valuesOf(shape, 'not')) {
    const values = excludedValues(negated);
    if (!values) unread.push({ rule: 'not', reason: noRule('not') });
    for (const value of values?.filter((one) => isValueOf(type, one)) ?? [])
      add('not', value, () => t.notEquals(value));
  }
  return { rules, unread };
}

/** Those of the values that keep a shape's other keywords. */
export function keeping(values: readonly unknown[], shape: Shape): { values: unknown[]; unread: Omission[] } {
  const unread: Omission[] = [];
  const plain = Object.entries({ string: t.text({ trim: false }), number: t.float64(), boolean: t.boolean() });
  const kept = plain
    .filter(([jsonType]) => values.some((value) => typeof value === jsonType))
    .flatMap(([jsonType, type]) => {
      const constraints = constraintsOf(shape, jsonType, type, ['enum', 'const', 'format']);
      const judge = withRules(type, constraints.rules);
      unread.push(...constraints.unread);
      return values.filter(
        (value) => typeof value === jsonType && (constraints.rules.length === 0 || judge.validate(value).ok),
      );
    });
  const keptSet = new Set(kept);
  return { values: values.filter((value) => keptSet.has(value)), unread };
}
