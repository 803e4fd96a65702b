import { type Options, type Type, UnreadableText } from '@typedfield/core';
import { Failure, partsOf, type Source } from '@typedfield/core/internal';
import type { FocusEvent } from 'react';
import { readText } from './content.ts';

/**
 * What a control means by the value that it gives. One that is not of the type, as the string `'5'` for the choice 5,
 * is read as text in no locale. What that cannot read is kept, with its issue.
 */
export function readGiven(type: Type, given: unknown, options: Options, source: Source = 'value'): unknown {
  if (given instanceof UnreadableText) return given;
  const { item } = partsOf(type);
  if (item && Array.isArray(given)) return given.map((one) => readGiven(item, one, options));
  // A file has no text to fall back on. One that is refused stays, so that the issue can say why.
  if (given instanceof Blob) return given;
  const value = type.read(given ?? null, source, options);
  if (value instanceof Failure) return readText(type, `${given}`, { ...options, locale: undefined });
  // Tidying a string would take away the space that was just typed.
  return typeof given === 'string' && given.trim() === value ? given : value;
}

/** Whether a blur only moves the focus within a group, or into the list that the control has opened. */
export function isStillInUse(event: unknown): boolean {
  // The cast: a control calls `onBlur` with a focus event or with nothing.
  const { currentTarget, relatedTarget } = (event ?? {}) as Partial<FocusEvent>;
  return !!currentTarget?.contains(relatedTarget ?? null) || currentTarget?.getAttribute('aria-expanded') === 'true';
}
