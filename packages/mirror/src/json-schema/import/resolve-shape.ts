import { isRecord } from '@typedfield/core/internal';
import { extensionKeyword, type Omission } from '../format/extension.ts';
import { isText, itemsOf, type JsonRecord } from '../format/json.ts';
import { enforce } from './limits.ts';
import { below, childrenOf, type Located, resolvePointer } from './pointer.ts';
import { isBlankValue, listedValues, type Part, type Shape, statedTypes, type Union, valuesOf } from './shape.ts';
import { type Source, spend } from './source.ts';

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
