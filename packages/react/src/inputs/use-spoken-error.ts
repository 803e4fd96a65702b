import { type RefObject, useEffect, useInsertionEffect } from 'react';
import { groupOf, labelOf, withLabel } from '../binding/label-of.ts';
import { speaksDescriptions } from '../binding/orca.ts';
import { speakLater } from '../binding/speak-later.ts';
import type { Control } from '../binding/use-native-form.ts';

const hasFocus = (control: Control): boolean => (groupOf(control) ?? control).contains(document.activeElement);

const describesFocus = (id: string): boolean =>
  !!document.activeElement?.getAttribute('aria-describedby')?.split(' ').includes(id);

/**
 * A message is a live region, which suits the field that is being edited. For any other field it would be spoken
 * with no name. So it is silenced then, and said with the field's label, unless the focus comes to the field.
 * Where descriptions are spoken as they change, a message is never live.
 */
export function useSpokenError(
  element: RefObject<Control | null>,
  messageId: string,
  error: string | undefined,
  isChecking: boolean,
): void {
  // From the start, since Orca remembers the attribute of an element that it has passed.
  useEffect(() => {
    if (speaksDescriptions()) document.getElementById(messageId)?.setAttribute('aria-live', 'off');
  }, [messageId]);

  const news = error || (isChecking && speaksDescriptions());
  // It must run before the browser reports the new text. A layout effect would warn on a server with React 18.
  useInsertionEffect(() => {
    // At mount there is no element yet, and a message that is there from the start is no news.
    const control = element.current;
    const message = news && control instanceof Element && document.getElementById(messageId);
    if (!message) return undefined;
    const hadFocus = hasFocus(control);
    const mayBeLive = !speaksDescriptions();
    if (hadFocus && mayBeLive) return undefined;
    // Orca looks at the attribute only when it gets round to the change, so it stays off for a while.
    message.setAttribute('aria-live', 'off');
    if (hadFocus && describesFocus(messageId)) return undefined;
    const words = (): string => Array.from(message.childNodes, (node) => node.textContent).join(' ');
    return speakLater(
      control,
      () => (hasFocus(control) && !hadFocus ? '' : withLabel(words(), labelOf(control))),
      () => mayBeLive && message.setAttribute('aria-live', 'polite'),
    );
  }, [element, messageId, news]);
}
