import { useEffect, useInsertionEffect, useMemo, useReducer, useRef } from 'react';
import type { Control } from 'react-hook-form';
import { type FieldView, viewOf } from './field-view.ts';
import { type FieldSettings, FormField } from './form-field.ts';
import { isSame } from './is-same.ts';

/**
 * A field of a form, and what it shows now. `readStart` may give a value to start from in place of the form's.
 * Updates come as state rather than from an external store, so that they render together with those of `useFieldArray`.
 */
export function useFormField(
  control: Control,
  name: string,
  settings: FieldSettings,
  readStart: () => unknown,
): [FormField, FieldView] {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later settings are handed over at commit
  const field = useMemo(() => new FormField(control, name, settings), [control, name]);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const committed = useRef<FieldView>(undefined);

  // During the render, as with `register`: the order of registration is the order in which errors get the focus.
  // eslint-disable-next-line react-hooks/refs -- it only tells the first render from later ones
  if (!field.isRegistered) field.register(settings, !committed.current && field.isNew ? readStart() : undefined);
  const view = viewOf(field);
  useInsertionEffect(() => {
    field.configure(settings);
    committed.current = view;
  });

  useEffect(() => {
    const unmount = field.mount(committed.current?.value);
    const update = (): void => void (committed.current && !isSame(committed.current, viewOf(field)) && render());
    const unwatch = field.link.watch(name, update);
    update();
    return () => {
      unwatch();
      unmount();
    };
  }, [field, name]);

  const isDisabled = !!settings.disabled || view.isFormDisabled;
  const wasDisabled = useRef(isDisabled);
  useEffect(() => {
    if (wasDisabled.current !== isDisabled) field.register();
    wasDisabled.current = isDisabled;
  }, [field, isDisabled]);

  return [field, view];
}
