import { expectTypeOf, test } from 'vitest';
import * as t from '../index.ts';

test('convert gives the value of the type', () => {
  expectTypeOf(t.convert(t.int64().optional(), 1)).toEqualTypeOf<t.Result<bigint | null>>();
  expectTypeOf(t.convert(t.object({ due: t.date() }), {})).toEqualTypeOf<t.Result<{ due: string }>>();
});

test('a reader gives the value or the fallback', () => {
  const reader = t.createReader(localStorage);
  expectTypeOf(reader.read('page', t.int32())).toEqualTypeOf<t.Result<number>>();
  expectTypeOf(reader.readOr('page', t.int32(), 1)).toEqualTypeOf<number>();
  expectTypeOf(reader.readOr('page', t.int32(), null)).toEqualTypeOf<number | null>();
  expectTypeOf(reader.readOr('sort', t.choice(['new', 'old']), 'new')).toEqualTypeOf<'new' | 'old'>();
  expectTypeOf(reader.readOr('ids', t.array(t.int32()), [])).toExtend<number[]>();
});
