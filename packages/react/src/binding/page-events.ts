// What the page is in the middle of: a press of the mouse, or a form's reset.

let waiting: (() => void)[] | undefined;
let lastReset: Event | undefined;

function note(event: Event): void {
  const tasks = waiting;
  if (event.type === 'reset') lastReset = event;
  else if (event.type === 'mousedown') waiting ??= [];
  else {
    waiting = undefined;
    for (const task of tasks ?? []) task();
  }
}

// A menu or a drag swallows the end of a press. A tap gives the same mouse events.
const endsOfPress = ['mouseup', 'keydown', 'input', 'contextmenu', 'dragstart', 'submit'];
const watched = /* @__PURE__ */ new WeakSet<Node>();

/** `root` is the document, or a shadow root, which a reset does not leave. */
export function watchPage(root: Node = document): void {
  if (watched.has(root)) return;
  watched.add(root);
  for (const type of ['reset', 'mousedown', ...endsOfPress]) root.addEventListener(type, note, true);
}

/**
 * Runs a task now, or if the mouse is down, when the target of its click is settled but before the click.
 * A message that comes or goes during the press can move the button from under the mouse, and the click is lost.
 */
export const afterPress = (task: () => void): void => void (waiting ? waiting.push(task) : task());

/**
 * Some controls, such as Radix's, answer each reset of their form with the value that they began with. But the field
 * follows a reset itself, and keeps its value through one that is prevented or that ends a React action.
 */
export const isInResetEvent = (): boolean => !!lastReset?.eventPhase;
