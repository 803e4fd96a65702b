import { type RefObject, useEffect } from 'react';

/**
 * Listens to the browser's own events. React's `onBeforeInput` is another event, which misses deletions, and its
 * `onChange` misses an edit that leaves the same text.
 */
export function useInputEvent(
  element: RefObject<Element | null>,
  name: 'beforeinput' | 'input',
  listener: (event: InputEvent) => void,
): void {
  useEffect(() => {
    const control = element.current;
    // The cast: both events are input events.
    const handle = listener as EventListener;
    // A design system may give its ref an object of its own.
    control?.addEventListener?.(name, handle);
    return () => control?.removeEventListener?.(name, handle);
  });
}
