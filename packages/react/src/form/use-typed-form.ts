'use client';

import type { Issue, Type } from '@typedfield/core';
import type { CheckOptions } from '@typedfield/core/internal';
import { type BaseSyntheticEvent, startTransition, useEffect, useMemo, useState } from 'react';
import {
  type FieldErrors,
  type FieldValues,
  type KeepStateOptions,
  type ResolverResult,
  useForm,
  type UseFormProps,
  type UseFormReturn,
} from 'react-hook-form';
import { useOptions } from '../binding/provider.tsx';
import { useCommitEffect } from '../binding/use-commit-effect.ts';
import { toFieldErrors } from './field-errors.ts';
import type { FormConfig } from './form-config.ts';
import { formMethods } from './form-methods.ts';
import { storeOf } from './form-link.ts';
import { FormStore } from './form-store.ts';
import { completed, type FormValues, type SomeValues } from './form-values.ts';
import { valuesOf } from './hook-form.ts';
import type { OnSubmit } from './submit.ts';

type ValuesOf<Value> = FormValues<Value> extends infer Values extends FieldValues ? Values : FieldValues;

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

async function resolve(store: FormStore): Promise<ResolverResult> {
  const { submission, config, form } = store;
  store.refreshUnlessJustJudged();
  if (submission && !submission.sentValues) {
    if (store.isPending) await store.settle();
    submission.value = store.verdict.value;
  }
  const { value, issues } = store.verdict;
  if (issues.size === 0) return { values: value as FieldValues, errors: {} };
  return { values: {}, errors: toFieldErrors(config.type, issues, valuesOf(form.control)) };
}

/** The first `values` are the defaults too, so that the first render has them. */
export function firstValuesOf(
  type: Type,
  { defaultValues, values, resetOptions }: UseTypedFormOptions<unknown>,
): FieldValues | (() => Promise<FieldValues>) {
  if (typeof defaultValues === 'function') return async () => completed(type, await defaultValues()) as FieldValues;
  const keepsDefaults = defaultValues && resetOptions?.keepDefaultValues;
  return completed(type, keepsDefaults ? defaultValues : (values ?? defaultValues)) as FieldValues;
}

/** `start` takes the place of what the form would begin with. */
export function useFormAndStore<Value extends FieldValues>(
  type: Type<Value>,
  settings: UseTypedFormOptions<Value>,
  start?: Pick<UseFormProps, 'defaultValues' | 'errors'>,
): [UseTypedFormReturn<Value>, FormStore] {
  const { values, checks, debounce, shouldFocusError = true } = settings;
  const { mode = 'onTouched', reValidateMode = 'onChange', disabled, resetOptions, shouldUnregister } = settings;
  const config: FormConfig = {
    type,
    options: { ...useOptions(settings), checks, debounce },
    focuses: shouldFocusError,
  };
  const [defaultValues] = useState(() => firstValuesOf(type, settings));

  const form: UseFormReturn = useForm({
    mode,
    reValidateMode,
    disabled,
    resetOptions,
    shouldUnregister,
    shouldFocusError: false,
    defaultValues,
    values: useMemo(() => values && (completed(type, values) as FieldValues), [type, values]),
    context: config,
    resolver: () => resolve(store),
    ...start,
  });
  const [store] = useState(() => storeOf(form.control) ?? new FormStore(form, config));
  const [, setState] = useState<unknown>();
  const [methods] = useState(() =>
    // Thrown in a render, the error reaches the framework's boundary, as that of an action does.
    formMethods(store, (error) =>
      startTransition(() =>
        setState(() => {
          throw error;
        }),
      ),
    ),
  );

  // Before the browser paints, and never for a render that is suspended or given up.
  useCommitEffect(() => store.configure(config));
  useEffect(() => () => store.stop(), [store]);

  const { formState } = form;
  // The cast: inside, the form is untyped, and the type is what vouches for its values.
  const typed = useMemo(
    () => ({ ...form, formState, ...methods }) as unknown as UseTypedFormReturn<Value>,
    [form, formState, methods],
  );
  return [typed, store];
}

/**
 * react-hook-form's `useForm` for an object type, whose fields give the names, values, defaults and rules.
 *
 * @example const form = useTypedForm(order, { defaultValues: { kind: 'private' } });
 */
export function useTypedForm<Value extends FieldValues>(
  type: Type<Value>,
  settings: UseTypedFormOptions<NoInfer<Value>> = {},
): UseTypedFormReturn<Value> {
  return useFormAndStore(type, settings)[0];
}
