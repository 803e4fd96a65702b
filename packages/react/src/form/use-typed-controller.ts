'use client';

import { type Type, UnreadableText } from '@typedfield/core';
import { useEffect, useSyncExternalStore } from 'react';
import { type Control, type FieldValues, get, useController, useFormContext } from 'react-hook-form';
import type { FieldOptions, TypedFieldState } from '../binding/field-types.ts';
import { issuesOf, keyOf } from '../binding/held.ts';
import { useOptions } from '../binding/provider.tsx';
import { type Binding, useBinding } from '../binding/use-binding.ts';
import { useLatest } from '../binding/use-latest.ts';
import type { NameFor } from './form-values.ts';
import { type FormStore, stores } from './form-store.ts';
import { disabledTexts } from './unreadable-values.ts';

export interface UseTypedControllerOptions<
  Value,
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> extends FieldOptions<Value> {
  readonly name: NameFor<Values, Value>;
  /** Not needed inside `TypedForm` or `FormProvider`. */
  readonly control?: Control<Values, Context, Output> | undefined;
  readonly defaultValue?: Value | null | undefined;
  /** Drops the value when the field unmounts. */
  readonly shouldUnregister?: boolean | undefined;
}

const never = (): (() => void) => () => undefined;

/** A part of a typed form's store, or `undefined` in any other form. */
export function useStored<Part>(control: object | undefined, select: (store: FormStore) => Part): Part | undefined {
  const store = control && stores.get(control);
  const snapshot = (): Part | undefined => store && select(store);
  return useSyncExternalStore(store?.subscribe ?? never, snapshot, snapshot);
}

/** The given `control`, or that of the form around. */
export function useControl(given: object | undefined): Control | undefined {
  const form = useFormContext() as ReturnType<typeof useFormContext> | null;
  // The cast: inside, forms are untyped.
  return (given ?? form?.control) as Control | undefined;
}

export function useFormBinding<Value>(
  type: Type,
  settings: Omit<UseTypedControllerOptions<Value>, 'name'> & { name: string },
): Binding<Value> {
  const { name, defaultValue, disabled, shouldUnregister } = settings;
  const control = useControl(settings.control);
  if (!control)
    throw new Error(`The field "${name}" is in no form. Pass control, or put it inside TypedForm or FormProvider.`);
  const options = useOptions(
    useStored(control, (store) => store.options),
    settings,
  );
  const verdict = useStored(control, (store) => store.verdict(name));

  const validate = (value: unknown): string | undefined => issuesOf(type, value, options)[0]?.message;
  const rules = { validate: { typedfield: validate } };
  const { field, fieldState, formState } = useController({
    control,
    name,
    defaultValue,
    disabled,
    shouldUnregister,
    rules,
  });
  const { error, isTouched } = fieldState;
  const { isSubmitted } = formState;
  const held: unknown = field.value ?? null;

  // Without a resolver, react-hook-form would submit the unreadable text of a field that is no longer on the page.
  const latestRules = useLatest(rules);
  useEffect(() => {
    const stayRegistered = (): void => {
      if (get(control._formValues, name) instanceof UnreadableText) control.register(name, latestRules.current);
    };
    return stayRegistered;
  }, [control, name, latestRules]);

  // Under `shouldUnregister`, react-hook-form puts the default back at mount without telling the field.
  const latestField = useLatest(field);
  useEffect(() => {
    const { value, onChange } = latestField.current;
    const mayDiffer = shouldUnregister ?? control._options.shouldUnregister;
    const stored: unknown = get(control._formValues, name) ?? null;
    if (mayDiffer && stored !== (value ?? null)) onChange({ target: { value: value ?? null } });
  }, [control, name, shouldUnregister, latestField]);

  const isDisabled = field.disabled;
  useEffect(() => {
    if (!isDisabled || !(held instanceof UnreadableText)) return undefined;
    disabledTexts.add(held);
    return () => void disabledTexts.delete(held);
  }, [isDisabled, held]);

  return useBinding(type, options, settings, {
    keepsText: true,
    value: held,
    name,
    disabled: isDisabled,
    issues: verdict?.issues,
    pending: verdict?.pending,
    ref: field.ref,
    onBlur: field.onBlur,
    onChange(next) {
      // The default's own spelling, so that the form is not dirty over `2.5` and `2.50`.
      const original: unknown = get(control._defaultValues, name);
      const isOriginal = original !== undefined && keyOf(type, original, options) === keyOf(type, next, options);
      // As an event, since react-hook-form would take a value with a `target` for one.
      field.onChange({ target: { value: isOriginal ? original : next } });
    },
    shownError(issues, status) {
      const isDue = isTouched || isSubmitted;
      if (!isDue && status === 'incomplete') return undefined;
      // The form's own error can be a moment old, or in another language, where the field knows better.
      const own = isDue || error ? issues[0]?.message : undefined;
      const told = error?.message ?? error?.root?.message;
      if (error?.type === 'typedfield') return own;
      return held instanceof UnreadableText ? own : (told ?? own);
    },
  });
}

/**
 * `useTypedField` for a field of a react-hook-form form.
 *
 * @example const field = useTypedController(price, { control, name: 'price' });
 */
export const useTypedController = <Value, Values extends FieldValues = FieldValues, Context = unknown, Output = Values>(
  type: Type<Value>,
  options: UseTypedControllerOptions<NoInfer<NonNullable<Value>>, Values, Context, Output>,
): TypedFieldState<NonNullable<Value>> =>
  useFormBinding(type, options as UseTypedControllerOptions<NonNullable<Value>>).field;
