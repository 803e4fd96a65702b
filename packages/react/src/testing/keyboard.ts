import type { Type } from '@typedfield/core';
import { applyEdit, type EditOptions } from '../edit/apply-edit.ts';
import type { Edit, Edited } from '@typedfield/core/internal';

/** Plays keys on the edit rules alone. `|` in `start` is the caret; `⌫`, `⌦`, `←` and `→` are those keys. */
export function play(type: Type, start: string, keys: string, options: EditOptions = {}) {
  let state: Edited = { text: start.replace('|', ''), caret: Math.max(start.indexOf('|'), 0) };
  let refused = '';
  for (const key of keys) {
    const { text: before, caret, verbatim } = state;
    const edits: Record<string, Pick<Edit, 'start' | 'end' | 'kind'>> = {
      '⌫': { start: caret - 1, end: caret, kind: 'backspace' },
      '⌦': { start: caret, end: caret + 1, kind: 'delete' },
    };
    const deletion = edits[key];
    if (key === '←' || key === '→') state = { ...state, caret: caret + (key === '←' ? -1 : 1) };
    else if (!deletion || (deletion.start >= 0 && deletion.end <= before.length)) {
      const edit: Edit = {
        before,
        verbatim,
        start: caret,
        end: caret,
        kind: 'key',
        inserted: deletion ? '' : key,
        ...deletion,
      };
      state = applyEdit(type, edit, options);
      refused += state.refused ?? '';
    }
  }
  return { text: state.text, shown: `${state.text.slice(0, state.caret)}|${state.text.slice(state.caret)}`, refused };
}
