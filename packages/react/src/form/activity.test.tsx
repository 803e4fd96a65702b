import { act, cleanup, render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import * as React from 'react';
import { Controller, FormProvider, useFieldArray, useForm, type UseFormReturn } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { TypedField, useTypedForm } from '../index.ts';
import { click, user } from '../testing/page.ts';

const list = t.object({ title: t.text(), rows: t.array(t.object({ item: t.text() })) });
const texts = () => screen.queryAllByRole<HTMLInputElement>('textbox').map(({ value }) => value);

const Plain = ({ name }: { name: string }) => (
  <Controller name={name} render={({ field }) => <input {...field} value={field.value ?? ''} />} />
);

async function afterHiding({ isTyped, shouldUnregister, whole }: Record<string, boolean>) {
  const expose = vi.fn();
  const Field = isTyped ? TypedField : Plain;
  const useOwnForm = isTyped ? (options: object) => useTypedForm(list, options) as unknown as UseFormReturn : useForm;
  function Fields() {
    const { fields, append } = useFieldArray({ name: 'rows' });
    return (
      <>
        <Field name="title" />
        {fields.map(({ id }, index) => (
          <Field key={id} name={`rows.${index}.item`} />
        ))}
        <button onClick={() => append({ item: null })}>Add</button>
      </>
    );
  }
  function Form({ mode }: { mode: 'visible' | 'hidden' }) {
    const form = useOwnForm({ shouldUnregister, defaultValues: { title: 't', rows: [{ item: 'a' }] } });
    expose(form);
    return (
      <FormProvider {...form}>
        <React.Activity mode={mode}>
          <Fields />
        </React.Activity>
      </FormProvider>
    );
  }
  const page = (mode: 'visible' | 'hidden') => (
    <React.Activity mode={whole ? mode : 'visible'}>
      <Form mode={whole ? 'visible' : mode} />
    </React.Activity>
  );
  const { rerender } = render(page('visible'));
  await click('Add');
  for (const input of screen.getAllByRole('textbox')) await user.type(input, 'x');
  await act(async () => rerender(page('hidden')));
  await act(async () => rerender(page('visible')));
  return [texts(), expose.mock.lastCall![0].getValues()];
}

const typed = { title: 'tx', rows: [{ item: 'ax' }, { item: 'x' }] };

describe.runIf('Activity' in React).each([
  ['the whole form', true],
  ['its fields', false],
])('an Activity that hides %s', (_, whole) => {
  test('keeps all that was typed', async () => {
    expect(await afterHiding({ isTyped: true, shouldUnregister: false, whole })).toEqual([['tx', 'ax', 'x'], typed]);
  });

  test('drops what was typed in rows under shouldUnregister, as with useForm and Controller', async () => {
    const [plainTexts] = await afterHiding({ isTyped: false, shouldUnregister: true, whole });
    expect(plainTexts).toEqual(['t', 'a']);
    cleanup();
    expect(await afterHiding({ isTyped: true, shouldUnregister: true, whole })).toEqual([
      ['tx', 'a', ''],
      { title: 'tx', rows: [{ item: 'a' }, { item: null }] },
    ]);
  });
});
