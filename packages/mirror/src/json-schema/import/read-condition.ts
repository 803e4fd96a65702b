import * as t from '@typedfield/core';
import type { Guard } from './branches.ts';
import { unreadKeywords } from './keywords.ts';
import { enforce } from './limits.ts';
import { type Member, memberRules } from './member-rules.ts';
import { below } from './pointer.ts';
import { shapeOf } from './resolve-shape.ts';
import { listedValues, propertiesOf, requiredOf, type Shape, statedTypes, type Union } from './shape.ts';
import type { Source } from './source.ts';

/** The object that a condition is about. */
export interface Subject {
  readonly members: ReadonlyMap<string, Member>;
  readonly source: Source;
  /** `../` for a condition that stands on a nested object, from where `field()` would start inside it. */
  readonly prefix: string;
}

type Found = t.Condition | undefined;

function joined(join: typeof t.and, conditions: readonly Found[]): Found {
  if (!conditions.every((condition) => condition !== undefined)) return undefined;
  return conditions.length === 1 ? conditions[0] : join(...conditions);
}

/** A blank that is written as `null` is there for `required` to see. */
export const writesNull = ({ definition }: t.Type): boolean => definition.optional === true && !definition.omitBlank;

export const allowsNull = (shape: Shape): boolean =>
  shape.nullable || (shape.faults.length + shape.unions.length === 0 && !statedTypes(shape) && !listedValues(shape));

/** Names that `field()` would take for a path cannot be referred to. */
export const canName = (name: string): boolean => name !== '' && !name.includes('.');

function memberCondition(name: string, shape: Shape, isRequired: boolean, { members, prefix }: Subject): Found {
  const member = members.get(name);
  if (!member || !canName(name)) return undefined;
  const { rules, unread, impossible } = memberRules(member, shape);
  if (unread.length > 0) return undefined;
  const field = t.field(prefix + name);
  const blankHolds = writesNull(member.type) ? allowsNull(shape) : !isRequired;
  if (impossible) return blankHolds ? field.isBlank() : t.or();
  return blankHolds ? t.or(field.isBlank(), field.passes(...rules)) : field.passes(...rules);
}

export function unionCondition({ keyword, branches }: Union, subject: Subject, depth = 1): Found {
  const conditions = branches.map((branch) => shapeCondition(branch, subject, depth + 1));
  const any = joined(t.or, conditions);
  if (!any || keyword === 'anyOf') return any;
  // "Exactly one" repeats each alternative for every other, which is bearable only for a few, and not nested.
  if (conditions.length > 8 || depth > 1) return undefined;
  const all = conditions.filter((condition) => condition !== undefined);
  const pairs = all.flatMap((one, index) => all.slice(index + 1).map((other) => t.and(one, other)));
  return t.and(any, t.not(t.or(...pairs)));
}

export function negatedConditions({ parts }: Shape, subject: Subject, depth = 1): Found[] {
  return parts
    .filter(({ schema }) => 'not' in schema)
    .map((part) => shapeCondition(shapeOf([below(part, 'not')], subject.source), subject, depth + 1))
    .map((condition) => condition && t.not(condition));
}

/** A condition that holds exactly when the object keeps the shape, or `undefined`. A guess could refuse valid input. */
function shapeCondition(shape: Shape, subject: Subject, depth: number): Found {
  const { source } = subject;
  enforce('depth', depth, source.limits);
  const isPlain = unreadKeywords(shape, 'object', ['properties', 'required', 'not']).length === 0;
  if (!isPlain || shape.faults.length > 0 || statedTypes(shape)?.includes('object') === false) return undefined;
  const properties = propertiesOf(shape);
  const required = requiredOf(shape);
  const ofMembers = [...new Set([...properties.keys(), ...required])].map((name) =>
    memberCondition(name, shapeOf(properties.get(name) ?? [], source), required.has(name), subject),
  );
  const ofUnions = shape.unions.map((union) => unionCondition(union, subject, depth + 1));
  return joined(t.and, [...ofMembers, ...ofUnions, ...negatedConditions(shape, subject, depth)]);
}

export const guardsCondition = (guards: readonly Guard[], subject: Subject): Found =>
  joined(
    t.and,
    guards.map(({ shape, negated }) => {
      const condition = shapeCondition(shape, subject, 1);
      return condition && negated ? t.not(condition) : condition;
    }),
  );
