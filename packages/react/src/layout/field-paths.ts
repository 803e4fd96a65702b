import type { StoredFile } from '@typedfield/core';

/** Values that one field holds, though they are objects. */
type Whole = Date | File | StoredFile | { toJSON(): unknown };

/** A value that contains itself has names without end. */
type TooDeep = `${string}.${string}.${string}.${string}.${string}.${string}.${string}.${string}.${string}`;

/** A pair of a name and its value for each part of a value. `Index` stands for the index of a row. */
type Parts<Value, Index extends string | number, Prefix extends string = ''> = unknown extends Value
  ? never
  : Prefix extends TooDeep
    ? never
    : Value extends Whole
      ? never
      : Value extends readonly (infer Item)[]
        ? Part<NonNullable<Item>, Index, `${Prefix}${Index}`>
        : Value extends Record<string, unknown>
          ? { [Key in keyof Value & string]: Part<NonNullable<Value[Key]>, Index, `${Prefix}${Key}`> }[keyof Value &
              string]
          : never;

type Part<Value, Index extends string | number, Name extends string> = [Name, Value] | Parts<Value, Index, `${Name}.`>;

/** The value of each name in a form. The compiler works it out once for a form, so a field costs one look-up. */
export type ValuesByName<Value, Index extends string | number = number> = {
  [Pair in Parts<Value, Index> as Pair[0]]: Pair[1];
};

type IsGroup<Value> = unknown extends Value
  ? false
  : Value extends Whole
    ? false
    : Value extends readonly (infer Item)[]
      ? IsGroup<NonNullable<Item>>
      : Value extends Record<string, unknown>
        ? true
        : false;

/** The same without groups and lists of groups. */
export type FieldsByName<Value, Index extends string | number = number> = {
  [Pair in Parts<Value, Index> as true extends IsGroup<Pair[1]> ? never : Pair[0]]: Pair[1];
};
