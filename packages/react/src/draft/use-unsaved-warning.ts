'use client';

import { isHolder, memberOf } from '@typedfield/core/internal';
import { useEffect } from 'react';
import { defaultsOf, valuesOf } from '../form/hook-form.ts';
import { isSame } from '../form/is-same.ts';
import { requireStore, watchForm } from './watch-form.ts';

/** A field that has left the page, or has just come onto it blank, is no change. */
function isUnchanged(saved: unknown, now: unknown): boolean {
  if (!isHolder(saved) || !isHolder(now)) return isSame(saved ?? null, now ?? null);
  return Object.keys({ ...saved, ...now }).every((key) => isUnchanged(memberOf(saved, key), memberOf(now, key)));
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
      const isSaved = [defaultsOf(control), sent].some((saved) => isUnchanged(saved, valuesOf(control)));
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
