import type { Issue } from '@typedfield/core';
import type { FieldError } from 'react-hook-form';
import type { FormField } from './form-field.ts';
import { at, stateOf } from './hook-form.ts';
import { issuesAt } from './verdict.ts';

/** All that a field shows of its form. */
export interface FieldView {
  readonly value: unknown;
  readonly errorType: FieldError['type'] | undefined;
  readonly errorMessage: string | undefined;
  /** It has an error, and was left or sent. */
  readonly isOverdue: boolean;
  readonly isFormDisabled: boolean;
  readonly isRegistered: boolean;
  /** These three are a typed form's. */
  readonly issues: readonly Issue[] | undefined;
  readonly pending: boolean | undefined;
  readonly language: string | undefined;
}

export function viewOf({ control, name, path, value, isRegistered, link: { store } }: FormField): FieldView {
  const { errors, touchedFields, isSubmitted, disabled } = stateOf(control);
  const found = at(errors, path) as FieldError | undefined;
  const error = found?.root ?? found;
  return {
    // A copy, since an item may be set in place.
    value: Array.isArray(value) ? [...value] : value,
    errorType: error?.type,
    errorMessage: error?.message,
    isOverdue: !!error && (isSubmitted || !!at(touchedFields, path)),
    isFormDisabled: disabled,
    isRegistered,
    issues: store && issuesAt(store.verdict, name),
    pending: store?.verdict.pending.includes(name),
    language: store?.language,
  };
}
