'use client';

import { type Type, UnreadableText } from '@typedfield/core';
import { useEffect, useState } from 'react';
import type { Control, FieldValues } from 'react-hook-form';
import type { FieldOptions, TypedFieldState } from '../binding/field-types.ts';
import { issuesOf, keyOf, readText } from '../binding/content.ts';
import { useOptions } from '../binding/provider.tsx';
import type { Binding } from '../binding/use-binding.ts';
import { useFormOwnedBinding } from '../binding/use-form-owned-binding.ts';
import { storeOf } from './form-link.ts';
import { blankAt, type NameFor } from './form-values.ts';
import { stateOf, valuesOf } from './hook-form.ts';
import { disabledTexts } from './unreadable-values.ts';
import { useFormField } from './use-form-field.ts';
import { useControl } from './use-form-store.ts';
import { watchFieldsets } from './watch-fieldsets.ts';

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
  /** Text to start from as it is, such as what a form without scripts posted. */
  readonly defaultText?: string | undefined;
  /** Drops the value when the field unmounts. */
  readonly shouldUnregister?: boolean | undefined;
}

const isStoredText = (content: unknown): boolean => content instanceof UnreadableText && !!content.isStored;

export function useFormBinding<Value>(
  type: Type,
  settings: Omit<UseTypedControllerOptions<Value>, 'name' | 'control'>,
  control: Control,
  name: string,
): Binding<Value> {
  const { defaultText, shouldUnregister } = settings;
  const store = storeOf(control);
  const options = useOptions(settings, store?.config.options);
  // Unreadable text in a disabled fieldset, which nobody can mend.
  const [isLockedIn, setLockedIn] = useState(false);
  const [field, view] = useFormField(
    control,
    name,
    {
      disabled: settings.disabled || isLockedIn,
      shouldUnregister,
      blank: () =>
        settings.defaultValue ?? (store ? blankAt(store.config.type, name, valuesOf(control)) : settings.defaultValue),
      validate: (value) => issuesOf(type, value, options)[0]?.message,
    },
    () =>
      defaultText === undefined ? store?.post?.startOf(name, settings.disabled) : readText(type, defaultText, options),
  );
  const content = view.value ?? null;
  const disabled = view.isFormDisabled || settings.disabled;

  const ignored = (disabled || isLockedIn) && content instanceof UnreadableText ? content : undefined;
  useEffect(() => {
    if (!ignored) return undefined;
    disabledTexts.add(ignored);
    store?.refreshSoon();
    return () => {
      disabledTexts.delete(ignored);
      store?.refreshSoon();
    };
  }, [ignored, store]);

  const posted = defaultText ?? store?.post?.texts[name];
  const binding = useFormOwnedBinding(type, options, settings, {
    keepsText: true,
    value: content,
    initialText: typeof posted === 'string' ? posted : undefined,
    name,
    disabled,
    issues: view.issues,
    pending: view.pending,
    ref: field.ref,
    restrict: field.restrict,
    onBlur: () => field.blur(),
    onChange(next, key) {
      // The default's own spelling, so that the form is not dirty over `2.5` and `2.50`.
      const { original } = field;
      field.change(original !== undefined && keyOf(type, original, options) === key ? original : next);
    },
    shownError(issues, status) {
      const { errorType, errorMessage, isOverdue } = view;
      // Nobody typed what a record brought, so no blur would ever bring up its issue.
      if (!disabled && (Array.isArray(content) ? content.some(isStoredText) : isStoredText(content)))
        return issues[0]?.message;
      if ((errorType ?? errorMessage) === undefined || (!isOverdue && status === 'incomplete')) return undefined;
      const own = issues[0]?.message;
      // In other forms, the error can be in another language, or be a schema's complaint about unreadable text.
      if (errorType === 'typedfield') return disabled ? undefined : own;
      return !store && content instanceof UnreadableText ? own : errorMessage || own;
    },
  });

  const { element } = binding;
  const isUnreadable = content instanceof UnreadableText;
  useEffect(() => {
    if (!isUnreadable) return undefined;
    // A fieldset that is disabled for the time of a submit excuses nothing.
    const stop = watchFieldsets(element.current, (isDisabled) => {
      if (!isDisabled || !stateOf(control).isSubmitting) setLockedIn(isDisabled);
    });
    return () => {
      stop?.();
      setLockedIn(false);
    };
  }, [isUnreadable, element, control]);
  return binding;
}

/**
 * `useTypedField` for a field of a react-hook-form form.
 *
 * @example const field = useTypedController(price, { control, name: 'price' });
 */
export function useTypedController<Value, Values extends FieldValues = FieldValues, Context = unknown, Output = Values>(
  type: Type<Value>,
  options: UseTypedControllerOptions<NoInfer<NonNullable<Value>>, Values, Context, Output>,
): TypedFieldState<NonNullable<Value>> {
  const { name } = options;
  const control = useControl(options.control);
  if (!control)
    throw new Error(`The field "${name}" is in no form. Pass control, or put it inside TypedForm or FormProvider.`);
  return useFormBinding<NonNullable<Value>>(type, options, control, name).field;
}
