import type { Issue } from '@typedfield/core';
import type { BaseSyntheticEvent } from 'react';
import { uiText } from '../binding/ui-text.ts';
import { byName, errorName, listErrors, toFieldError } from './field-errors.ts';
import { formName } from './field-names.ts';
import { focusFirst } from './form-elements.ts';
import type { FormStore, Submission } from './form-store.ts';
import { disabledTexts, withoutUnreadable } from './unreadable-values.ts';

/**
 * Gets the checked value. It may return the server's issues, as a list or in a failed result.
 * If it throws, the form says so and keeps all text.
 */
export type OnSubmit<Value> = (value: Value, event?: BaseSyntheticEvent) => unknown;

function issuesIn(outcome: unknown): readonly Issue[] {
  const list = Array.isArray(outcome) ? outcome : (outcome as { issues?: unknown } | null | undefined)?.issues;
  const isIssue = (item: Partial<Issue> | null): boolean =>
    typeof item?.message === 'string' && Array.isArray(item.path);
  return Array.isArray(list) && list.every(isIssue) ? list : [];
}

/** Shows a server's issues in place of its earlier ones. Gives the names that got one. */
export function showIssues(store: FormStore, issues: readonly Issue[]): string[] {
  const { form, type, submission } = store;
  const groups = byName(type, issues);
  const formLevel = groups.get(formName);
  groups.delete(formName);
  const kept = store.keepReplies(groups, submission?.sent ?? form.getValues());
  // Under `root`, these do not count against the next submit.
  if (formLevel) form.setError('root.server', toFieldError(formLevel));
  else if (form.control._formState.errors.root?.server) form.clearErrors('root.server');
  for (const [name, own] of kept) form.setError(errorName(type, name, form.getValues()), toFieldError(own));
  store.refresh();
  return [...kept.keys(), ...(formLevel ? [formName] : [])];
}

export async function submit(
  store: FormStore,
  onValid: OnSubmit<never>,
  onInvalid: OnSubmit<never> | undefined,
  event: BaseSyntheticEvent | undefined,
  focuses: boolean,
): Promise<void> {
  event?.preventDefault?.();
  if (store.submission) return;
  const submission: Submission = { ignored: new Set(disabledTexts) };
  store.submission = submission;
  const faulty: string[] = [];

  async function send(handle: () => unknown): Promise<void> {
    submission.sent = withoutUnreadable(store.form.getValues(), () => false);
    let issues: readonly Issue[];
    try {
      issues = issuesIn(await handle());
    } catch (cause) {
      console.error(cause);
      const message = uiText(
        'submitFailed',
        'The form could not be sent. Your entries are kept; try again.',
        store.options,
      );
      issues = [{ code: 'submitFailed', path: [], params: {}, message, cause }];
    }
    if (issues.length > 0) faulty.push(...showIssues(store, issues));
  }

  try {
    // The server may judge differently this time, so its earlier issues do not stand in the way.
    store.keepReplies(new Map(), undefined);
    await store.form.handleSubmit(
      // Not react-hook-form's copy, which lacks the disabled fields and so is not of the type.
      () => send(() => onValid(submission.value as never, event)),
      (errors) => {
        for (const { name } of listErrors(errors)) faulty.push(name);
        return onInvalid && send(() => onInvalid(errors as never, event));
      },
    )(event);
  } finally {
    store.submission = undefined;
  }
  if (faulty[0] && focuses && !focusFirst(event?.target, faulty)) store.form.setFocus(faulty[0]);
}
