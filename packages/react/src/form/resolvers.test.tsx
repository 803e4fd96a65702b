import { zodResolver } from '@hookform/resolvers/zod';
import { act, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import { useForm, type UseFormProps, type UseFormReturn } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { DecimalInput, guardResolver, typedResolver } from '../index.ts';
import { box, click, messageOf, user } from '../testing/page.ts';

function renderForm(formProps: UseFormProps) {
  const onSubmit = vi.fn();
  const expose = vi.fn();
  function Form({ hidden = false, values = undefined, ...input }) {
    const form = useForm({ defaultValues: { amount: null }, values, ...formProps });
    expose(form, form.formState.isDirty);
    return (
      <form onSubmit={form.handleSubmit((given) => onSubmit(given))}>
        {!hidden && <DecimalInput control={form.control} name="amount" label="Field" scale={2} max={100} {...input} />}
        <button>Send</button>
      </form>
    );
  }
  const { rerender } = render(<Form />);
  return {
    onSubmit,
    update: (props: object) => rerender(<Form {...props} />),
    form: () => expose.mock.lastCall![0] as UseFormReturn,
    isDirty: () => expose.mock.lastCall![1],
  };
}

describe.each([
  ['no resolver', undefined],
  ['our resolver', typedResolver(t.object({ amount: t.decimal({ scale: 2 }).optional() }))],
  ['a wrapped Zod resolver', guardResolver(zodResolver(z.object({ amount: z.any() })))],
])('under %s', (_, resolver) => {
  const formProps = { resolver } as UseFormProps;

  test('unreadable text in an optional field blocks the submit with our message', async () => {
    const { onSubmit } = renderForm(formProps);
    await user.type(box(), '12x');
    await click('Send');
    expect([onSubmit.mock.calls, messageOf(box())]).toEqual([[], 'Enter a number like 12.50.']);
    await user.type(box(), '{Backspace}{Enter}');
    expect(onSubmit.mock.calls).toEqual([[{ amount: '12.00' }]]);
  });

  test("the input's own rules apply", async () => {
    const { onSubmit } = renderForm(formProps);
    await user.type(box(), '101{Enter}');
    expect([onSubmit.mock.calls, messageOf(box())]).toEqual([[], 'Enter 100.00 or less.']);
  });

  test('unreadable text of a field that left the page still blocks, and is there when it returns', async () => {
    const { onSubmit, update } = renderForm(formProps);
    await user.type(box(), '12x');
    update({ hidden: true });
    await click('Send');
    update({});
    expect([onSubmit.mock.calls, box().value]).toEqual([[], '12x']);
  });

  test('a disabled field neither blocks nor submits its unreadable text', async () => {
    const { onSubmit, update } = renderForm(formProps);
    await user.type(box(), '12x');
    await act(async () => update({ disabled: true }));
    await click('Send');
    expect(onSubmit.mock.calls).toEqual([[{}]]);
  });

  test('reset() clears a lone minus', async () => {
    const { form, isDirty } = renderForm(formProps);
    await user.type(box(), '-{Tab}');
    expect(isDirty()).toBe(true);
    act(() => form().reset());
    expect([box().value, messageOf(box()), isDirty()]).toEqual(['', '', false]);
  });
});

test('the box follows setValue and a new values prop', async () => {
  const { form, update } = renderForm({});
  await user.type(box(), 'x');
  act(() => form().setValue('amount', '7.5'));
  expect(box().value).toBe('7.50');
  update({ values: { amount: '8' } });
  expect(box().value).toBe('8.00');
});

test('another spelling of the default is not dirty', async () => {
  const { isDirty } = renderForm({ defaultValues: { amount: '2.5' } });
  await user.type(box(), '0{Tab}');
  expect([box().value, isDirty()]).toEqual(['2.50', false]);
  await user.type(box(), '{Home}1');
  expect(isDirty()).toBe(true);
  await user.keyboard('{Backspace}');
  expect(isDirty()).toBe(false);
});

test('a value with too many digits is untouched by focus and blur', async () => {
  const { form, isDirty } = renderForm({ defaultValues: { amount: '1.239' } });
  await user.click(box());
  await user.tab();
  expect([form().getValues('amount'), isDirty()]).toEqual(['1.239', false]);
});

test('unreadable text cannot be coerced into a string', async () => {
  const { form } = renderForm({});
  await user.type(box(), 'x');
  expect(z.coerce.string().safeParse(form().getValues('amount')).success).toBe(false);
});
