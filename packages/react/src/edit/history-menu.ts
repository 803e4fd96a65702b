const hide = (event: Event): void => event.stopImmediatePropagation();

/**
 * A browser's menu offers undo and redo only while its own history has a step for them. But Firefox drops that history
 * when a script writes the text, and an undo that we made in the browser's place leaves it no step to redo.
 * So this gives the focused box steps that change nothing, and keeps their events from the page.
 */
export function enableInMenu(control: HTMLInputElement | HTMLTextAreaElement, canRedo: boolean): void {
  const { value, selectionStart, selectionEnd, ownerDocument: page } = control;
  const canUndo = page.queryCommandEnabled?.('undo');
  // After an undo, the steps that WebKit has left may be another box's.
  const needsSteps = canUndo === false || (canUndo && canRedo);
  if (!needsSteps || selectionEnd === null || !control.matches(':focus')) return;
  const hiding = new AbortController();
  for (const type of ['beforeinput', 'input'])
    page.defaultView?.addEventListener(type, hide, { capture: true, signal: hiding.signal });
  for (const takeBack of canRedo ? ['delete', 'undo'] : ['delete']) {
    // A new selection starts a new step.
    control.setSelectionRange(0, selectionEnd);
    control.setSelectionRange(selectionEnd, selectionEnd);
    page.execCommand('insertText', false, ' ');
    page.execCommand(takeBack);
  }
  hiding.abort();
  // A box with a `maxlength` may have had no room for the space.
  if (control.value !== value) control.value = value;
  control.setSelectionRange(selectionStart, selectionEnd);
}
