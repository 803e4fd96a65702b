import { type Issue, type Options, type Type, UnreadableText } from '@typedfield/core';
import { useEffect, useState } from 'react';
import { issuesOf, keyOf, readText } from './content.ts';
import type { FieldOptions } from './field-types.ts';
import { type Binding, type Owner, useBinding } from './use-binding.ts';
import { useLatest } from './use-latest.ts';

export interface FormOwner extends Owner, Pick<Binding<unknown>, 'restrict'> {
  readonly disabled?: boolean | undefined;
}

/** A server may have written its suggestions in another locale. */
const readable = (type: Type, texts: NonNullable<Issue['suggestions']>, options: Options): readonly string[] =>
  texts.filter((text) => !(readText(type, text, options) instanceof UnreadableText));

/** The binding of a field whose content a form keeps. A field that stands alone needs none of what this adds. */
export function useFormOwnedBinding<Value>(
  type: Type,
  options: Options,
  settings: FieldOptions<Value>,
  owner: FormOwner,
): Binding<Value> {
  const { value, initialText: posted, disabled, restrict } = owner;
  // The form may have got another value than the one that was posted.
  const [initialText] = useState(() =>
    posted !== undefined && keyOf(type, readText(type, posted, options), options) === keyOf(type, value, options)
      ? posted
      : undefined,
  );
  const binding = useBinding(type, options, { ...settings, disabled }, { ...owner, initialText });
  const { field } = binding;

  // The form keeps an issue with unreadable text, which another locale or language words differently.
  const isTyped = value instanceof UnreadableText && !value.isStored;
  const stale = isTyped && issuesOf(type, value, options)[0]?.message !== value.issue.message && value;
  const latest = useLatest(field);
  useEffect(() => {
    if (stale) latest.current.setText(latest.current.text);
  }, [stale, latest]);

  if (field.suggestions.length === 0) return { ...binding, restrict };
  return { ...binding, restrict, field: { ...field, suggestions: readable(type, field.suggestions, options) } };
}
