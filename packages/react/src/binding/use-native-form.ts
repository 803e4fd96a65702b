import { type RefObject, useEffect } from 'react';
import { useLatest } from './use-latest.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface NativeFormPart {
  /** The message that keeps the form from being sent. Empty if there is none. */
  readonly obstacle: string;
  readonly localeTag: string;
  /** The text for a form that states another locale. */
  readonly textIn: (locale: string) => string;
  reveal(): void;
  reset(): void;
}

/** React resets a form after each action, whether that succeeded or not. */
const hasReactAction = (form: HTMLFormElement): boolean =>
  !!(form.getAttribute('action')?.startsWith('javascript:') || form.querySelector('[name^="$ACTION"]'));

/** Makes a control take part in its native form: it blocks the submit, follows the reset, and states its locale. */
export function useNativeForm(element: RefObject<Control | null>, part: NativeFormPart): void {
  const latest = useLatest(part);
  useEffect(() => element.current?.setCustomValidity(part.obstacle));

  useEffect(() => {
    const control = element.current;
    const form = control?.form;
    if (!form) return undefined;
    let actionResets = false;
    const listeners = {
      // For forms with noValidate, where the browser does not look at the custom validity.
      submit(event: SubmitEvent) {
        const skips = event.submitter?.hasAttribute('formnovalidate') || !control.willValidate;
        actionResets = hasReactAction(form);
        if (!latest.current.obstacle || skips) return;
        if (!event.defaultPrevented) control.focus();
        event.preventDefault();
        event.stopPropagation();
        latest.current.reveal();
      },
      click: (event: Event) => (actionResets &&= !(event.target as Element).closest('[type=reset]')),
      reset(event: Event) {
        if (!actionResets && !event.defaultPrevented) latest.current.reset();
        actionResets = false;
      },
      // Without the locale, a server would take German `1.234` for a little more than one.
      formdata({ formData }: FormDataEvent) {
        const { localeTag, textIn } = latest.current;
        const stated = formData.get('_locale');
        if (formData.getAll(control.name).length !== 1 || stated === localeTag) return;
        if (stated === null) formData.append('_locale', localeTag);
        else if (control.type === 'text') formData.set(control.name, textIn(`${stated}`));
      },
    };
    const entries = Object.entries(listeners) as [string, EventListener][];
    for (const [name, listener] of entries) form.addEventListener(name, listener, true);
    return () => entries.forEach(([name, listener]) => form.removeEventListener(name, listener, true));
  }, [element, latest]);
}
