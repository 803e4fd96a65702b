'use client';

import type { Issue, Type } from '@typedfield/core';
import type { CheckOptions } from '@typedfield/core/internal';
import { type BaseSyntheticEvent, startTransition, useEffect, useMemo, useRef, useState } from 'react';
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
import { type IssuesByName, toFieldErrors } from './field-errors.ts';
import { formMethods } from './form-methods.ts';
import { storeOf } from './form-link.ts';
import { type FormConfig, FormStore } from './form-store.ts';
import { completed, type FormValues, type SomeValues } from './form-values.ts';
import { skipFirstValues, startSubmitted, valuesOf } from './hook-form.ts';
import { type LastResult, postedErrors, postedValues } from './last-result.ts';
import { replaceDefaults } from './reset.ts';
import { showIssues } from './server-issues.ts';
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
  /**
   * What the server gave back for the last submit, such as the state of `useActionState`. Its issues are shown, and
   * a form that was posted without scripts starts from its texts.
   */
  readonly lastResult?: LastResult | null | undefined;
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
    submission.value = store.value;
  }
  if (store.issues.size === 0) return { values: store.value as FieldValues, errors: {} };
  return { values: {}, errors: toFieldErrors(config.type, store.issues, valuesOf(form.control)) };
}

interface Start extends Pick<UseFormProps, 'defaultValues' | 'errors'> {
  readonly replies?: IssuesByName;
  /** The real defaults of a form that starts from what was posted. */
  readonly original?: FieldValues;
  /** The option `values` is in `defaultValues` already. */
  readonly hasValues?: boolean;
}

function startOf(
  { type, options }: FormConfig,
  { defaultValues, values, resetOptions, lastResult }: UseTypedFormOptions<unknown>,
): Start {
  if (typeof defaultValues === 'function')
    return { defaultValues: async () => completed(type, await defaultValues()) as FieldValues };
  const hasValues = !!values && !(defaultValues && resetOptions?.keepDefaultValues);
  const original = completed(type, hasValues ? values : defaultValues) as FieldValues;
  if (!lastResult?.issues?.length) return { defaultValues: original, hasValues };
  const posted = postedValues(type, original, lastResult.texts, options) as FieldValues;
  const [errors, replies] = postedErrors(type, lastResult.issues, posted);
  return { defaultValues: posted, errors, replies, original, hasValues: !!values };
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
  const { values, lastResult, checks, debounce, shouldFocusError = true } = settings;
  const { mode = 'onTouched', reValidateMode = 'onChange', disabled, resetOptions, shouldUnregister } = settings;
  const config: FormConfig = {
    type,
    options: { ...useOptions(settings), checks, debounce },
    focuses: shouldFocusError,
  };
  const [start] = useState(() => startOf(config, settings));

  const form: UseFormReturn = useForm({
    mode,
    reValidateMode,
    disabled,
    resetOptions,
    shouldUnregister,
    shouldFocusError: false,
    defaultValues: start.defaultValues,
    errors: start.errors,
    values: useMemo(() => values && (completed(type, values) as FieldValues), [type, values]),
    context: config,
    resolver: () => resolve(store),
  });
  const [store] = useState(() => storeOf(form.control) ?? startStore(form, config, start, lastResult));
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

  // Not sooner, since react-hook-form renders from its defaults until it is on the page.
  const original = useRef(start.original);
  useEffect(() => {
    if (original.current) replaceDefaults(store, original.current);
    original.current = undefined;
  }, [store]);

  const shownResult = useRef(lastResult?.issues);
  useEffect(() => {
    const issues = lastResult?.issues;
    if (issues !== shownResult.current && (issues?.length || shownResult.current?.length))
      showIssues(store, issues ?? []);
    shownResult.current = issues;
  }, [store, lastResult?.issues]);

  const { formState } = form;
  // The cast: inside, the form is untyped, and the type is what vouches for its values.
  return useMemo(
    () => ({ ...form, formState, ...methods }) as unknown as UseTypedFormReturn<Value>,
    [form, formState, methods],
  );
}

function startStore(
  form: UseFormReturn,
  config: FormConfig,
  { replies, hasValues }: Start,
  result?: LastResult | null,
): FormStore {
  const store = new FormStore(form, config);
  if (hasValues) skipFirstValues(form.control);
  if (!replies) return store;
  startSubmitted(form.control);
  store.postedTexts = result?.texts;
  store.replies.replace(replies, (name) => store.keyAt(name, form.getValues()));
  return store;
}
