import * as t from '@typedfield/core';
import { choicesOf } from '../format/parts.ts';
import type { Skipped } from '../format/skipped.ts';
import { asTagged, type TaggedUnion } from './branches.ts';
import { joinCases } from './join-cases.ts';
import { readMember, readObject } from './read-object.ts';
import { shapeOf } from './resolve-shape.ts';
import { type Scope, skip } from './scope.ts';
import { isBlankValue, propertiesOf, type Shape, shapeFrom } from './shape.ts';
import { withWording } from './wording.ts';

const namesOf = (tag: t.Type): string[] =>
  tag.definition.kind === 'boolean' && tag.definition.rules.length === 0
    ? ['true', 'false']
    : (choicesOf(tag) ?? []).map(({ value }) => `${value}`);

/** The tag as a field, if each of its values can name a case. The title of a case is the label of its value. */
function readTag({ tag, cases }: TaggedUnion, shape: Shape, scope: Scope): t.Type | undefined {
  const values = cases.flatMap((one) => one.values);
  if (values.some(isBlankValue) || new Set(values.map(String)).size < values.length) return undefined;
  const titles = cases.flatMap((one) => {
    const { label } = withWording(t.object({}), one.shape).definition;
    return label && one.values.length === 1 ? [[String(one.values[0]), label]] : [];
  });
  const listed = { schema: { enum: values, 'x-enumNames': Object.fromEntries(titles) }, pointer: '' };
  const own = shapeOf([listed, ...(propertiesOf(shape).get(tag) ?? [])], scope.source);
  const type = readMember(tag, { ...own, nullable: false }, { required: true }, scope)?.type;
  return type && namesOf(type).length > 0 ? type : undefined;
}

function readCases(tagged: TaggedUnion, around: Shape, scope: Scope): t.Type | undefined {
  const { tag } = tagged;
  const found: Skipped[] = [];
  const keyType = readTag(tagged, around, { ...scope, skipped: found });
  if (!keyType) return undefined;
  const names = namesOf(keyType);
  const inCases: Skipped[] = [];
  const cases = tagged.cases.flatMap(({ values, shape }) => {
    const { parts } = shapeFrom({ required: [tag], properties: { [tag]: { enum: values } } });
    const whole = {
      ...around,
      parts: [...around.parts, ...shape.parts, ...parts],
      unions: [...around.unions, ...shape.unions],
    };
    for (const { rule, reason } of shape.faults) skip(scope, rule, `${reason} in a case, which is not checked.`);
    // The cast: the tag is a property, so there is an object.
    const type = readObject(whole, { ...scope, skipped: inCases }) as t.ObjectType;
    return values.map((value) => [String(value), type] as const).filter(([name]) => names.includes(name));
  });
  // What a case says about the tag has been used to tell it from the others.
  scope.skipped.push(...found, ...inCases.filter(({ path }) => path[scope.path.length] !== tag));
  return joinCases(tag, keyType, cases);
}

/** A variant for the first union of an object that a property tells apart, if there is one. */
export function readVariant(shape: Shape, scope: Scope): t.Type | undefined {
  for (const union of shape.unions) {
    const tagged = asTagged(union, scope.source);
    const around = { ...shape, unions: shape.unions.filter((other) => other !== union) };
    const type = tagged && readCases(tagged, around, scope);
    if (type) return type;
  }
  return undefined;
}
