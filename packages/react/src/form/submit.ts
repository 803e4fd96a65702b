import type { Issue, UnreadableText } from '@typedfield/core';
import type { BaseSyntheticEvent } from 'react';
import { readText } from '../binding/content.ts';
import { uiText } from '../binding/ui-text.ts';
import { listErrors } from './field-errors.ts';
import { typeAt } from './field-names.ts';
import { focusFirst, submitterOf } from './form-elements.ts';
import type { FormStore } from './form-store.ts';
import { warnOfHiddenInputs } from './hidden-inputs.ts';
import { announce, errorsOf, valuesOf } from './hook-form.ts';
import { issuesIn, showIssues } from './server-issues.ts';
import { copyOf, disabledTexts } from './unreadable-values.ts';

declare const process: { readonly env: { readonly NODE_ENV?: string } };

/**
 * Gets the checked value. It may return the server's issues, as a list or in a failed result.
 * If it throws, or returns a `Response` with an error status, the form says so and keeps all text.
 */
export type OnSubmit<Value> = (value: Value, event?: BaseSyntheticEvent) => unknown;

/** A submit that is under way. */
export interface Submission {
  /** The unreadable texts of the fields that were disabled when it began. Fields that it disables still count. */
  readonly ignored: ReadonlySet<UnreadableText>;
  /** The submit button's name and value, if the form has a field of that name. */
  readonly pressed?: readonly [name: string, value: unknown] | undefined;
  /** The form's values and their normal form, once they are checked. */
  sentValues?: unknown;
  value?: unknown;
}

export interface Handlers {
  readonly onValid: OnSubmit<never>;
  readonly onInvalid?: OnSubmit<never> | undefined;
  /** Hands the error with which a framework redirects on to that framework. */
  readonly onRedirect?: ((error: unknown) => void) | undefined;
}

/** Next.js throws to redirect, and to show its pages for "not found" and the like. */
export const isRedirect = (error: unknown): boolean =>
  /^NEXT_/.test(String((error as { digest?: unknown } | null | undefined)?.digest));

/** As from `onSubmit={() => fetch(…)}`, which must not pass for a success. Jest's jsdom has no `Response` to compare with. */
function isErrorReply(outcome: unknown): boolean {
  const { ok, status = 0 } = (outcome ?? {}) as Partial<Response>;
  return ok === false && status >= 400;
}

/** Starts a submit, and judges the form for it. Gives `undefined` if one is under way already. */
export function begin(store: FormStore, event: BaseSyntheticEvent | undefined): Submission | undefined {
  if (store.submission) return undefined;
  const { type, options } = store.config;
  if (process.env.NODE_ENV !== 'production') warnOfHiddenInputs(store, event?.target?.closest?.('form'));
  const button = submitterOf(event);
  const field = button?.name ? typeAt(type, button.name) : undefined;
  const pressed =
    button && field && !field.hasMembers ? ([button.name, readText(field, button.value, options)] as const) : undefined;
  store.submission = { ignored: new Set(disabledTexts), pressed };
  // The server may judge differently this time, so its earlier issues do not stand in the way.
  store.replies.clear();
  store.refresh({ anew: true });
  store.shown.forget();
  return store.submission;
}

export function end(store: FormStore): void {
  store.submission = undefined;
  store.refresh();
  // Without the button's value the verdicts may differ, but the errors on show are those of the submit.
  store.shown.forget();
}

/** Calls a handler, and shows the issues that it returns, or that it has failed. */
export async function send(
  store: FormStore,
  handle: () => unknown,
  onRedirect?: Handlers['onRedirect'],
): Promise<void> {
  const { submission, form, config } = store;
  if (submission) submission.sentValues = copyOf(valuesOf(form.control));
  let issues: readonly Issue[];
  try {
    const outcome = await handle();
    issues = issuesIn(outcome);
    if (issues.length === 0 && isErrorReply(outcome)) throw outcome;
  } catch (cause) {
    if (isRedirect(cause)) {
      announce(form.control, { isSubmitSuccessful: true });
      onRedirect?.(cause);
      // The form stays busy until it leaves the page, so that nobody sends it again.
      return new Promise(() => undefined);
    }
    console.error(cause);
    const english = 'The form could not be sent. Your entries are kept; try again.';
    const message = uiText('submitFailed', english, config.options);
    issues = [{ code: 'submitFailed', path: [], params: {}, message, cause }];
  }
  if (issues.length > 0) showIssues(store, issues);
}

/** Moves to the first mistake on the page. */
export function focusMistake(store: FormStore, event: BaseSyntheticEvent | undefined): void {
  const errors = errorsOf(store.form.control);
  // The person is typing, and the summary speaks without the focus.
  if (errors.root?.server?.type === 'changedSince') return;
  const faulty = listErrors(errors).map(({ name }) => name);
  if (faulty[0] && store.config.focuses && !focusFirst(event?.target, faulty)) store.form.setFocus(faulty[0]);
}

/** Takes a submit that has begun through react-hook-form, which keeps its state. The event is not prevented. */
export async function finish(
  store: FormStore,
  submission: Submission,
  { onValid, onInvalid, onRedirect }: Handlers,
  event: BaseSyntheticEvent | undefined,
): Promise<void> {
  try {
    await store.form.handleSubmit(
      // Not react-hook-form's copy, which lacks the disabled fields and so is not of the type.
      () => send(store, () => onValid(submission.value as never, event), onRedirect),
      (errors) => onInvalid && send(store, () => onInvalid(errors as never, event), onRedirect),
    )();
  } finally {
    end(store);
  }
  focusMistake(store, event);
}
