import { type RefObject, useInsertionEffect } from 'react';
import { groupOf, labelOf, withLabel } from '../binding/label-of.ts';
import { speakLater } from '../binding/speak-later.ts';
import type { Control } from '../binding/use-native-form.ts';

const hasFocus = (control: Control): boolean => (groupOf(control) ?? control).contains(document.activeElement);

/**
 * A message is a live region, which suits the field that is being edited. For any other field it would be spoken
 * with no name. So it is silenced then, and said with the field's label, unless the focus comes to the field.
 */
export function useSpokenError(element: RefObject<Control | null>, messageId: string, error: string | undefined): void {
  // It must run before the browser reports the new text. A layout effect would warn on a server with React 18.
  useInsertionEffect(() => {
    // At mount there is no element yet, and a message that is there from the start is no news.
    const control = element.current;
    const message = error && control instanceof Element && document.getElementById(messageId);
    if (!message || hasFocus(control)) return undefined;
    const words = (): string => Array.from(message.childNodes, (node) => node.textContent).join(' ');
    // Orca looks at the attribute only when it gets round to the change, so it stays off for a while.
    message.setAttribute('aria-live', 'off');
    return speakLater(
      control,
      () => (hasFocus(control) ? '' : withLabel(words(), labelOf(control))),
      () => message.setAttribute('aria-live', 'polite'),
    );
  }, [element, messageId, error]);
}
