import { type RefObject, useEffect, useRef } from 'react';

const offScreen = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** Says a text to screen readers. A live region must exist before its text does, so it is made at mount. */
export function useAnnouncer(element: RefObject<Element | null>, isNeeded: boolean): (text: string) => void {
  const region = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isNeeded) return undefined;
    const made = document.createElement('div');
    made.setAttribute('aria-live', 'polite');
    made.style.cssText = offScreen;
    // All that is outside a modal dialog is silent.
    (element.current?.closest('dialog,[role=dialog]') ?? document.body).append(made);
    region.current = made;
    return () => made.remove();
  }, [element, isNeeded]);
  // A new node is announced even if its text is the same as the last.
  return (text) => region.current?.replaceChildren(text);
}
