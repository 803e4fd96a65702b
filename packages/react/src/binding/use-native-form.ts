import type { Options, Type } from '@typedfield/core';
import { partsOf, tagOf } from '@typedfield/core/internal';
import { useEffect } from 'react';
import { focusWithin } from './page-controls.ts';
import { useActionEnd } from './use-action-end.ts';
import type { Binding } from './use-binding.ts';
import { useLatest } from './use-latest.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** React puts a script in place of a function, or on the server hidden entries or a name of its own. */
const hasReactAction = (form: HTMLFormElement, button: HTMLElement | null): boolean =>
  !!(button?.getAttribute('formaction') ?? form.getAttribute('action'))?.startsWith('javascript:') ||
  !!form.querySelector('[name^="$ACTION"]');

/** By itself or by a fieldset. An input in a fieldset's legend is not, and says so through `willValidate`. */
const isDisabled = (control: Control): boolean => !control.willValidate && !!control.closest?.(':disabled');

function entriesOf(type: Type, value: unknown, options: Options): (string | File)[] {
  const item = type.hasMembers ? partsOf(type).item : undefined;
  const values = item ? [value ?? []].flat() : [value];
  return values.map((one) => (one instanceof File ? one : (item ?? type).format(one, options)));
}

/** Without the locale, a server would take German `1.234` for a little more than one. */
function addEntries(data: FormData, control: Control, { field, type, options }: Binding<unknown>): void {
  const { name, disabled } = field.inputProps;
  // A control that gives values has no name, and posts nothing by itself.
  const isMissing = name && !disabled && !control.name && !data.has(name) && !isDisabled(control);
  if (!isMissing && data.getAll(control.name).length !== 1) return;
  const own = tagOf(options.locale);
  if (!data.has('_locale')) data.append('_locale', own);
  const stated = { ...options, locale: `${data.get('_locale')}` };
  if (isMissing) for (const entry of entriesOf(type, field.value, stated)) data.append(name, entry);
  else if (stated.locale !== own && control.type === 'text')
    data.set(control.name, type.format(field.value, stated) || field.text);
}

/** Makes a field take part in its native form: it blocks the submit, follows the reset, and states its locale. */
export function useNativeForm(binding: Binding<unknown>, reset: () => void): void {
  const { field, element } = binding;
  const obstacle = (!field.inputProps.disabled && field.issues[0]?.message) || '';
  const latest = useLatest({ binding, obstacle, reset, ...useActionEnd() });
  useEffect(() => element.current?.setCustomValidity?.(obstacle));

  useEffect(() => {
    const control = element.current;
    const form = control?.form ?? control?.closest?.('form');
    if (!control || !form) return undefined;
    let acting: SubmitEvent | undefined;
    const listeners = {
      // For forms with noValidate and controls that are no inputs, where the browser ignores the custom validity.
      submit(event: SubmitEvent) {
        const isExcused = isDisabled(control) || (control.willValidate === false && control.type !== 'button');
        if (!latest.current.obstacle || isExcused || event.submitter?.hasAttribute('formnovalidate')) {
          acting = hasReactAction(form, event.submitter) ? event : undefined;
          if (acting) void latest.current.awaitEnd();
          return;
        }
        if (!event.defaultPrevented) focusWithin(control);
        event.preventDefault();
        event.stopPropagation();
        latest.current.binding.field.inputProps.onInvalid();
      },
      reset(event: Event) {
        if (!latest.current.isReactsReset() && !event.defaultPrevented) latest.current.reset();
      },
      formdata({ formData }: FormDataEvent) {
        // React reads the form as it starts the action. For a real click, only now is a transition one of that event.
        if (acting?.eventPhase) void latest.current.awaitEnd();
        addEntries(formData, control, latest.current.binding);
      },
    };
    const entries = Object.entries(listeners) as [string, EventListener][];
    // The entries come last, when a typed form has said in which locale it sends its own.
    for (const [name, listener] of entries) form.addEventListener(name, listener, name !== 'formdata');
    return () => entries.forEach(([name, listener]) => form.removeEventListener(name, listener, name !== 'formdata'));
  }, [element, latest]);
}
