import type { ReactNode } from 'react';
import type { ControlProps, FieldChoice } from '../binding/field-types.ts';
import type { Binding } from '../binding/use-binding.ts';
import type { ComponentField, ControlKind } from './components.ts';
import { mergeProps, type Props } from './merge-props.ts';
import { Suggestions } from './suggestions.tsx';

/** What an input adds to its binding. */
interface Presentation {
  readonly kind: ControlKind;
  readonly ref: ControlProps['ref'];
  /** The props that the user meant for the element. */
  readonly native: Props;
  readonly label: ReactNode;
  readonly hint: ReactNode;
  /** Whether label, hint and message are rendered. */
  readonly framed: boolean;
  readonly choices: readonly FieldChoice[];
}

/** The field as every control and frame gets it, ours and an app's. */
export function componentField(binding: Binding<unknown>, presentation: Presentation): ComponentField {
  const { kind, ref, native, label, hint, framed, choices } = presentation;
  const { field, type, options } = binding;
  const { inputProps, valueProps, error } = field;
  const isLocked = native.readOnly || valueProps.disabled;
  const descriptions = framed ? [hint && field.descriptionProps.id, error && field.errorProps.id] : [];
  const own = { ref, 'aria-describedby': descriptions.filter(Boolean).join(' ') || undefined };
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
        {!isLocked && field.suggestions[0] && <Suggestions binding={binding} />}
      </>
    ),
    inputProps: mergeProps({ ...password, ...inputProps, ...own }, native),
    valueProps: mergeProps(
      {
        ...valueProps,
        ...own,
        // A group of checkboxes has no such state.
        ...(kind === 'choices' && { 'aria-required': undefined }),
        'aria-labelledby': framed && label && !native['aria-label'] ? field.labelProps.id : undefined,
        onValueChange: (value: unknown) => void (isLocked || valueProps.onValueChange(value)),
      },
      native,
    ),
  };
}
