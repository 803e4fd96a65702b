import * as t from '@typedfield/core';
import { extensionKeyword } from '../format/extension.ts';
import { applyBranches, type BranchMember } from './apply-branches.ts';
import {
  asTagged,
  type Branch,
  branchesOf,
  branchesOfUnion,
  mappedTags,
  tagNameOf,
  withInnerBranches,
} from './branches.ts';
import { withEmptyText } from './empty-text.ts';
import { typesOf } from './keywords.ts';
import { type CaseMember, withoutOtherCases } from './other-cases.ts';
import type { Located } from './pointer.ts';
import { shapeOf } from './resolve-shape.ts';
import { inside, leaveOut, type Scope, skip } from './scope.ts';
import { isBlankValue, propertiesOf, requiredOf, type Shape, shapeFrom, textOf, valuesOf } from './shape.ts';
import { withRules } from './with-rules.ts';

interface Presence {
  readonly required: boolean;
  /** Conditions tell a missing member from a null one, so a blank is left out wherever it may be. */
  readonly preferMissing?: boolean;
}

function withPresence(type: t.Type, shape: Shape, { required, preferMissing }: Presence): t.Type {
  const { kind, optional, default: fallback, rules } = type.definition;
  if (optional) return type;
  if (shape.nullable && (required || !preferMissing || fallback !== undefined)) return type.optional();
  // A blank never meets this rule, but saving a record has to know whether emptied text can be sent as `""`.
  const refusesEmpty = kind === 'text' && valuesOf(shape, 'minLength').includes(1);
  if (!required && fallback !== undefined) return type;
  if (!required) return withRules(type, refusesEmpty ? [t.minLength(1)] : []).optional({ omitBlank: true });
  // `const: true` on a required member is a box to tick.
  const isConsent = kind === 'boolean' && rules.length === 1 && rules[0]?.code === 'equals' && rules[0].params.value;
  return isConsent && !valuesOf(shape, extensionKeyword)[0] ? type.with({ rules: [t.mustBeTrue()] }) : type;
}

/** Reads one property. One that only the server writes is no part of a form. */
export function readMember(name: string, shape: Shape, presence: Presence, around: Scope): BranchMember | undefined {
  const scope = inside(around, name);
  if (valuesOf(shape, 'readOnly').includes(true)) return leaveOut(scope, 'readOnly', 'Only the server writes it');
  const type = scope.read(shape, scope);
  return type && { type: withEmptyText(withPresence(type, shape, presence), shape, scope), shape };
}

/** A property that only branches name. If they disagree, it gets what they share, and each adds its own rules. */
function readBranchMember(name: string, uses: readonly [Branch, Located[]][], scope: Scope): BranchMember | undefined {
  const shapes = uses.map(([, schemas]) => shapeOf(schemas, scope.source));
  const spellings = new Set(uses.map(([, schemas]) => JSON.stringify(schemas.map(({ schema }) => schema))));
  const kinds = new Set(shapes.map((shape) => `${typesOf(shape).join()} ${textOf(shape, 'format')}`));
  const [first = shapeFrom()] = shapes;
  const complete = spellings.size === 1;
  if (!complete && (kinds.size > 1 || /object|array|^ /.test([...kinds].join()))) {
    return leaveOut(inside(scope, name), uses[0]?.[0].keyword ?? 'if', 'Its type differs from one case to another');
  }
  const shared = { type: typesOf(first), format: textOf(first, 'format'), title: textOf(first, 'title') };
  const member = readMember(
    name,
    complete ? first : shapeFrom(shared),
    { required: false, preferMissing: true },
    scope,
  );
  if (!member) return undefined;
  // Only a tagged union leaves a field out in the other cases. Elsewhere a default would be sent in those too.
  const keepsDefault =
    complete && uses.every(([{ chosenBy }]) => chosenBy && chosenBy.tag === uses[0]?.[0].chosenBy?.tag);
  if (!keepsDefault && shapes.some((shape) => valuesOf(shape, 'default').some((value) => !isBlankValue(value))))
    skip(inside(scope, name), 'default', 'It holds only in some cases.');
  const type = member.type.with(keepsDefault ? {} : { default: undefined }).optional({ omitBlank: true });
  return { ...member, type, complete, onlyIn: uses.map(([branch]) => branch) };
}

function usesByName(branches: readonly Branch[]): Map<string, [Branch, Located[]][]> {
  const uses = new Map<string, [Branch, Located[]][]>();
  for (const branch of branches) {
    for (const [name, schemas] of propertiesOf(branch.shape)) {
      if (!uses.get(name)?.push([branch, schemas])) uses.set(name, [[branch, schemas]]);
    }
  }
  return uses;
}

/** Turns each tagged union into a required choice and its branches. A subclass gets its own tag as the default. */
function withTags(shape: Shape, { source }: Scope): [Shape, Branch[]] {
  const unions = shape.unions.map((union) => ({ union, tagged: asTagged(union, source) }));
  const choices = unions.flatMap(({ tagged }) => {
    const values = tagged?.cases.flatMap((one) => one.values);
    return tagged ? [{ required: [tagged.tag], properties: { [tagged.tag]: { enum: values } } }] : [];
  });
  const defaults = shape.parts.flatMap((part) => {
    const tag = tagNameOf(part);
    const [value] = tag === undefined ? [] : mappedTags(part, shape, source);
    return tag !== undefined && value !== undefined
      ? [{ properties: { [tag]: { type: 'string', default: value } } }]
      : [];
  });
  const parts = [...shapeFrom(...choices).parts, ...shape.parts, ...shapeFrom(...defaults).parts];
  return [
    { ...shape, parts, unions: unions.filter(({ tagged }) => !tagged).map(({ union }) => union) },
    unions.flatMap(({ union, tagged }) => (tagged ? branchesOfUnion(tagged, union.keyword) : [])),
  ];
}

function caseMembers(members: ReadonlyMap<string, BranchMember>): CaseMember[] {
  return [...members].flatMap(([name, { onlyIn = [] }]) => {
    const tag = onlyIn[0]?.chosenBy?.tag;
    if (tag === undefined || !members.has(tag) || onlyIn.some(({ chosenBy }) => chosenBy?.tag !== tag)) return [];
    return [{ name, tag, values: onlyIn.flatMap(({ chosenBy }) => chosenBy?.values ?? []) }];
  });
}

/** An object with a field for each property, and its conditional keywords as conditions. */
export function readObject(given: Shape, scope: Scope): t.Type | undefined {
  const { source } = scope;
  const [shape, cases] = withTags(given, scope);
  const branches = withInnerBranches([...cases, ...branchesOf(shape.parts, source)], source, shape.parts);
  const properties = propertiesOf(shape);
  const uses = usesByName(branches);
  if (properties.size + uses.size === 0) {
    const [union] = shape.unions;
    if (union) return leaveOut(scope, union.keyword, 'No property tells its alternatives apart');
    const isClosed = valuesOf(shape, 'additionalProperties').includes(false);
    if (!isClosed) return leaveOut(scope, 'additionalProperties', 'It is an object whose members have no fixed names');
  }

  const required = requiredOf(shape);
  const preferMissing = branches.length + shape.unions.length + valuesOf(shape, 'not').length > 0;
  const members = new Map<string, BranchMember>();
  for (const name of new Set([...properties.keys(), ...uses.keys()])) {
    const schemas = properties.get(name);
    const member = schemas
      ? readMember(name, shapeOf(schemas, source), { required: required.has(name), preferMissing }, scope)
      : readBranchMember(name, uses.get(name) ?? [], scope);
    if (member) members.set(name, member);
  }
  for (const name of required) {
    if (!properties.has(name)) skip(inside(scope, name), 'required', 'It is required, but no property describes it.');
  }
  const { fields, rules } = applyBranches(shape, members, branches, scope);
  return withoutOtherCases(withRules(t.object(fields), rules), caseMembers(members));
}
