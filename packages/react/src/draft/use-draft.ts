'use client';

import { useEffect, useMemo, useRef, useState } from 'react';
import { useCommitEffect } from '../binding/use-commit-effect.ts';
import { useLatest } from '../binding/use-latest.ts';
import { DraftKeeper, type DraftStorage } from './draft-keeper.ts';
import { requireStore } from './watch-form.ts';

export interface DraftOptions {
  /** Default `'local'`. A `'session'` draft ends with its tab. */
  readonly storage?: 'local' | 'session' | DraftStorage | undefined;
}

export interface Draft {
  /** The form shows a draft from earlier. */
  readonly isRestored: boolean;
  /** Removes the draft and leaves the form as it is. `form.reset()` takes back both. */
  clear(): void;
}

/**
 * Keeps a form's values and half-typed text in Web Storage until it is sent successfully. Passwords, card numbers and
 * files are left out. The key names the draft, so put the record's id and the user's in it.
 *
 * @example useDraft(form, 'order');
 */
export function useDraft(
  form: { readonly control: object },
  key: string,
  { storage = 'local' }: DraftOptions = {},
): Draft {
  const store = requireStore('useDraft', form?.control);
  const [isRestored, setRestored] = useState(false);
  const latest = useLatest(storage);
  const keeper = useRef<DraftKeeper>(undefined);

  // At commit, so that a new key takes over before the form is reset to the values that come with it.
  useCommitEffect(() => {
    const open = ({ current } = latest): DraftStorage =>
      typeof current === 'string' ? window[`${current}Storage`] : current;
    keeper.current = new DraftKeeper(store, key, open, setRestored);
    return keeper.current.start();
  }, [store, key, latest]);
  // Never during a render, which would differ from the server's.
  useEffect(() => keeper.current?.restore(), [store, key]);

  return useMemo(() => ({ isRestored, clear: () => keeper.current?.clear() }), [isRestored]);
}
