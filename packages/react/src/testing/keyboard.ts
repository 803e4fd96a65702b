import type { Type } from '@typedfield/core';
import { applyEdit, type Display, type Edit, type EditOptions } from '@typedfield/core/internal';

function editOf(key: string, { text, caret, selectionStart = caret }: Display): Edit | undefined {
  const selection = { start: selectionStart, end: caret };
  if (key !== '⌫' && key !== '⌦') return { ...selection, inserted: key, cause: 'key' };
  if (selectionStart < caret) return { ...selection, inserted: '', cause: 'clear' };
  if (key === '⌫') return caret > 0 ? { start: caret - 1, end: caret, inserted: '', cause: 'backspace' } : undefined;
  return caret < text.length ? { start: caret, end: caret + 1, inserted: '', cause: 'delete' } : undefined;
}

/** Plays keys on the editor alone. In `start`, `|` is the caret and `[ ]` a selection; `⌫`, `⌦`, `←` and `→` are keys. */
export function play(type: Type, start: string, keys: string, options: EditOptions = {}) {
  const selectionStart = Math.max(start.search(/[|[]/), 0);
  const caret = start.includes(']') ? start.indexOf(']') - 1 : selectionStart;
  let display: Display = { text: start.replace(/[|[\]]/g, ''), selectionStart, caret };
  let refused = '';
  for (const key of keys) {
    if (key === '←' || key === '→') {
      display = { ...display, selectionStart: undefined, caret: display.caret + (key === '←' ? -1 : 1) };
      continue;
    }
    const edit = editOf(key, display);
    if (!edit) continue;
    display = applyEdit(type, display, edit, options);
    refused += display.refused ?? '';
  }
  const { text } = display;
  return { text, shown: `${text.slice(0, display.caret)}|${text.slice(display.caret)}`, refused };
}
