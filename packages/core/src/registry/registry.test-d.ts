import { expectTypeOf, test } from 'vitest';
import * as t from '../index.ts';

declare class Sku {
  private constructor();
  readonly code: string;
}

test('a constructor says what the values are, and a name does not', () => {
  const registry = t.createRegistry();
  expectTypeOf(registry.get(Number)).toEqualTypeOf<t.Type<number>>();
  expectTypeOf(registry.get(String)).toEqualTypeOf<t.Type<string>>();
  expectTypeOf(registry.get(Boolean)).toEqualTypeOf<t.Type<boolean>>();
  expectTypeOf(registry.get(BigInt)).toEqualTypeOf<t.Type<bigint>>();
  expectTypeOf(registry.get(Date)).toEqualTypeOf<t.Type<Date>>();
  expectTypeOf(registry.find(Sku)).toEqualTypeOf<t.Type<Sku> | undefined>();
  expectTypeOf(registry.get('int32')).toEqualTypeOf<t.Type<unknown>>();
  registry.set('price', t.decimal()).set(Number, t.int32());
  // @ts-expect-error The values of date() are strings.
  registry.set(Date, t.date());
});
