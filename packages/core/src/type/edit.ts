/** One change to the text of a box: `before`, with the range from `start` to `end` replaced by `inserted`. */
export interface Edit {
  readonly before: string;
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
  /** `paste` also stands for a drop, an autofill and any other text that arrives at once. */
  readonly kind: 'key' | 'paste' | 'backspace' | 'delete';
  /** The person typed the marks in `before`; they were not added for them. */
  readonly verbatim?: boolean | undefined;
}

/** What the box shows after an edit. */
export interface Edited {
  readonly text: string;
  readonly caret: number;
  readonly verbatim?: boolean | undefined;
  /** The key that was turned away. */
  readonly refused?: string;
}

/** The edit as a plain box would make it. */
export const plainly = ({ before, start, end, inserted, kind }: Edit): Edited => ({
  text: before.slice(0, start) + inserted + before.slice(end),
  caret: start + inserted.length,
  verbatim: kind !== 'paste',
});

export const refuse = ({ before, start, inserted, verbatim }: Edit): Edited => ({
  text: before,
  caret: start,
  verbatim,
  refused: inserted,
});

export const isDigit = (text: string): boolean => /^\p{Nd}+$/u.test(text);
