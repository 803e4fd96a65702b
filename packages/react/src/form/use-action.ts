import { toFormData, type Type } from '@typedfield/core';
import { partsOf, pathOf } from '@typedfield/core/internal';
import { type BaseSyntheticEvent, useEffect, useRef, useTransition } from 'react';

export type Action = string | ((data: FormData) => unknown) | undefined;

/** The page lacks the fields that are unmounted or disabled, so the checked value takes the place of its entries. */
function overwrite(data: FormData, type: Type, checked: FormData): FormData {
  const { fields = {} } = partsOf(type);
  for (const name of new Set(data.keys())) {
    if (name === '_locale' || Object.hasOwn(fields, pathOf(name)[0] ?? '')) data.delete(name);
  }
  for (const [name, entry] of checked) data.append(name, entry);
  return data;
}

/** Gives a function that sends a checked value to a form's `action`, and waits until that has ended. */
export function useAction(
  action: Action,
): (type: Type, value: unknown, locale: string, event?: BaseSyntheticEvent) => unknown {
  // The dispatch function of `useActionState` returns nothing, so only its transition tells when it is over.
  const [isPending, startTransition] = useTransition();
  const onEnd = useRef<() => void>(undefined);
  useEffect(() => {
    if (!isPending) return undefined;
    return () => onEnd.current?.();
  }, [isPending]);

  return async (type, value, locale, event) => {
    const form: HTMLFormElement = event?.target;
    if (typeof action === 'string') {
      // The server may show these texts again, so they stay in the locale.
      const checked = toFormData(type, value, { locale });
      form.addEventListener('formdata', ({ formData }) => overwrite(formData, type, checked), { once: true });
      HTMLFormElement.prototype.submit.call(form);
    }
    if (typeof action !== 'function') return undefined;
    const data = overwrite(
      new FormData(form, (event?.nativeEvent as SubmitEvent).submitter),
      type,
      toFormData(type, value),
    );
    const ended = new Promise<void>((resolve) => (onEnd.current = resolve));
    // Dispatched here rather than by React, which would skip the checks and reset the form afterwards.
    const outcome = await new Promise((resolve, reject) =>
      startTransition(() => void (async () => action(data))().then(resolve, reject)),
    );
    await ended;
    return outcome;
  };
}
