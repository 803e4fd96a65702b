'use client';

import type { Type } from '@typedfield/core';
import { partsOf, tagOf } from '@typedfield/core/internal';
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
  const reveal = (): void => setRevealed(true);
  const binding = useBinding(type, options, settings, {
    value,
    initial: defaultText === undefined ? defaultValue : readText(type, defaultText, options),
    initialText: value === undefined ? defaultText : undefined,
    name,
    shownError: (issues) => (isRevealed ? issues[0]?.message : undefined),
    onBlur: reveal,
  });
  const { field, element } = binding;
  useNativeForm(element, {
    obstacle: (!settings.disabled && field.issues[0]?.message) || '',
    localeTag: tagOf(options.locale),
    name: settings.disabled ? undefined : name,
    textIn: (locale) => type.format(field.value, { ...options, locale }) || field.text,
    entriesIn(locale) {
      const item = type.hasMembers ? partsOf(type).item : undefined;
      const values = item ? [field.value ?? []].flat() : [field.value];
      return values.map((one) => (one instanceof File ? one : (item ?? type).format(one, { ...options, locale })));
    },
    reveal,
    reset() {
      setRevealed(false);
      field.setValue((settings.defaultValue ?? (first === undefined ? defaultValue : first)) as Value | null);
    },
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
