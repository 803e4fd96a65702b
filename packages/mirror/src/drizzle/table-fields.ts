import type { ArrayType, Fields, Infer, ObjectType, Type } from '@typedfield/core';
import type { Column, Table } from 'drizzle-orm';

type EnumOf<Of extends Column> = Of['_']['enumValues'] extends readonly (infer Member)[] ? Member : string;

type Narrowed<Value, Of extends Column> = Value extends string
  ? Of['_']['dataType'] extends 'date' | 'object date'
    ? Date
    : Value & EnumOf<Of>
  : Value;

// In Drizzle 1.0, an array's `dataType` is that of its items.
type IsArray<Of extends Column> = Of['_']['dataType'] extends 'json' | 'object json' ? false : true;

type Blank<Value, Of extends Column> = Of['_']['notNull'] extends true ? never : Extract<Value, null>;

type ItemValue<Item extends Type, Of extends Column> = Narrowed<NonNullable<Infer<Item>>, Of>;

type Fitted<Field extends Type, Of extends Column> =
  Field extends ArrayType<infer Item, infer Value>
    ? IsArray<Of> extends true
      ? ArrayType<Type<ItemValue<Item, Of>>, ItemValue<Item, Of>[] | Blank<Value, Of>>
      : ArrayType<Item, NonNullable<Value> | Blank<Value, Of>>
    : Field extends ObjectType<infer Members, infer Value>
      ? ObjectType<Members, NonNullable<Value> | Blank<Value, Of>>
      : Type<Narrowed<NonNullable<Infer<Field>>, Of> | Blank<Infer<Field>, Of>>;

/** A model's fields under a table's rules: NOT NULL takes `null` out, and an enum narrows text to its values. */
export type TableFields<Of extends Fields, Source extends Table, Except = never> = {
  [Name in keyof Of]: Name extends Exclude<keyof Source['_']['columns'], Except>
    ? Fitted<Of[Name], Source['_']['columns'][Name]>
    : Of[Name];
};
