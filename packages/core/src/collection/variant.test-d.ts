import { expectTypeOf, test } from 'vitest';
import * as t from '../index.ts';

declare function valueOf<Of extends t.Type>(type: Of): t.Infer<Of>;

const payment = t.variant('method', { card: t.object({ number: t.text() }), bank: t.object({ account: t.int64() }) });

test('a variant is a union that narrows by its key', () => {
  type Payment = { method: 'card'; number: string } | { method: 'bank'; account: bigint };
  expectTypeOf(valueOf(payment)).toEqualTypeOf<Payment>();
  expectTypeOf(valueOf(t.array(payment.optional()))).toEqualTypeOf<(Payment | null)[]>();
  expectTypeOf(valueOf(payment.extend({ n: t.int32(), method: t.choice(['card', 'bank']) }))).toEqualTypeOf<
    { method: 'card'; number: string; n: number } | { method: 'bank'; account: bigint; n: number }
  >();
});

test('a key with a type of its own keeps it', () => {
  const gift = t.variant('gift', { true: t.object({ to: t.text() }), false: t.object({}) });
  expectTypeOf(valueOf(gift.extend({ gift: t.boolean() }))).toEqualTypeOf<
    { gift: true; to: string } | { gift: false }
  >();
  const level = t.variant('level', { 1: t.object({}), 2: t.object({}) });
  expectTypeOf(valueOf(level)).toEqualTypeOf<{ level: '1' } | { level: '2' }>();
  expectTypeOf(valueOf(level.extend({ level: t.choice([1, 2]) }))).toEqualTypeOf<{ level: 1 } | { level: 2 }>();
});
