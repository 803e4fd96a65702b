import { useFieldArray, useForm } from 'react-hook-form';
import * as t from 'typedfield';
import {
  DateInput,
  emptyValues,
  IntegerInput,
  ListInput,
  MaskedInput,
  MoneyInput,
  Select,
  TypedField,
  TypedForm,
  typedResolver,
  useTypedController,
  useTypedField,
  useTypedForm,
} from 'typedfield/react';
import { expectTypeOf, test } from 'vitest';

const order = t.object({
  kind: t.choice(['private', 'business']),
  note: t.text().optional(),
  lines: t.array(t.object({ quantity: t.int32(), price: t.money({ currency: 'EUR' }) })),
});
type Order = t.Infer<typeof order>;

test('useTypedField has the value of its type', function useCase() {
  expectTypeOf(useTypedField(t.int64()).value).toEqualTypeOf<bigint | null>();
  useTypedField(t.date().optional(), { onValueChange: (value) => expectTypeOf(value).toEqualTypeOf<string | null>() });
  // @ts-expect-error: text is no number
  useTypedField(t.int32(), { defaultValue: '5' });
  const { inputProps } = useTypedField(t.text());
  expectTypeOf([<input {...inputProps} />, <textarea {...inputProps} />]).toBeArray();
});

test('a typed form has the names and values of its definition', function useCase() {
  const form = useTypedForm(order, { defaultValues: { kind: 'private', lines: [{ quantity: 1 }] } });
  form.handleSubmit((value) => expectTypeOf(value).toEqualTypeOf<Order>());
  expectTypeOf(form.getValues('lines.0.quantity')).toEqualTypeOf<number | t.UnreadableText | null>();
  useFieldArray({ control: form.control, name: 'lines' }).append(emptyValues(order.fields.lines.item));
  useTypedController(order.fields.note, { control: form.control, name: 'note' });
  form.reset({ kind: 'business' });
  const grouped = t.object({ address: t.object({ street: t.text() }).optional() });
  useTypedForm(grouped).reset({} as t.Infer<typeof grouped>);
  // @ts-expect-error: no such name
  form.setValue('notes', 'x');
  // @ts-expect-error: no such choice
  useTypedForm(order, { defaultValues: { kind: 'public' } });
  return (
    <TypedForm form={form} onSubmit={(value) => expectTypeOf(value).toEqualTypeOf<Order>()}>
      <TypedField control={form.control} name="lines.0.price" />
      {/* @ts-expect-error: no such name */}
      <TypedField control={form.control} name="lines.0.cost" />
    </TypedForm>
  );
});

test('a form whose fields are known only at run time takes any name', function useCase() {
  const form = useTypedForm(t.object({} as t.Fields), { defaultValues: { anything: 1 } });
  form.setValue('anything', 2);
  return <TypedForm form={form} onSubmit={(value) => expectTypeOf(value).toEqualTypeOf<Record<string, unknown>>()} />;
});

test('typedResolver gives a plain form the checked value', function useCase() {
  useForm({ resolver: typedResolver(order) }).handleSubmit((value) => expectTypeOf(value).toEqualTypeOf<Order>());
});

test('inputs have the value of their kind, and the names of their form', function useCase() {
  const { control } = useForm<{ price: string | null }>();
  return [
    <MoneyInput control={control} name="price" currency="EUR" min="0.01" />,
    // @ts-expect-error: no such name
    <MoneyInput control={control} name="cost" currency="EUR" />,
    // @ts-expect-error: the price is no number
    <IntegerInput control={control} name="price" />,
    // @ts-expect-error: money needs a currency
    <MoneyInput />,
    <IntegerInput onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number | null>()} />,
    <DateInput min={t.today()} picker />,
    <Select options={['S', 'M']} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<'S' | 'M' | null>()} />,
    <ListInput of={t.int32()} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number[] | null>()} />,
    <MaskedInput mask="999" onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string | null>()} />,
    <TypedField of={t.instant()} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Date | null>()} />,
  ];
});
