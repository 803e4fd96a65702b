import { type FormEvent, useCallback, useRef } from 'react';
import { type ActionEnd, useActionEnd } from '../binding/use-action-end.ts';
import { useLatest } from '../binding/use-latest.ts';
import { useOnPage } from '../binding/use-on-page.ts';
import { fillEntries } from './action-entries.ts';
import { submitterOf } from './form-elements.ts';
import type { FormStore } from './form-store.ts';
import { announce } from './hook-form.ts';
import { issuesIn } from './server-issues.ts';
import { begin, end, finish, focusMistake, isRedirect, type OnSubmit, send } from './submit.ts';

export type Action = string | ((data: FormData) => unknown) | undefined;

type SubmitHandler = (event: FormEvent<HTMLFormElement>) => void;

/** A submit event that was let through. */
interface Passage {
  fill(data: FormData): void;
  /** What the form's own action returned. */
  outcome?: Promise<unknown>;
}

export interface HtmlSubmit {
  /** To give to the element. A function is wrapped, so that its issues can be shown. */
  readonly action: Action;
  /** Stops the event if the form has issues, and else leaves it to the browser or to React. */
  readonly onSubmit: SubmitHandler;
}

/** React 18 knows no actions, and leaves the attribute out. */
const isActionIgnored = (event: FormEvent<HTMLFormElement>): boolean =>
  !event.currentTarget.hasAttribute('action') && !submitterOf(event)?.hasAttribute('formaction');

/** The action may have failed, so React's reset after it is stopped. Before 19.3, React tells no `onReset` of that. */
function keepTextsUntilEnd(element: HTMLFormElement, { awaitEnd, isReactsReset }: ActionEnd): Promise<void> {
  const keepTexts = (reset: Event): void => {
    if (!isReactsReset()) return;
    reset.preventDefault();
    reset.stopPropagation();
  };
  element.addEventListener('reset', keepTexts, true);
  const ended = awaitEnd();
  void ended.then(() => element.removeEventListener('reset', keepTexts, true));
  return ended;
}

/** The submit of a form that goes where HTML says: to the action of its button, or to its own. */
export function useHtmlSubmit(store: FormStore, action: Action, onInvalid: OnSubmit<never> | undefined): HtmlSubmit {
  const actionEnd = useActionEnd();
  const latestAction = useLatest(action);
  const passage = useRef<Passage>(undefined);
  const onSecondEvent = useRef<SubmitHandler>(undefined);

  const act = useCallback(
    async (data: FormData) => {
      const own = latestAction.current;
      const current = passage.current;
      current?.fill(data);
      const outcome = (async () => typeof own === 'function' && own(data))();
      if (current) current.outcome = outcome;
      // React would take the form off the page for an error, and all that was typed with it.
      await outcome.catch((error: unknown) => (current && !isRedirect(error) ? undefined : Promise.reject(error)));
    },
    [latestAction],
  );

  /** Lets an event through, and gives its outcome once the action has ended. `page` is what the page held at first. */
  async function pass(event: FormEvent<HTMLFormElement>, page: FormData, isChecked: boolean): Promise<unknown> {
    const element = event.currentTarget;
    const current: Passage = { fill: fillEntries(store, event, page, isChecked) };
    passage.current = current;
    const ended = keepTextsUntilEnd(element, actionEnd);
    if (typeof action === 'function' && isActionIgnored(event)) {
      event.preventDefault();
      void act(new FormData(element, submitterOf(event))).catch(() => undefined);
    }
    // React calls the action after this handler, in the same event.
    await Promise.resolve();
    passage.current = undefined;
    const outcome = await current.outcome;
    if (issuesIn(outcome).length === 0) await ended;
    return outcome;
  }

  async function passUnchecked(event: FormEvent<HTMLFormElement>, page: FormData): Promise<void> {
    const passed = pass(event, page, false);
    announce(store.form.control, { isSubmitting: true });
    await send(store, () => passed);
    announce(store.form.control, { isSubmitting: false });
    end(store);
    focusMistake(store, event);
  }

  /** Submits again once the server checks have answered. */
  const passLater = (element: HTMLFormElement, button: HTMLButtonElement | null, page: FormData): Promise<unknown> =>
    new Promise((resolve, reject) => {
      // A form ignores a request to submit while its first event is still under way.
      setTimeout(() => {
        onSecondEvent.current = (event) => resolve(pass(event, page, true));
        HTMLFormElement.prototype.requestSubmit.call(element, button?.form === element ? button : null);
        onSecondEvent.current = undefined;
        reject(new Error('The form left the page, or its submit was stopped, while its server checks ran.'));
      });
    });

  const onSubmit: SubmitHandler = (event) => {
    if (event.defaultPrevented) return;
    if (onSecondEvent.current) return onSecondEvent.current(event);
    const submission = begin(store, event);
    if (!submission) return event.preventDefault();
    const [element, button] = [event.currentTarget, submitterOf(event)];
    const page = new FormData(element, button);
    if (button?.formNoValidate) return void passUnchecked(event, page);

    const passed = store.verdict.issues.size === 0 && !store.isPending ? pass(event, page, true) : undefined;
    if (!passed) event.preventDefault();
    void finish(store, submission, { onValid: () => passed ?? passLater(element, button, page), onInvalid }, event);
  };

  // A server action works without scripts only if the server renders the function itself.
  const isOnPage = useOnPage();
  return { action: typeof action === 'function' && isOnPage ? act : action, onSubmit };
}
