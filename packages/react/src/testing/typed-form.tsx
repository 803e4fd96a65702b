import { render } from '@testing-library/react';
import type * as t from '@typedfield/core';
import { type ReactNode, StrictMode } from 'react';
import { vi } from 'vitest';
import {
  TypedField,
  type LastResult,
  TypedForm,
  useActionForm,
  useTypedForm,
  type UseTypedFormOptions,
  type UseTypedFormReturn,
  ValidationSummary,
} from '../index.ts';

type Values = Record<string, unknown>;

interface Setup extends UseTypedFormOptions<Values> {
  onSubmit?: (value: Values) => unknown;
  lastResult?: LastResult;
  children?: ReactNode;
  summary?: 'all' | 'form' | 'none';
}

/** A form with a field for each member, labelled by its name, unless `children` are given. */
export function renderTypedForm(type: t.Type, setup: Setup = {}) {
  const onSubmit = vi.fn(setup.onSubmit);
  const expose = vi.fn();
  const useOwnForm = 'lastResult' in setup ? useActionForm : useTypedForm;
  function Form({ of, children, summary, ...options }: Setup & { of: t.Type }) {
    const form = useOwnForm(of as t.Type<Values>, { lastResult: undefined, ...options });
    expose(form);
    return (
      <TypedForm form={form} onSubmit={(value) => onSubmit(value)}>
        <ValidationSummary mode={summary} data-testid="summary" />
        {children ??
          Object.keys((of as t.ObjectType).fields).map((name) => <TypedField key={name} name={name} label={name} />)}
        <button>Send</button>
        <button type="reset">Reset</button>
      </TypedForm>
    );
  }
  const { rerender } = render(<Form of={type} {...setup} />, { wrapper: StrictMode });
  return {
    onSubmit,
    form: () => expose.mock.lastCall![0] as UseTypedFormReturn<Values>,
    update: (changes: Setup, of = type) => rerender(<Form of={of} {...setup} {...changes} />),
  };
}

export const summaryLines = () =>
  [...document.querySelectorAll('.typedfield-summary li')].map((line) => line.textContent);
