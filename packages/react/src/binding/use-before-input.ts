import { type RefObject, useEffect } from 'react';

/** Listens to the browser's own `beforeinput`. React's event of that name is another one, which misses deletions. */
export function useBeforeInput(element: RefObject<Element | null>, listener: (event: InputEvent) => void): void {
  useEffect(() => {
    // The cast: `Element` does not list the events of editable elements.
    const control = element.current as HTMLElement | null;
    control?.addEventListener?.('beforeinput', listener);
    return () => control?.removeEventListener?.('beforeinput', listener);
  });
}
