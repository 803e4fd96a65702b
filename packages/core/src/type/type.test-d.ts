import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';
import * as t from '../index.ts';

declare function valueOf<Of extends t.Type>(type: Of): t.Infer<Of>;

test('single values', () => {
  expectTypeOf(valueOf(t.int32())).toEqualTypeOf<number>();
  expectTypeOf(valueOf(t.float64().default(1))).toEqualTypeOf<number>();
  expectTypeOf(valueOf(t.int64())).toEqualTypeOf<bigint>();
  expectTypeOf(valueOf(t.money({ currency: 'EUR' }))).toEqualTypeOf<string>();
  expectTypeOf(valueOf(t.date().optional().check(t.min('2024-01-30')))).toEqualTypeOf<string | null>();
  expectTypeOf(valueOf(t.instant())).toEqualTypeOf<Date>();
  expectTypeOf(valueOf(t.boolean())).toEqualTypeOf<boolean>();
  expectTypeOf(valueOf(t.file())).toEqualTypeOf<File>();
  expectTypeOf(valueOf(t.masked('99'))).toEqualTypeOf<string>();
  expectTypeOf(valueOf(t.masked('99', { of: t.int32() }))).toEqualTypeOf<number>();
});

test('choices', () => {
  enum Level {
    Low,
    High,
  }
  expectTypeOf(valueOf(t.choice(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(valueOf(t.choice(Level))).toEqualTypeOf<Level>();
});

test('custom and transform', () => {
  class Id {
    constructor(readonly text: string) {}
  }
  expectTypeOf(valueOf(t.custom(Id))).toEqualTypeOf<Id>();
  expectTypeOf(valueOf(t.custom({ parse: (text) => (text ? { text } : null) }))).toEqualTypeOf<{ text: string }>();
  expectTypeOf(
    valueOf(t.transform(t.text().optional(), { to: (text) => new Id(text), from: (id) => id.text })),
  ).toEqualTypeOf<Id | null>();
});

test('objects', () => {
  const form = t.object({
    name: t.text(),
    tags: t.list(t.text()).optional(),
    lines: t.array(t.object({ n: t.int32() })),
  });
  type Form = { name: string; tags: string[] | null; lines: { n: number }[] };
  expectTypeOf(valueOf(form)).toEqualTypeOf<Form>();
  expectTypeOf(form.parse(new FormData())).toEqualTypeOf<t.Result<Form>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof form>>().toEqualTypeOf<Form>();
  expectTypeOf(valueOf(form.fields.lines.item.fields.n)).toEqualTypeOf<number>();
  expectTypeOf(valueOf(form.omit('tags', 'lines').extend({ name: t.int32() }))).toEqualTypeOf<{ name: number }>();
  expectTypeOf(valueOf(form.pick('name').partial())).toEqualTypeOf<{ name: string | null }>();
  expectTypeOf(valueOf(form.pick('name').skipRules())).toEqualTypeOf<{ name: string | null } | null>();
});

test('results', () => {
  expectTypeOf(t.parseOr(t.int32(), '', null)).toEqualTypeOf<number | null>();
  expectTypeOf(t.parseOrThrow(t.array(t.int32()), ['1'])).toEqualTypeOf<number[]>();
  expectTypeOf(t.merge({ n: t.int32().parse('') })).toEqualTypeOf<t.Result<{ n: number }>>();
});

test('a function gets the value type, and a rule for some members fits any object that has them', () => {
  t.int32()
    .optional()
    .check(t.must((value) => expectTypeOf(value).toEqualTypeOf<number>()));
  const named = t.must(({ userName }: { userName: string }) => userName !== 'root');
  t.object({ userName: t.text(), age: t.int32() }).check(named);
  // @ts-expect-error There is no userName.
  t.object({ age: t.int32() }).check(named);
});

test('misuse does not compile', () => {
  // @ts-expect-error A number has no length.
  t.int32().check(t.maxLength(5));
  // @ts-expect-error Nor under a condition.
  t.int32().check(t.when(t.field('a').isPresent(), t.maxLength(5)));
  // @ts-expect-error Booleans have no order.
  t.boolean().check(t.min(1));
  // @ts-expect-error Text has no items.
  t.text().check(t.minItems(1));
  // @ts-expect-error Text is not a checkbox.
  t.text().check(t.mustBeTrue());
  // @ts-expect-error The default is no choice.
  t.choice(['a']).default('b');
  // @ts-expect-error The label is for no choice.
  t.choice(['a'], { labels: { b: 'B' } });
  // @ts-expect-error Money needs a currency.
  t.money({});
  // @ts-expect-error A decimal is a string.
  t.decimal().format(1.5);
  // @ts-expect-error The value is of another type.
  t.toJSON(t.int64(), 1);
  // @ts-expect-error There is no such field.
  t.object({ a: t.text() }).pick('b');
  // @ts-expect-error The function was not called.
  t.object({ a: t.text });
});
