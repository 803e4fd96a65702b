import * as t from '@typedfield/core';
import type { Omission } from '../format/extension.ts';
import { choicesOf } from '../format/parts.ts';
import { type Constraints, constraintsOf, isValueOf, keeping } from './constraints.ts';
import { jsonTypeOf, noRule, typesOf } from './keywords.ts';
import { listedValues, type Shape, statedTypes, textOf, valuesOf } from './shape.ts';

/** A field of an imported object, and the shape that it was read from. */
export interface Member {
  readonly type: t.Type;
  readonly shape: Shape;
}

/** Further keywords for a field. `impossible` if no value that the field can hold keeps them. */
export interface MemberRules extends Constraints {
  readonly impossible: boolean;
}

function valuesOfField(field: t.Type): unknown[] | undefined {
  if (field.definition.kind === 'boolean') return [true, false];
  return choicesOf(field)?.map(({ value }) => value);
}

const among = (values: readonly unknown[]): t.Rule => (values.length === 1 ? t.equals(values[0]) : t.oneOf(values));

/** For a field with few values, any keywords come down to a list. */
function rulesOverValues(own: readonly unknown[], shape: Shape): MemberRules {
  const listed = new Set(listedValues(shape) ?? own);
  const types = statedTypes(shape);
  const fits = (value: unknown): boolean =>
    !types || types.includes(jsonTypeOf(value)) || (types.includes('integer') && Number.isInteger(value));
  const { values, unread } = keeping(
    own.filter((value) => listed.has(value) && fits(value)),
    shape,
  );
  const narrows = values.length > 0 && values.length < own.length;
  return { rules: narrows ? [among(values)] : [], unread, impossible: values.length === 0 };
}

function rulesOverType({ type, shape: own }: Member, shape: Shape): MemberRules {
  const [jsonType = 'string'] = type.codec.layout && typesOf(own).length !== 1 ? ['number'] : typesOf(own);
  const sameFormat = valuesOf(shape, 'format').every((format) => format === textOf(own, 'format'));
  const { rules, unread } = constraintsOf(shape, jsonType, type, ['enum', 'const', ...(sameFormat ? ['format'] : [])]);
  const types = statedTypes(shape);
  const isSameType = !types || types.includes(jsonType) || (jsonType === 'integer' && types.includes('number'));
  const bare = type.with({ rules: [], skipRules: undefined });
  const values = listedValues(shape)?.filter((value) => isValueOf(type, value) && t.fromJSON(bare, value).ok);
  return {
    rules: values?.length ? [...rules, among(values)] : rules,
    unread: isSameType ? unread : [...unread, { rule: 'type', reason: noRule('type') }],
    impossible: values?.length === 0,
  };
}

/** What an `if` or a `then` asks of a field that already has its type. */
export function memberRules(member: Member, shape: Shape): MemberRules {
  if (shape.parts.length === 0 && shape.faults.length > 0) return { rules: [], unread: [], impossible: true };
  const own = valuesOfField(member.type);
  const found = own ? rulesOverValues(own, shape) : rulesOverType(member, shape);
  const unions = shape.unions.map(({ keyword }): Omission => ({ rule: keyword, reason: noRule(keyword) }));
  return { ...found, unread: [...found.unread, ...unions, ...shape.faults] };
}
