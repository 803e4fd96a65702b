import { numberDecoration } from '../number/decorate-number.ts';
import type { Options } from '../type/options.ts';
import { alignCells } from './cells.ts';
import type { Decoration } from './decoration.ts';
import type { NumberEntry } from './number-entry.ts';

export interface EditOptions extends Options {
  /** Digits come in from the right, as on a cash register: `1234` gives 12.34. */
  readonly centsFirst?: boolean | undefined;
}

/** Whether the editor may change what the browser has put into the box, which breaks the browser's own undo. */
export const rewritesEdits = (entry: NumberEntry): boolean =>
  !!(entry.decoration ?? entry.number ?? entry.decorate ?? entry.allows ?? entry.fold);

/** Whether a key may be turned away, which must then be announced. */
export const mayRefuseKeys = (entry: NumberEntry, options: EditOptions): boolean =>
  !!(entry.allows ?? options.centsFirst) || !!entry.decoration?.(options).refuses;

export function decorationOf(entry: NumberEntry, options: EditOptions): Decoration | undefined {
  if (entry.decoration) return entry.decoration(options);
  const layout = entry.number?.(options);
  if (layout) return (layout.places && options.centsFirst && entry.cents?.(layout)) || numberDecoration(layout);
  if (!entry.decorate) return undefined;
  return {
    decorate: (typed) => alignCells(typed, entry.decorate?.(typed, options) ?? typed),
    undecorate: (text) => entry.undecorate?.(text, options) ?? text.replace(/[^\p{L}\p{N}+]/gu, ''),
  };
}
