'use client';

import { UnreadableText } from '@typedfield/core';
import { useEffect } from 'react';
import { defaultsOf, valuesOf } from '../form/hook-form.ts';
import { requireStore, watchForm } from './watch-form.ts';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype);

function isSame(first: unknown, second: unknown): boolean {
  if (first instanceof Date && second instanceof Date) return +first === +second;
  if (first instanceof UnreadableText && second instanceof UnreadableText) return first.text === second.text;
  if (!isPlain(first) || !isPlain(second)) return Object.is(first ?? null, second ?? null);
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key]));
}

/**
 * Has the browser ask before a page is closed or reloaded while the form holds changes that were not sent.
 * A router's own navigation is not a matter for the browser: give its blocker `formState.isDirty`.
 */
export function useUnsavedWarning(form: { readonly control: object }, isEnabled = true): void {
  const store = requireStore('useUnsavedWarning', form?.control);
  useEffect(() => {
    if (!isEnabled) return undefined;
    const { control } = store.form;
    let sent: unknown;
    const stop = watchForm(store, { onSent: (values) => (sent = values) });
    function warn(event: BeforeUnloadEvent): void {
      const isSaved = [defaultsOf(control), sent].some((saved) => isSame(saved, valuesOf(control)));
      // A submit may itself be what leaves the page.
      if (!isSaved && !store.submission) event.preventDefault();
    }
    window.addEventListener('beforeunload', warn);
    return () => {
      stop();
      window.removeEventListener('beforeunload', warn);
    };
  }, [store, isEnabled]);
}
