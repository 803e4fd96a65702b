'use client';

import type { Type } from '@typedfield/core';
import { useEffect, useRef, useState } from 'react';
import type { FieldValues } from 'react-hook-form';
import { useOptions } from '../binding/provider.tsx';
import { linkOf } from './form-link.ts';
import type { FormStore } from './form-store.ts';
import { propsOf, startSubmitted } from './hook-form.ts';
import { type LastResult, type Post, readPost } from './last-result.ts';
import { replaceDefaults } from './reset.ts';
import { showIssues } from './server-issues.ts';
import { firstValuesOf, useFormAndStore, type UseTypedFormOptions, type UseTypedFormReturn } from './use-typed-form.ts';
import { changedNames, type Verdict } from './verdict.ts';

export interface UseActionFormOptions<Value> extends UseTypedFormOptions<Value> {
  /**
   * What the server gave back for the last submit, such as the state of `useActionState`. Its issues are shown, and
   * a form that was posted without scripts starts from its texts.
   */
  readonly lastResult: LastResult | null | undefined;
}

/** Gives the verdict on what was posted. */
function startFrom(store: FormStore, post: Post): Verdict {
  const { control, getValues } = store.form;
  store.post = post;
  startSubmitted(control);
  // What was posted stands over them.
  linkOf(control).firstValues = propsOf(control).values;
  store.replies.replace(post.replies, (name) => store.keyAt(name, getValues()));
  return store.verdict;
}

/** Makes it an ordinary form. The fields have just taken in what was entered before hydration. */
function takeOver(store: FormStore, posted: Verdict): void {
  const original = store.post?.takeOriginal();
  if (!original) return;
  replaceDefaults(store, original);
  // That is a reset, which calls off the validation of those entries.
  for (const name of changedNames(posted, store.verdict))
    store.shown.note(name, { isOwn: false, isUrgent: true, isAnswer: false });
}

/**
 * `useTypedForm` for a form whose server answers by rendering it again: after an action, or a post without scripts.
 *
 * @example
 * const [lastResult, action] = useActionState(donate, null);
 * const form = useActionForm(donation, { lastResult });
 */
export function useActionForm<Value extends FieldValues>(
  type: Type<Value>,
  settings: UseActionFormOptions<NoInfer<Value>>,
): UseTypedFormReturn<Value> {
  const { lastResult } = settings;
  const issues = lastResult?.issues;
  const options = useOptions(settings);
  const [post] = useState(() => {
    const original = firstValuesOf(type, settings);
    const hasFailed = !!lastResult?.issues?.length;
    return hasFailed && typeof original !== 'function' ? readPost(type, original, lastResult, options) : undefined;
  });
  const [form, store] = useFormAndStore(type, settings, post && { defaultValues: post.values, errors: post.errors });
  const [posted] = useState(() => post && startFrom(store, post));

  // Not sooner, since react-hook-form renders from its defaults until it is on the page.
  useEffect(() => posted && takeOver(store, posted), [store, posted]);

  const shown = useRef(issues);
  useEffect(() => {
    if (issues !== shown.current && (issues?.length || shown.current?.length)) showIssues(store, issues ?? []);
    shown.current = issues;
  }, [store, issues]);

  return form;
}
