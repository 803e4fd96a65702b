/** The part of a browser that makes edits. */
export interface Browser {
  send(input: HTMLInputElement, event: Event): unknown;
  /** Makes the edit with the browser's own editor, if that can. */
  command?(inputType: string, data: string): boolean;
}

/** Edits a box with the events that a browser sends for each action. */
export function personAt(input: HTMLInputElement, browser: Browser) {
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;
  const send = async (event: Event) => void browser.send(input, event);
  const select = (start: number, end = start) => input.setSelectionRange(start, end);

  /** Replaces a range, which is the selection unless a key deletes beside the caret. */
  async function replace(inputType: string, data: string, start = input.selectionStart!, end = input.selectionEnd!) {
    const facts = { bubbles: true, inputType, data: data || null };
    await send(new InputEvent('beforeinput', facts));
    if (browser.command?.(inputType, data)) return;
    setValue.call(input, input.value.slice(0, start) + data + input.value.slice(end));
    select(start + data.length);
    await send(new InputEvent('input', facts));
  }

  async function composing(steps: () => Promise<void>) {
    await send(new CompositionEvent('compositionstart', { bubbles: true }));
    await steps();
    await send(new CompositionEvent('compositionend', { bubbles: true }));
  }

  return {
    select,
    replace,
    async compose(word: string) {
      const start = input.selectionStart!;
      await composing(async () => {
        for (let length = 1; length <= word.length; length++) {
          await replace('insertCompositionText', word.slice(0, length), start);
        }
      });
    },
    /** Android's Backspace composes all before the caret again, without its last character. */
    async composeShorter() {
      const word = input.value.slice(0, input.selectionEnd! - 1);
      await composing(() => replace('insertCompositionText', word, 0));
    },
    /** `to` is a position in the text without the selection. */
    async drag(to: number) {
      const dragged = input.value.slice(input.selectionStart!, input.selectionEnd!);
      await replace('deleteByDrag', '');
      await replace('insertFromDrop', dragged, to, to);
    },
    undo: () => send(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, key: 'z', ctrlKey: true })),
    leave: () => send(new FocusEvent('focusout', { bubbles: true })),
  };
}
