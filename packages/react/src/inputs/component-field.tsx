import type { FieldChoice } from '../binding/field-types.ts';
import type { ViewProps } from './bound-input.tsx';
import type { ComponentField } from './components.ts';
import { mergeProps } from './merge-props.ts';
import { Suggestions } from './suggestions.tsx';

/** The field as an app's own control or frame gets it. */
export function componentField(
  { binding, kind, label, hint, framed, own, native: given }: ViewProps,
  choices: readonly FieldChoice[] = binding.field.choices,
): ComponentField {
  const { field, type, options } = binding;
  const { inputProps, valueProps, error } = field;
  // The button for the browser's picker belongs to our own text box.
  const native = { ...given };
  delete native.picker;
  const isLocked = native.readOnly || valueProps.disabled;
  const password = type.entry.control === 'password' && { type: 'password' };
  return {
    ...field,
    kind,
    type,
    options,
    label,
    hint,
    choices,
    message: error && (
      <>
        {error}
        {!isLocked && <Suggestions binding={binding} />}
      </>
    ),
    inputProps: mergeProps({ ...password, ...inputProps, ...own }, native),
    valueProps: mergeProps(
      {
        ...valueProps,
        ...own,
        // A group of checkboxes has no such state.
        ...(kind === 'choices' && { 'aria-required': undefined }),
        'aria-labelledby': framed && label ? field.labelProps.id : undefined,
        onValueChange: (value: unknown) => void (isLocked || valueProps.onValueChange(value)),
      },
      native,
    ),
  };
}
