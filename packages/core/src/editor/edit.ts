import type { Cell } from './cells.ts';

/** One change in a box: the range from `start` to `end` of its text is replaced by `inserted`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
  /**
   * - `key`: one character. Only this can be turned away.
   * - `word`: characters that were typed but arrive together, as from an input method.
   * - `paste`: text from elsewhere. It also stands for a drop and an autofill.
   * - `backspace`, `delete`: those keys, with nothing selected.
   * - `clear`: a selection is deleted.
   * - `cut`: a selection is cut or dragged away, and may come back.
   */
  readonly cause: 'key' | 'word' | 'paste' | 'backspace' | 'delete' | 'clear' | 'cut';
}

/** What a box shows, and what the editor knows about it. */
export interface Display {
  readonly text: string;
  readonly caret: number;
  /** Where the selection starts, if there is one. It ends at the caret. */
  readonly selectionStart?: number | undefined;
  /** `undefined` until a text is edited, and for types that add no characters. */
  readonly cells?: readonly Cell[] | undefined;
  /** The text began as a formatted value, so it keeps its units. */
  readonly hasUnits?: boolean | undefined;
  /** What the last edit cut out. If it is put back, the characters that were added to it are left out. */
  readonly cut?: readonly Cell[] | undefined;
  /** The key that the last edit turned away. */
  readonly refused?: string | undefined;
}
