'use client';

import type { Type } from '@typedfield/core';
import { useState } from 'react';
import { blankValue } from './blank-value.ts';
import type { TypedFieldState, UseTypedFieldOptions } from './field-types.ts';
import { readText } from './content.ts';
import { useOptions } from './provider.tsx';
import { type Binding, useBinding } from './use-binding.ts';
import { useNativeForm } from './use-native-form.ts';

export function useStandaloneBinding<Value>(type: Type, settings: UseTypedFieldOptions<Value>): Binding<Value> {
  const options = useOptions(settings);
  const [isRevealed, setRevealed] = useState(false);
  const { value, defaultValue = blankValue(type, options), defaultText, name } = settings;
  // A form's reset returns a controlled field to the value that it began with.
  const [first] = useState(value);
  const binding = useBinding(type, options, settings, {
    value,
    initial: defaultText === undefined ? defaultValue : readText(type, defaultText, options),
    initialText: value === undefined ? defaultText : undefined,
    name,
    shownError: (issues) => (isRevealed ? issues[0]?.message : undefined),
    onBlur: () => setRevealed(true),
  });
  useNativeForm(binding as Binding<unknown>, () => {
    setRevealed(false);
    binding.field.setValue((settings.defaultValue ?? (first === undefined ? defaultValue : first)) as Value | null);
  });
  return binding;
}

/**
 * One typed field with no form library, controlled or not.
 *
 * @example
 * const field = useTypedField(money({ currency: 'EUR' }), { locale: 'de-DE' });
 * return <input {...field.inputProps} />;
 */
export const useTypedField = <Value>(
  type: Type<Value>,
  options: UseTypedFieldOptions<NoInfer<NonNullable<Value>>> = {},
): TypedFieldState<NonNullable<Value>> => useStandaloneBinding(type, options).field;
