import type { Edit } from '@typedfield/core/internal';
import type { TextRange } from './describe-edit.ts';

/** What an input method has done so far. Rewriting the text would end its work, so all of it counts as one edit. */
export interface Composition {
  /** The text at its start, and now. */
  readonly before: string;
  readonly text: string;
  readonly selection: TextRange;
  /** The range of `before` that has changed, once one has. */
  readonly changed?: TextRange;
}

/** The least range of `before` that differs. Of several, the one that ends at the caret. */
function difference(before: string, after: string, caret: number): TextRange {
  const shorter = Math.min(before.length, after.length);
  let sameAtEnd = 0;
  const mostAtEnd = Math.min(shorter, after.length - caret);
  while (sameAtEnd < mostAtEnd && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  let start = 0;
  while (start < shorter - sameAtEnd && before[start] === after[start]) start++;
  return { start, end: before.length - sameAtEnd };
}

/**
 * Android's keyboards take up the word at the caret again, and send all of it with each key. Only what differs is new:
 * `1.234` composed again as `1.23` is a Backspace, and the group mark in it was not typed.
 */
export function continueComposition(composition: Composition, text: string, caret: number): Composition {
  const { before, selection, changed, text: last } = composition;
  if (text === last) return composition;
  const step = difference(last, text, caret);
  const removed = step.end - step.start;
  const isOneKey = removed === 0 || (removed === 1 && text.length === last.length - 1);
  const earlier = changed ?? (isOneKey || selection.start === selection.end ? step : selection);
  const end = Math.max(earlier.end, step.end - (last.length - before.length));
  return { ...composition, text, changed: { start: Math.min(earlier.start, step.start), end } };
}

/** The edit that a composition amounts to. A single character is a key only at the end, since it may yet change. */
export function editOf({ before, text, changed }: Composition, isFinal: boolean): Edit | undefined {
  if (!changed || text === before) return undefined;
  const { start, end } = changed;
  const inserted = text.slice(start, text.length - (before.length - end));
  if (inserted === '') return { start, end, inserted, cause: end - start === 1 ? 'backspace' : 'clear' };
  return { start, end, inserted, cause: isFinal && [...inserted].length === 1 ? 'key' : 'word' };
}
