import { type RefObject, useEffect, useRef } from 'react';

/** A live region must be on the page before its text is. */
export function addRegion(control: Element | null): HTMLElement {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  // All that is outside a modal dialog is silent.
  (control?.closest('dialog,[role=dialog]') ?? document.body).append(region);
  return region;
}

/** Says a text to screen readers. */
export function useAnnouncer(element: RefObject<Element | null>, isNeeded: boolean): (text: string) => void {
  const region = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isNeeded) return undefined;
    const made = addRegion(element.current);
    region.current = made;
    return () => made.remove();
  }, [element, isNeeded]);
  // Screen readers skip a text that is the same as the last, so every other one ends in a space.
  return (text) => region.current?.replaceChildren(region.current.textContent === text ? `${text}\u00a0` : text);
}
