import type { FieldValues, KeepStateOptions } from 'react-hook-form';
import type { FormStore } from './form-store.ts';
import { announce, defaultsOf, propsOf, rowListNames, uncontrolledNames } from './hook-form.ts';

let isResettingByCode = false;

/** react-hook-form's `reset`, which may reset the element, too. */
export function resetByCode({ form }: FormStore, values: FieldValues | undefined, keep?: KeepStateOptions): void {
  const hasUncontrolled = uncontrolledNames(form.control).length > 0;
  const was = isResettingByCode;
  isResettingByCode = true;
  try {
    form.reset(values, keep);
  } finally {
    isResettingByCode = was;
  }
  // They get their values at the form's next render, which react-hook-form skips once much of its state is watched.
  if (hasUncontrolled) announce(form.control, {});
}

/** Follows a reset of the `<form>`. It keeps nothing, whatever `resetOptions` say about new `values`. */
export function resetWithElement(store: FormStore): void {
  if (isResettingByCode) return;
  const { control, setValue, getValues } = store.form;
  const uncontrolled = uncontrolledNames(control);
  const keepsNothing = Object.keys(propsOf(control).resetOptions ?? {}).map((option) => [option, false]);
  resetByCode(store, defaultsOf(control), Object.fromEntries(keepsNothing));
  // The browser empties these elements after the event, and knows nothing of their default values.
  if (uncontrolled.length > 0) setTimeout(() => uncontrolled.forEach((name) => setValue(name, getValues(name))));
}

/** Gives the form other defaults to be dirty against and to return to, and leaves all else as it is. */
export function replaceDefaults({ form }: FormStore, defaults: FieldValues): void {
  const keep = { keepValues: true, keepErrors: true, keepIsSubmitted: true, keepIsValid: true, keepDirtyValues: false };
  form.reset(defaults, { ...keep, keepDefaultValues: false });
  form.reset(form.getValues(), { ...keep, keepDefaultValues: true });
}

/** `keepDirtyValues` keeps a row at its index though the new values have fewer, and a gap could never be filled in. */
export function closeGaps({ form }: FormStore): void {
  for (const name of rowListNames(form.control)) {
    const rows: unknown = form.getValues(name);
    const present = Array.isArray(rows) && rows.filter((row) => row !== undefined);
    if (present && present.length < rows.length) form.setValue(name, present, { shouldDirty: true });
  }
}
