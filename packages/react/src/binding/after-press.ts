// A message that comes or goes while the mouse is down can move the button from under it, and the click is lost.

let isWatching = false;
let waiting: (() => void)[] | undefined;

const press = (): void => void (waiting ??= []);

function release(): void {
  const tasks = waiting;
  waiting = undefined;
  for (const task of tasks ?? []) task();
}

/** A tap gives the same mouse events. */
export function watchPresses(): void {
  if (isWatching) return;
  isWatching = true;
  document.addEventListener('mousedown', press, true);
  // A menu or a drag swallows the end of the press.
  for (const end of ['mouseup', 'keydown', 'input', 'contextmenu', 'dragstart', 'submit'])
    document.addEventListener(end, release, true);
}

/** Runs a task now, or if the mouse is down, when the target of its click is settled but before the click. */
export const afterPress = (task: () => void): void => void (waiting ? waiting.push(task) : task());
