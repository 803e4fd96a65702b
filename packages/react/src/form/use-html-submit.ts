import { tagOf } from '@typedfield/core/internal';
import { type FormEvent, useCallback, useRef } from 'react';
import { useActionEnd } from '../binding/use-action-end.ts';
import { useLatest } from '../binding/use-latest.ts';
import { useOnPage } from '../binding/use-on-page.ts';
import { addTexts, putValue, restore } from './action-entries.ts';
import { submitterOf } from './form-elements.ts';
import type { FormStore } from './form-store.ts';
import { announce, valuesOf } from './hook-form.ts';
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

/** The submit of a form that goes where HTML says: to the action of its button, or to its own. */
export function useHtmlSubmit(store: FormStore, action: Action, onInvalid: OnSubmit<never> | undefined): HtmlSubmit {
  const { awaitEnd, isReactsReset } = useActionEnd();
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
    const { currentTarget: element, nativeEvent } = event;
    const { value, config } = store;
    const filled = new WeakSet<FormData>();
    const current: Passage = {
      fill(data) {
        if (filled.has(data)) return;
        filled.add(data);
        restore(data, page);
        // Scripts send texts that mean the same everywhere. A page's texts may be shown again, so they keep the locale.
        const locale = nativeEvent.eventPhase ? undefined : tagOf(config.options.locale);
        if (isChecked) putValue(data, config.type, value, { locale });
        else addTexts(data, config.type, valuesOf(store.form.control), config.options);
      },
    };
    passage.current = current;
    const onFormData = ({ formData }: FormDataEvent): void => current.fill(formData);
    element.addEventListener('formdata', onFormData, true);
    setTimeout(() => element.removeEventListener('formdata', onFormData, true));

    const ended = awaitEnd();
    // The action may have failed, so every box keeps its text. Before 19.3, React tells no `onReset` of this reset.
    const keepTexts = (reset: Event): void => {
      if (!isReactsReset()) return;
      reset.preventDefault();
      reset.stopPropagation();
    };
    element.addEventListener('reset', keepTexts, true);
    void ended.then(() => element.removeEventListener('reset', keepTexts, true));
    // React 18 knows no actions, and leaves the attribute out.
    if (
      typeof action === 'function' &&
      !element.hasAttribute('action') &&
      !submitterOf(event)?.hasAttribute('formaction')
    ) {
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

    const passed = store.issues.size === 0 && !store.isPending ? pass(event, page, true) : undefined;
    if (!passed) event.preventDefault();
    void finish(store, submission, { onValid: () => passed ?? passLater(element, button, page), onInvalid }, event);
  };

  // A server action works without scripts only if the server renders the function itself.
  const isOnPage = useOnPage();
  return { action: typeof action === 'function' && isOnPage ? act : action, onSubmit };
}
