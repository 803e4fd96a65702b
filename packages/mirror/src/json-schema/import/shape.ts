import { isBlank, isRecord } from '@typedfield/core/internal';
import { extensionKeyword, type Omission } from '../format/extension.ts';
import { isText, itemsOf, type JsonRecord } from '../format/json.ts';
import { enforce } from './limits.ts';
import { below, childrenOf, type Located, resolvePointer } from './pointer.ts';
import { type Source, spend } from './source.ts';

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

/** Whether `type`, `enum` and `const` let `null` through; `undefined` if there is none of them. */
function statesNull(shape: Pick<Shape, 'parts'>): boolean | undefined {
  const [types, values] = [statedTypes(shape), listedValues(shape)];
  return (types ?? values) && types?.includes('null') !== false && values?.includes(null) !== false;
}

const isBlankOnly = (shape: Shape): boolean =>
  statedTypes(shape)?.join() === 'null' || listedValues(shape)?.every(isBlankValue) === true;

function referenceFault(reference: unknown): Omission {
  const isLocal = isText(reference) && reference.startsWith('#');
  const cause = isLocal ? 'leads to no schema' : 'is outside this document, and nothing is fetched';
  return { rule: '$ref', reason: `The $ref ${JSON.stringify(reference)} ${cause}` };
}

const notes = ['$ref', 'title', 'description', 'default', 'readOnly', 'nullable', 'x-nullable'];

/** Before OpenAPI 3.1, the rules beside a `$ref` do not count. What only describes the value is kept. */
function inDialect(schema: JsonRecord, { openapi, swagger }: JsonRecord): JsonRecord {
  const ignoresSiblings = swagger !== undefined || /^3(\.0|$)/.test(String(openapi));
  if (!ignoresSiblings || !('$ref' in schema) || extensionKeyword in schema) return schema;
  const kept = Object.entries(schema).filter(([keyword]) => notes.includes(keyword));
  return kept.length < Object.keys(schema).length ? Object.fromEntries(kept) : schema;
}

function flatten(
  start: readonly Located[],
  source: Source,
  isOuter: (schema: unknown) => boolean,
  level: number,
): Shape {
  const parts: Part[] = [];
  const faults: Omission[] = [];
  const seen = new Set<unknown>();
  const isKnown = (schema: unknown): boolean => seen.has(schema) || isOuter(schema);
  const alternatives: [Union['keyword'], Part, number][] = [];

  function visit({ schema, pointer }: Located, depth: number): void {
    spend(source, 1);
    enforce('depth', depth, source.limits);
    if (schema === true || isKnown(schema)) return;
    if (!isRecord(schema)) {
      faults.push({ rule: 'type', reason: schema === false ? 'No value is allowed' : `${pointer} is no schema` });
      return;
    }
    const part = { schema: inDialect(schema, source.document), pointer };
    seen.add(schema);
    parts.push(part);
    spend(source, itemsOf(schema.enum).length + itemsOf(schema.required).length);
    // Beside the extension, the standard keywords only repeat it.
    if (extensionKeyword in schema) return;
    if ('$ref' in schema) {
      const target = resolvePointer(source.document, schema.$ref);
      if (target) visit(target, depth + 1);
      else faults.push(referenceFault(schema.$ref));
    }
    for (const [, child] of childrenOf(part, 'allOf')) visit(child, depth + 1);
    for (const keyword of ['anyOf', 'oneOf'] as const)
      if (keyword in part.schema) alternatives.push([keyword, part, depth]);
  }
  for (const located of start) visit(located, level);

  const unions: Union[] = [];
  const isMarked = ['nullable', 'x-nullable'].some((keyword) => valuesOf({ parts }, keyword).includes(true));
  let nullable = isMarked || statesNull({ parts }) === true;
  const mayBeNull = statesNull({ parts }) !== false;
  for (const [keyword, owner, depth] of alternatives) {
    const listed = childrenOf(owner, keyword).map(([, child]) => child);
    // A base class lists its subclasses. Coming from one of them, the choice has been made.
    if (listed.some((child) => isKnown(resolvePointer(source.document, below(child, '$ref').schema)?.schema))) continue;
    const all = listed.map((child) => flatten([child], source, isKnown, depth + 1));
    const branches = all.filter((branch) => !isBlankOnly(branch));
    nullable ||= mayBeNull && all.some((branch) => branch.nullable);
    const [only] = branches;
    if (branches.length > 1) unions.push({ keyword, owner, branches });
    else if (only) {
      parts.push(...only.parts);
      unions.push(...only.unions);
      faults.push(...only.faults);
    }
  }
  return { parts, unions, nullable, faults };
}

/** The shape of a value that must keep all of these schemas. */
export const shapeOf = (schemas: readonly Located[], source: Source): Shape => flatten(schemas, source, () => false, 1);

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
