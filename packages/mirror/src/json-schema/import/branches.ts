import { isText, isTexts } from '../format/json.ts';
import { enforce } from './limits.ts';
import { leavesOf } from './merge-union.ts';
import { below, childrenOf, type Located, nameAt, resolvePointer } from './pointer.ts';
import { shapeOf } from './resolve-shape.ts';
import { listedValues, type Part, propertiesOf, requiredOf, type Shape, shapeFrom, type Union } from './shape.ts';
import type { Source } from './source.ts';

/** Holds when the object keeps the shape, or, if negated, when it does not. */
export interface Guard {
  readonly shape: Shape;
  readonly negated?: boolean;
}

/** What an object must keep while all of the guards hold. */
export interface Branch {
  readonly keyword: string;
  readonly guards: readonly Guard[];
  /** If it is a case of a tagged union: the tag, and its values in this case. */
  readonly chosenBy?: { readonly tag: string; readonly values: readonly unknown[] };
  readonly shape: Shape;
}

/** A union of objects in which one property tells which of them is meant. */
export interface TaggedUnion {
  readonly tag: string;
  readonly cases: readonly { readonly values: readonly unknown[]; readonly shape: Shape }[];
}

export function tagNameOf(owner: Part): string | undefined {
  // Swagger 2.0 has the name alone.
  const name = below(owner, 'discriminator', 'propertyName').schema ?? owner.schema.discriminator;
  return isText(name) ? name : undefined;
}

/** The values that a discriminator's mapping gives to one of the parts. */
export function mappedTags(owner: Part, { parts }: Shape, { document }: Source): string[] {
  return childrenOf(owner, 'discriminator', 'mapping')
    .filter(([, { schema: reference }]) => {
      const target = resolvePointer(document, reference)?.schema;
      return parts.some((part) => part !== owner && (part.schema === target || nameAt(part.pointer) === reference));
    })
    .map(([value]) => value);
}

function casesBy(tag: string, union: Union, declarer: Part | undefined, source: Source): TaggedUnion | undefined {
  const cases = leavesOf(union).map((shape) => {
    const listed = listedValues(shapeOf(propertiesOf(shape).get(tag) ?? [], source));
    if (!declarer) return { shape, values: (requiredOf(shape).has(tag) && listed) || [] };
    const mapped = mappedTags(declarer, shape, source);
    // Without a mapping, OpenAPI takes the name of the schema.
    const [, referenced] = shape.parts;
    return { shape, values: mapped.length > 0 ? mapped : (listed ?? (referenced ? [nameAt(referenced.pointer)] : [])) };
  });
  const all = cases.flatMap(({ values }) => values);
  const tellsApart = cases.every(({ values }) => values.length > 0) && new Set(all).size === all.length;
  return tellsApart ? { tag, cases } : undefined;
}

/** Finds the tag: the one that a discriminator names, or else a required property whose listed values differ. */
export function asTagged(union: Union, source: Source): TaggedUnion | undefined {
  const [first = shapeFrom()] = leavesOf(union);
  // Swashbuckle puts the discriminator on the base class of the alternatives.
  const declarer = [union.owner, ...first.parts].find(tagNameOf);
  const declared = declarer && tagNameOf(declarer);
  for (const tag of declared ? [declared] : requiredOf(first)) {
    const tagged = casesBy(tag, union, declarer, source);
    if (tagged) return tagged;
  }
  return undefined;
}

export const branchesOfUnion = ({ tag, cases }: TaggedUnion, keyword: string): Branch[] =>
  cases.map(({ values, shape }) => ({
    keyword,
    chosenBy: { tag, values },
    guards: [{ shape: shapeFrom({ required: [tag], properties: { [tag]: { enum: values } } }) }],
    shape,
  }));

export const branchKeywords = ['if', 'dependentRequired', 'dependentSchemas', 'dependencies'];

function branchesOfPart(part: Part, source: Source): Branch[] {
  const shapeAt = (located: Located): Shape => shapeOf([located], source);
  const outcomes = 'if' in part.schema ? ['then', 'else'].filter((keyword) => keyword in part.schema) : [];
  const conditional = outcomes.map((keyword) => ({
    keyword: 'if',
    guards: [{ shape: shapeAt(below(part, 'if')), negated: keyword === 'else' }],
    shape: shapeAt(below(part, keyword)),
  }));
  const dependent = branchKeywords.slice(1).flatMap((keyword) =>
    childrenOf(part, keyword).map(([name, child]) => ({
      keyword,
      guards: [{ shape: shapeFrom({ required: [name] }) }],
      shape: isTexts(child.schema) ? shapeFrom({ required: child.schema }) : shapeAt(child),
    })),
  );
  return [...conditional, ...dependent];
}

/** The branches, each followed by those inside it. */
export function withInnerBranches(branches: readonly Branch[], source: Source, around: readonly Part[] = []): Branch[] {
  return branches.flatMap((branch) => {
    enforce('depth', branch.guards.length, source.limits);
    // A branch that leads back to a schema around it has nothing new to say.
    const parts = branch.shape.parts.filter((part) => !around.some(({ schema }) => schema === part.schema));
    const inner = branchesOf(parts, source).map((one) => ({ ...one, guards: [...branch.guards, ...one.guards] }));
    return [
      { ...branch, shape: { ...branch.shape, parts } },
      ...withInnerBranches(inner, source, [...around, ...parts]),
    ];
  });
}

/** The `if`, `dependentRequired` and `dependentSchemas` of an object. */
export const branchesOf = (parts: readonly Part[], source: Source): Branch[] =>
  parts.flatMap((part) => branchesOfPart(part, source));
