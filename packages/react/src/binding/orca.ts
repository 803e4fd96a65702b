import { focusWithin } from './page-controls.ts';

// Orca, the screen reader of Linux desktops, speaks each change of the focused control's description. An error is part
// of that description, so it would be heard twice: also from its live region, or also with the field that gets the focus.

/** Wayland too is called X11 here. A script that drives the browser has no listener, and expects the focus at once. */
const mayHaveOrca = (): boolean =>
  typeof navigator === 'object' && /X11; (?!CrOS)/.test(navigator.userAgent) && !navigator.webdriver;

/** Whether each new description is spoken. Firefox reports only the first, so it needs the live region. */
export const speaksDescriptions = (): boolean => mayHaveOrca() && navigator.userAgent.includes('Chrome/');

let frame = 0;

/** Gives the focus to a field that may be getting an error. For Orca, the browser must report that error first. */
export function focusField(element: Element | null | undefined): void {
  if (!mayHaveOrca()) return focusWithin(element);
  const before = document.activeElement;
  function focusUnlessMoved(): void {
    if (document.activeElement === before || document.activeElement === document.body) focusWithin(element);
  }
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => (frame = requestAnimationFrame(focusUnlessMoved)));
}
