import { isText } from '../format/json.ts';
import { isBlankValue, listedValues, type Shape, statedTypes, valuesOf } from './shape.ts';

const numeric = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];

/** The keywords that can refuse a value, by the JSON type that they are about. Others are notes, or unknown. */
const assertions: Readonly<Record<string, readonly string[]>> = {
  object: [
    ...['properties', 'required', 'additionalProperties', 'unevaluatedProperties', 'patternProperties'],
    ...['propertyNames', 'minProperties', 'maxProperties', 'dependentRequired', 'dependentSchemas', 'dependencies'],
  ],
  array: ['items', 'prefixItems', 'contains', 'unevaluatedItems', 'minItems', 'maxItems', 'uniqueItems'],
  number: numeric,
  integer: numeric,
  string: [
    ...['minLength', 'maxLength', 'pattern', 'format'],
    ...['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'],
  ],
};

const forEveryType = ['enum', 'const', 'not', 'if', '$dynamicRef', '$recursiveRef'];

const has = (shape: Shape, keyword: string): boolean => valuesOf(shape, keyword).length > 0;

/** The keywords of a shape that bear on a value of this JSON type, apart from those that the caller has read. */
export const unreadKeywords = (shape: Shape, type: string, read: readonly string[]): string[] =>
  [...forEveryType, ...((Object.hasOwn(assertions, type) && assertions[type]) || [])].filter(
    (keyword) => !read.includes(keyword) && has(shape, keyword),
  );

export const noRule = (keyword: string): string => `No rule matches the keyword ${keyword} here.`;

export const jsonTypeOf = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value);

/** The JSON types that a value may have, apart from null. Without `type`, the other keywords tell. */
export function typesOf(shape: Shape): string[] {
  const types =
    statedTypes(shape) ??
    listedValues(shape)
      ?.filter((value) => isText(value) || !isBlankValue(value))
      .map(jsonTypeOf) ??
    Object.keys(assertions)
      .filter((type) => assertions[type]?.some((keyword) => has(shape, keyword)))
      .slice(0, 1);
  return [...new Set(types)].filter((type) => type !== 'null' && !(type === 'integer' && types.includes('number')));
}
