import { type RefObject, useEffect } from 'react';
import { focusWithin } from './page-controls.ts';
import { useActionEnd } from './use-action-end.ts';
import { useLatest } from './use-latest.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface NativeFormPart {
  /** The message that keeps the form from being sent. Empty if there is none. */
  readonly obstacle: string;
  readonly localeTag: string;
  /** `undefined` if the field posts nothing. */
  readonly name: string | undefined;
  /** What to post for a control that does not post by itself. */
  readonly entriesIn: (locale: string) => (string | File)[];
  /** The text for a form that states another locale. */
  readonly textIn: (locale: string) => string;
  reveal(): void;
  reset(): void;
}

/** React puts a script in place of a function, or on the server hidden entries or a name of its own. */
const hasReactAction = (form: HTMLFormElement, button: HTMLElement | null): boolean =>
  !!(button?.getAttribute('formaction') ?? form.getAttribute('action'))?.startsWith('javascript:') ||
  !!form.querySelector('[name^="$ACTION"]');

/** Makes a control take part in its native form: it blocks the submit, follows the reset, and states its locale. */
export function useNativeForm(element: RefObject<Control | null>, part: NativeFormPart): void {
  const latest = useLatest({ ...part, ...useActionEnd() });
  useEffect(() => element.current?.setCustomValidity?.(part.obstacle));

  useEffect(() => {
    const control = element.current;
    const form = control?.form ?? control?.closest?.('form');
    if (!control || !form) return undefined;
    let acting: SubmitEvent | undefined;
    const listeners = {
      // For forms with noValidate, where the browser does not look at the custom validity.
      submit(event: SubmitEvent) {
        const skips = event.submitter?.hasAttribute('formnovalidate') || control.willValidate === false;
        if (!latest.current.obstacle || skips) {
          acting = hasReactAction(form, event.submitter) ? event : undefined;
          if (acting) void latest.current.awaitEnd();
          return;
        }
        if (!event.defaultPrevented) focusWithin(control);
        event.preventDefault();
        event.stopPropagation();
        latest.current.reveal();
      },
      reset(event: Event) {
        if (!latest.current.isReactsReset() && !event.defaultPrevented) latest.current.reset();
      },
      // Without the locale, a server would take German `1.234` for a little more than one.
      formdata({ formData }: FormDataEvent) {
        // React reads the form as it starts the action. For a real click, only now is a transition one of that event.
        if (acting?.eventPhase) void latest.current.awaitEnd();
        const { name, localeTag, textIn, entriesIn } = latest.current;
        const stated = formData.get('_locale');
        if (name && !control.name && !formData.has(name)) {
          if (stated === null) formData.append('_locale', localeTag);
          for (const entry of entriesIn(`${stated ?? localeTag}`)) formData.append(name, entry);
        }
        if (formData.getAll(control.name).length !== 1 || stated === localeTag) return;
        if (stated === null) formData.append('_locale', localeTag);
        else if (control.type === 'text') formData.set(control.name, textIn(`${stated}`));
      },
    };
    const entries = Object.entries(listeners) as [string, EventListener][];
    // The entries come last, when a typed form has said in which locale it sends its own.
    for (const [name, listener] of entries) form.addEventListener(name, listener, name !== 'formdata');
    return () => entries.forEach(([name, listener]) => form.removeEventListener(name, listener, name !== 'formdata'));
  }, [element, latest]);
}
