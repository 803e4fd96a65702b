'use client';

import type { Issue, Type } from '@typedfield/core';
import { type BaseSyntheticEvent, useEffect, useMemo, useState } from 'react';
import {
  type FieldErrors,
  type FieldValues,
  type KeepStateOptions,
  type Resolver,
  useForm,
  type UseFormProps,
  type UseFormReturn,
} from 'react-hook-form';
import { useOptions } from '../binding/provider.tsx';
import { toFieldErrors } from './field-errors.ts';
import { formMethods } from './form-methods.ts';
import { FormStore } from './form-store.ts';
import { completed, type FormValues, type SomeValues } from './form-values.ts';
import type { CheckOptions } from './server-checks.ts';
import type { OnSubmit } from './submit.ts';

type ValuesOf<Value> = FormValues<Value> extends infer Held extends FieldValues ? Held : FieldValues;

type FormProps = Pick<
  UseFormProps,
  'mode' | 'reValidateMode' | 'disabled' | 'resetOptions' | 'shouldFocusError' | 'shouldUnregister'
>;

export interface UseTypedFormOptions<Value> extends Omit<CheckOptions, 'signal'>, FormProps {
  /** What is left out starts with its type's default, or blank. */
  readonly defaultValues?: SomeValues<Value> | (() => Promise<SomeValues<Value>>) | undefined;
  /** Resets the form whenever they change. */
  readonly values?: SomeValues<Value> | undefined;
}

export interface UseTypedFormReturn<Value, Values extends FieldValues = ValuesOf<Value>> extends Omit<
  UseFormReturn<Values, unknown, Value>,
  'handleSubmit' | 'reset'
> {
  /** Like react-hook-form's. It also waits for server checks, ignores a second submit, and shows the server's issues. */
  handleSubmit(
    onValid: OnSubmit<Value>,
    onInvalid?: (errors: FieldErrors<Values>, event?: BaseSyntheticEvent) => unknown,
  ): (event?: BaseSyntheticEvent) => Promise<void>;
  /** Like react-hook-form's. What the values leave out gets its type's default, or is blank. */
  reset(values?: SomeValues<Value> | Values | ((values: Values) => Values), options?: KeepStateOptions): void;
  /** Shows issues from a server. Each stays until its field is edited or the form is sent again. */
  setIssues(issues: readonly Issue[]): void;
}

const resolverOf =
  (store: FormStore): Resolver =>
  async (values) => {
    const { submission } = store;
    if (submission && !submission.sent) await store.settle();
    else if (!store.isFresh) store.refresh(values);
    store.isFresh = false;
    if (submission) submission.value = store.value;
    if (store.issues.size > 0) return { values: {}, errors: toFieldErrors(store.type, store.issues, values) };
    return { values: store.value as FieldValues, errors: {} };
  };

/**
 * react-hook-form's `useForm` for an object type, whose fields give the names, values, defaults and rules.
 *
 * @example const form = useTypedForm(order, { defaultValues: { kind: 'private' } });
 */
export function useTypedForm<Value extends FieldValues>(
  type: Type<Value>,
  settings: UseTypedFormOptions<NoInfer<Value>> = {},
): UseTypedFormReturn<Value> {
  const { defaultValues, values, checks, debounce, shouldFocusError = true } = settings;
  const { mode = 'onTouched', reValidateMode = 'onChange', disabled, resetOptions, shouldUnregister } = settings;
  const options = useOptions(settings);
  const [store] = useState(() => new FormStore());
  const complete = (given: unknown): FieldValues => completed(type, given) as FieldValues;
  const [initial] = useState(() =>
    typeof defaultValues === 'function'
      ? async () => complete(await defaultValues())
      : complete(values ?? defaultValues),
  );

  const form = useForm({
    mode,
    reValidateMode,
    disabled,
    resetOptions,
    shouldUnregister,
    shouldFocusError: false,
    defaultValues: initial,
    values: useMemo(() => values && (completed(type, values) as FieldValues), [type, values]),
    resolver: resolverOf(store),
  });
  // During the render, as react-hook-form does with its options: the fields below need the type in this same pass.
  store.configure(form, type, { ...options, checks, debounce });

  const { subscribe, formState } = form;
  useEffect(() => {
    const unsubscribe = subscribe({
      formState: { values: true },
      callback: (state) => store.onValues(state.values, state.type === 'change'),
    });
    return () => {
      unsubscribe();
      store.stop();
    };
  }, [subscribe, store]);
  useEffect(() => {
    store.refresh();
    store.notify();
  });

  const methods = useMemo(() => formMethods(store, shouldFocusError), [store, shouldFocusError]);
  // The cast: inside, the form is untyped, and the type is what vouches for its values.
  return useMemo(
    () => ({ ...form, formState, ...methods }) as unknown as UseTypedFormReturn<Value>,
    [form, formState, methods],
  );
}
