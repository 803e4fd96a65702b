import { type Cell, shownIn } from './cells.ts';

/** Where the caret goes among added characters. */
export type CaretSide = 'afterTyped' | 'afterLiterals' | 'beforeTyped';

/** The position in the text that has this many of the person's characters after it. */
export function placeCaret(cells: readonly Cell[], typedAfter: number, side: CaretSide): number {
  // `next` is the first of those characters, and `previous` the one before it. Only added cells lie between them.
  let next = cells.length;
  let previous = cells.length - 1;
  for (let left = typedAfter; previous >= 0; previous--) {
    const length = cells[previous]?.typed.length ?? 0;
    if (length > left) break;
    if (length > 0) next = previous;
    left -= length;
  }
  const hasNext = next < cells.length;
  let index = hasNext && (previous < 0 || side === 'beforeTyped') ? next : previous + 1;
  if (side === 'afterLiterals') while (cells[index]?.isLiteral) index++;
  return shownIn(cells.slice(0, index)).length;
}
