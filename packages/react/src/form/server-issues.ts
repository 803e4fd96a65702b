import type { Issue } from '@typedfield/core';
import { uiText } from '../binding/ui-text.ts';
import { byName, toFieldError } from './field-errors.ts';
import { formName } from './field-names.ts';
import type { FormStore } from './form-store.ts';
import { announce, errorsOf } from './hook-form.ts';

/** The issues in what a handler or an action returned: a list of them, or a failed result. */
export function issuesIn(outcome: unknown): readonly Issue[] {
  const list = Array.isArray(outcome) ? outcome : (outcome as { issues?: unknown } | null | undefined)?.issues;
  const isIssue = (item: Partial<Issue> | null): boolean =>
    typeof item?.message === 'string' && Array.isArray(item.path);
  return Array.isArray(list) && list.every(isIssue) ? list : [];
}

/** Shows a server's issues in place of its earlier ones. */
export function showIssues(store: FormStore, issues: readonly Issue[]): void {
  const { form, config, submission } = store;
  const groups = byName(config.type, issues);
  const formLevel: Pick<Issue, 'code' | 'message'>[] = [...(groups.get(formName) ?? [])];
  groups.delete(formName);

  // Beside the new text, an issue about the old one would be false. But the person must learn that nothing was saved.
  const outdated = [...groups.keys()].filter((name) => store.keyAt(name, submission?.sentValues) !== store.keyAt(name));
  for (const name of outdated) groups.delete(name);
  if (outdated.length > 0) {
    const english = 'The form was not accepted because of an entry that you have changed since. Send it again.';
    formLevel.push({ code: 'changedSince', message: uiText('changedSince', english, config.options) });
  }

  store.replies.clear();
  store.refresh();
  store.shown.update(false);
  // Under `root`, these do not count against the next submit.
  if (formLevel.length > 0) form.setError('root.server', toFieldError(formLevel));
  else if (errorsOf(form.control).root?.server) form.clearErrors('root.server');
  for (const [name, own] of groups) store.shown.show(name, own);
  store.replies.replace(groups, store.keyAt);
  store.refresh({ isUrgent: true });
  if (groups.size > 0) announce(form.control, { isValid: false });
}
