import type * as t from '@typedfield/core';
import { expectTypeOf, it } from 'vitest';
import { fromJSONSchema } from '../index.ts';

interface Order {
  name: string;
  count: number | null;
}

it('gives an object type unless told otherwise', () => {
  const { type } = fromJSONSchema({});
  expectTypeOf(type).toExtend<t.ObjectType<t.Fields, Record<string, unknown>>>();
  expectTypeOf(type.fields.name).toEqualTypeOf<t.Type | undefined>();
});

it('types the fields and the value by its type argument', () => {
  const { type } = fromJSONSchema<Order>({});
  expectTypeOf<t.Infer<typeof type>>().toEqualTypeOf<Order>();
  expectTypeOf(type.fields.count).toEqualTypeOf<t.Type<number | null>>();
  expectTypeOf(fromJSONSchema<string | null>({}).type).toEqualTypeOf<t.Type<string | null>>();
});
