import * as t from 'typedfield';
import {
  type Components,
  type FieldComponent,
  fieldOf,
  TypedField,
  TypedFields,
  useBounds,
  withOwnFrame,
} from 'typedfield/react';
import { expectTypeOf, test } from 'vitest';

const order = t.object({
  size: t.choice([5, 10]),
  count: t.int32().optional(),
  at: t.instant(),
  tags: t.array(t.choice(['new', 'used'])),
  notes: t.array(t.text()),
  address: t.object({ street: t.text() }).optional(),
  lines: t.array(t.object({ serial: t.int64() })),
  payment: t.variant('method', { card: t.object({ holder: t.text() }), bank: t.object({ account: t.int32() }) }),
});
const Field = fieldOf(order);

const Slider: FieldComponent<number> = ({ field }) => useBounds(field).max?.toFixed();
const Anything: FieldComponent = ({ field }) => field.text;

test('a name gives its value to the other props', () => {
  const row = 2 as number;
  return [
    <Field name="size" onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<5 | 10 | null>()} />,
    <Field name="at" onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Date | null>()} />,
    <Field name="tags" onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<('new' | 'used')[] | null>()} />,
    <Field name="notes.0" onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string | null>()} />,
    <Field
      name={`lines.${row}.serial`}
      onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<bigint | null>()}
    />,
    <Field
      name="payment.method"
      onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<'card' | 'bank' | null>()}
    />,
    <Field name="payment.account" onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number | null>()} />,
    <Field name="address.street" placeholder="Street" />,
    // @ts-expect-error: no such name
    <Field name="address.stret" />,
    // @ts-expect-error: a group is no field
    <Field name="address" />,
    // @ts-expect-error: no such choice
    <Field name="size" defaultValue={7} />,
  ];
});

test('a component fits the fields whose values it takes', () => [
  <Field name="count" component={Slider} />,
  <Field name="size" component={Slider} />,
  <Field name="at" component={Anything} />,
  <TypedField name="count" component={Slider} />,
  <TypedField of={t.int32().optional()} component={Slider} />,
  <TypedField of={t.date()} component={Anything} />,
  // @ts-expect-error: text is no number
  <Field name="address.street" component={Slider} />,
  // @ts-expect-error: text is no number
  <TypedField of={t.text()} component={Slider} />,
]);

test('TypedFields checks names if it is given the definition', () => [
  <TypedFields name="anything" fieldProps={{ 'any.*.name': { component: Slider, rows: 3 } }} />,
  <TypedFields<typeof order>
    name="lines"
    fieldProps={{ count: { component: Slider }, 'lines.*.serial': { step: 2 } }}
  />,
  // @ts-expect-error: no such part
  <TypedFields<typeof order> name="line" />,
  // @ts-expect-error: no such field
  <TypedFields<typeof order> fieldProps={{ 'lines.*.serials': {} }} />,
]);

test('each kind has its value', () => {
  const components: Components = {
    boolean: ({ field }) => void expectTypeOf(field.valueProps.value).toEqualTypeOf<boolean | null>(),
    date: withOwnFrame(({ field }) => void expectTypeOf(field.valueProps.value).toEqualTypeOf<string | null>()),
    file: withOwnFrame(({ field }) => field.accept),
    choice: Anything,
    // @ts-expect-error: several choices are no number
    choices: Slider,
  };
  return components;
});
