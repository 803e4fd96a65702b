import type { Infer, Type, UnreadableText, WithStoredFiles } from '@typedfield/core';
import { chosenCase, Failure, markOn, memberOf, partsOf, put } from '@typedfield/core/internal';
import type { FieldPath, FieldPathValue, FieldValues } from 'react-hook-form';
import { blankValue } from '../binding/blank-value.ts';
import { isOneControl, typeAt } from './field-names.ts';

type KeysOf<Value> = Value extends unknown ? keyof Value : never;
type MemberOf<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

/** A form holds the members of all of a variant's cases. */
type AllCases<Value> = [KeysOf<Value>] extends [keyof Value] ? Value : { [Key in KeysOf<Value>]: MemberOf<Value, Key> };

/** What form state holds for a value while it is being edited: any field may be blank or unreadable. */
export type FormValues<Value> = [NonNullable<Value>] extends [readonly (infer Item)[]]
  ? [Item] extends [Record<string, unknown>]
    ? FormValues<Item>[]
    : (Item | null)[] | UnreadableText | null
  : [NonNullable<Value>] extends [Record<string, unknown>]
    ? { [Key in keyof AllCases<NonNullable<Value>>]: FormValues<AllCases<NonNullable<Value>>[Key]> }
    : unknown extends Value
      ? unknown
      : Value | UnreadableText | null;

/** The names in a form whose values an input of this value can hold. */
export type NameFor<Values extends FieldValues, Value> = {
  [Name in FieldPath<Values>]: unknown extends FieldPathValue<Values, Name>
    ? Name
    : FieldPathValue<Values, Name> extends Value | UnreadableText | null | undefined
      ? Name
      : never;
}[FieldPath<Values>];

/** Some of a form's values. */
export type SomeValues<Value> = Value extends readonly (infer Item)[]
  ? readonly SomeValues<Item>[]
  : Value extends Record<string, unknown>
    ? { readonly [Key in keyof Value]?: SomeValues<Value[Key]> | null }
    : WithStoredFiles<Value> | UnreadableText | null;

/** What a field starts with when it comes onto the page without a value, as in a row that was added as `{}`. */
export function blankAt(root: Type, name: string, values: unknown): unknown {
  const steps = name.split('.');
  const types = steps.map((_, index) => typeAt(root, steps.slice(0, index + 1).join('.'), values));
  const own = types.pop();
  const isLeftOut = types.some((type) => type?.definition.optional && partsOf(type).fields);
  return own && completed(own, undefined, isLeftOut);
}

/** react-hook-form does not follow a change to `undefined`, so every field gets at least `null`. */
export function completed(type: Type, given?: unknown, isLeftOut = false): unknown {
  const { fields, item } = partsOf(type);
  const { optional, default: fallback } = type.definition;
  if (fields) {
    const source = (given ?? fallback ?? {}) as object;
    const mark = markOn(source);
    const values: Record<string, unknown> = mark ? { [mark]: undefined } : {};
    // A default inside an optional group would make the group count as filled in.
    const membersLeftOut = isLeftOut || (!!optional && given == null);
    for (const [name, field] of Object.entries({ ...fields, ...partsOf(chosenCase(type, source)).fields }))
      put(values, name, completed(field, memberOf(source, name), membersLeftOut));
    return values;
  }
  if (item && !isOneControl(type)) return ((given ?? fallback ?? []) as unknown[]).map((row) => completed(item, row));
  const blank = given === undefined ? blankValue(type, {}) : null;
  // A transformed object makes no value from blanks.
  return given ?? ((isLeftOut && blank !== false) || blank instanceof Failure ? null : blank);
}

/**
 * The form values of a type that nobody has filled in yet, such as a new row for `useFieldArray`.
 *
 * @example append(emptyValues(order.fields.lines.item))
 */
export const emptyValues = <Of extends Type>(type: Of): FormValues<Infer<Of>> =>
  completed(type, undefined) as FormValues<Infer<Of>>;
