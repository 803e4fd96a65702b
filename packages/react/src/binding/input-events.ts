import type { RefObject } from 'react';

/**
 * For the browser's own events. React's `onBeforeInput` is another event, which misses deletions, and its `onChange`
 * misses an edit that leaves the same text.
 */
export type InputListeners = Record<'beforeinput' | 'input' | 'focusin', (event: InputEvent) => void>;

const listenersOf = /* @__PURE__ */ new WeakMap<EventTarget, readonly [root: Node, RefObject<InputListeners>]>();
const watchedRoots = /* @__PURE__ */ new WeakSet<Node>();

let lastReset: Event | undefined;

/**
 * Some controls, such as Radix's, answer each reset of their form with the value that they began with. But the field
 * follows a reset itself, and keeps its value through one that is prevented or that ends a React action.
 */
export const isInResetEvent = (): boolean => !!lastReset?.eventPhase;

function handOn(event: Event): void {
  // A design system may give its ref to an element around the box.
  for (const node of event.composedPath()) {
    const [root, listeners] = listenersOf.get(node) ?? [];
    // The casts: it listens to these two input events only.
    if (root === event.currentTarget) listeners?.current[event.type as keyof InputListeners](event as InputEvent);
  }
}

/** Has the events of `control` go to the latest listeners, in place of those of the element before it. */
export function listenToInput(
  control: Element | null,
  before: Element | null,
  listeners: RefObject<InputListeners>,
): void {
  if (before) listenersOf.delete(before);
  // A design system may give its ref an object of its own.
  if (!control?.getRootNode) return;
  // One pair of listeners serves all boxes of a page. A tree that is not on a page yet will be on this one.
  const root = control.isConnected ? control.getRootNode() : control.ownerDocument;
  listenersOf.set(control, [root, listeners]);
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  root.addEventListener('beforeinput', handOn, true);
  root.addEventListener('input', handOn, true);
  root.addEventListener('focusin', handOn, true);
  root.addEventListener('reset', (event) => (lastReset = event), true);
}
