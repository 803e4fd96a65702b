import { type RefObject, useInsertionEffect } from 'react';
import { groupOf, labelOf, withLabel } from '../binding/label-of.ts';
import { fieldsOnPage } from '../binding/page-controls.ts';
import { addRegion } from '../binding/use-announcer.ts';
import type { Control } from '../binding/use-native-form.ts';

/** In milliseconds: until a failed submit has moved the focus, and until a long message has been spoken. */
const settling = 250;
const speaking = 7000;

const hasFocus = (control: Control): boolean => (groupOf(control) ?? control).contains(document.activeElement);

const isInSummary = (control: Control): boolean =>
  [...(control.closest('form')?.querySelectorAll('.typedfield-summary a') ?? [])].some(
    (link) => link.getAttribute('href') === `#${fieldsOnPage.get(control)?.id}`,
  );

/**
 * A message is a live region, which suits the field that is being edited. For any other field it would be spoken
 * with no name, and after a submit several times. So it is silenced then, and said once with the field's label,
 * unless the focus or the summary leads to it.
 */
export function useSpokenError(element: RefObject<Control | null>, messageId: string, error: string | undefined): void {
  // It must run before the browser reports the new text. A layout effect would warn on a server with React 18.
  useInsertionEffect(() => {
    // At mount there is no element yet, and a message that is there from the start is no news.
    const control = element.current;
    const message = error && control instanceof Element && document.getElementById(messageId);
    if (!message || hasFocus(control)) return undefined;
    message.setAttribute('aria-live', 'off');
    const region = addRegion(control);
    // In a shadow tree, a search of the page does not find the message twice.
    const text = region.attachShadow({ mode: 'closed' });
    let timer = setTimeout(() => {
      message.setAttribute('aria-live', 'polite');
      const words = Array.from(message.childNodes, (node) => node.textContent).join(' ');
      if (!hasFocus(control) && !isInSummary(control)) text.append(withLabel(words, labelOf(control)));
      timer = setTimeout(() => region.remove(), speaking);
    }, settling);
    return () => {
      clearTimeout(timer);
      region.remove();
      message.setAttribute('aria-live', 'polite');
    };
  }, [element, messageId, error]);
}
