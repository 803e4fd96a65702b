import { plainText } from '../locale/plain-text.ts';

/** One piece of the text in a box, and where it came from. */
export interface Cell {
  readonly shown: string;
  /** The person's characters that it stands for. Empty if it was added. */
  readonly typed: string;
  /** A mask's literal. It shows whether or not it was typed, so the caret and deletions pass over it. */
  readonly isLiteral?: boolean;
}

export const typedCells = (text: string): Cell[] => Array.from(text, (shown) => ({ shown, typed: shown }));

export const addedCells = (text: string): Cell[] => Array.from(text, (shown) => ({ shown, typed: '' }));

export const shownIn = (cells: readonly Pick<Cell, 'shown'>[]): string => cells.map(({ shown }) => shown).join('');

export const typedIn = (cells: readonly Cell[]): string => cells.map(({ typed }) => typed).join('');

/** The cells before, inside and after a range of the text. */
export function splitCells(cells: readonly Cell[], start: number, end: number): [Cell[], Cell[], Cell[]] {
  const parts: [Cell[], Cell[], Cell[]] = [[], [], []];
  let position = 0;
  for (const cell of cells) {
    parts[position < start ? 0 : position < end ? 1 : 2].push(cell);
    position += cell.shown.length;
  }
  return parts;
}

const likeness = (character: string): string => plainText(character).toUpperCase();

/** Finds the typed characters in a text that has others added. `undefined` unless all are there, in their order. */
export function alignCells(typed: string, text: string): Cell[] | undefined {
  const waiting = [...typed];
  const cells = Array.from(text, (shown) => {
    const isTyped = waiting[0] !== undefined && likeness(waiting[0]) === likeness(shown);
    return { shown, typed: (isTyped && waiting.shift()) || '' };
  });
  return waiting.length === 0 ? cells : undefined;
}
