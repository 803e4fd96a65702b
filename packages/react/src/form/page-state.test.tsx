import { act, fireEvent, render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { IntegerInput, TypedField } from '../index.ts';
import { renderTypedForm } from '../testing/typed-form.tsx';

const submit = () => act(async () => fireEvent.submit(document.forms[0]!));
const type = (value: string) =>
  act(async () => fireEvent.change(screen.getByLabelText('Count'), { target: { value } }));
const setDisabled = (isSet: boolean) => act(async () => void (document.querySelector('fieldset')!.disabled = isSet));

test('a disabled fieldset excuses unreadable text, until it is enabled again', async () => {
  const { onSubmit } = renderTypedForm(t.object({ count: t.int32().optional() }), {
    children: (
      <fieldset>
        <TypedField name="count" label="Count" />
      </fieldset>
    ),
  });
  await type('x');
  await setDisabled(true);
  await submit();
  expect(onSubmit.mock.calls).toEqual([[{ count: null }]]);
  await setDisabled(false);
  await submit();
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(screen.getByLabelText('Count')).toMatchObject({ value: 'x', disabled: false });
});

test('in a plain form it does too, but not by being disabled for the submit', async () => {
  const onSubmit = vi.fn();
  let answer = (): void => {};
  const slow = () => new Promise<true>((resolve) => (answer = () => resolve(true)));
  function Form() {
    const { control, handleSubmit, register, formState } = useForm();
    return (
      <form onSubmit={handleSubmit((values) => onSubmit(values))}>
        <input {...register('note', { validate: slow })} />
        <fieldset disabled={formState.isSubmitting}>
          <IntegerInput control={control} name="count" label="Count" />
        </fieldset>
      </form>
    );
  }
  render(<Form />);
  await type('x');
  await submit();
  expect(document.querySelector('fieldset')!.disabled).toBe(true);
  await act(async () => answer());
  expect(screen.getByLabelText('Count').getAttribute('aria-invalid')).toBe('true');
  expect(onSubmit).not.toHaveBeenCalled();
  await setDisabled(true);
  await submit();
  await act(async () => answer());
  expect(onSubmit.mock.calls).toEqual([[{ note: '' }]]);
});

test.each([
  [{}, ['The hidden input "id" does not fill the form\'s field. Give its value in defaultValues.']],
  [{ id: 7 }, []],
])('with the defaults %j a hidden input gives the warnings %j', async (defaultValues, warnings) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const children = ['id', 'token'].map((name) => <input key={name} type="hidden" name={name} value="7" />);
  renderTypedForm(t.object({ id: t.int32().optional() }), { defaultValues, children });
  await submit();
  expect(warn.mock.calls.flat()).toEqual(warnings);
});
