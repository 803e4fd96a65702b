import { isBlank } from '@typedfield/core/internal';
import type { Omission } from '../format/extension.ts';
import { isText, itemsOf, type JsonRecord } from '../format/json.ts';
import { childrenOf, type Located } from './pointer.ts';

export type Part = Located<JsonRecord>;

/** A choice between two or more schemas, none of which stands for a blank alone. */
export interface Union {
  readonly keyword: 'anyOf' | 'oneOf';
  readonly owner: Part;
  readonly branches: readonly Shape[];
}

/** All that a document says about one value, with `$ref`, `allOf` and the ways to write "or null" resolved. */
export interface Shape {
  /** The schemas that the value must keep, outermost first. */
  readonly parts: readonly Part[];
  readonly unions: readonly Union[];
  readonly nullable: boolean;
  /** Parts that could not be read. */
  readonly faults: readonly Omission[];
}

/** A shape from keywords that stand nowhere in the document. */
export const shapeFrom = (...schemas: readonly JsonRecord[]): Shape => ({
  parts: schemas.map((schema) => ({ schema, pointer: '' })),
  unions: [],
  nullable: false,
  faults: [],
});

/** What each part says under a keyword. */
export const valuesOf = ({ parts }: Pick<Shape, 'parts'>, keyword: string): unknown[] =>
  parts.map(({ schema }) => schema[keyword]).filter((value) => value !== undefined);

export const textOf = (shape: Shape, keyword: string): string | undefined => valuesOf(shape, keyword).find(isText);

export const isBlankValue = (value: unknown): boolean => value === null || (isText(value) && isBlank(value));

/** The values that every `enum` and `const` allows, if there is one. */
export function listedValues({ parts }: Pick<Shape, 'parts'>): unknown[] | undefined {
  const [first, ...others] = parts.flatMap(({ schema }) => [
    ...(Array.isArray(schema.enum) ? [new Set<unknown>(schema.enum)] : []),
    ...('const' in schema ? [new Set([schema.const])] : []),
  ]);
  return first && [...first].filter((value) => others.every((other) => other.has(value)));
}

const allows = (types: readonly unknown[], type: unknown): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** The JSON types that every part allows, if any part names one. */
export function statedTypes(shape: Pick<Shape, 'parts'>): string[] | undefined {
  const lists = valuesOf(shape, 'type').map((type) => [type].flat());
  const named = [...new Set(lists.flat().filter(isText))];
  return named.length > 0 ? named.filter((type) => lists.every((list) => allows(list, type))) : undefined;
}

/** The schemas of each property, from all parts. */
export function propertiesOf({ parts }: Shape): Map<string, Located[]> {
  const properties = new Map<string, Located[]>();
  for (const [name, child] of parts.flatMap((part) => childrenOf(part, 'properties'))) {
    if (!properties.get(name)?.push(child)) properties.set(name, [child]);
  }
  return properties;
}

export const requiredOf = (shape: Shape): Set<string> =>
  new Set(valuesOf(shape, 'required').flatMap(itemsOf).filter(isText));
