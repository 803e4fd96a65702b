import { Failure } from '../type/failure.ts';
import { toJSON, type Type } from '../type/type.ts';
import { type Cell, shownIn, splitCells, typedCells, typedIn } from './cells.ts';
import type { Decoration, TypedEdit } from './decoration.ts';
import { decorationOf, type EditOptions } from './decoration-of.ts';
import type { Display, Edit } from './edit.ts';
import { placeCaret } from './place-caret.ts';

// Nothing this long is a number or a code, and each step of undo would keep a cell for every character.
const mostDecorated = 2000;

function spliced({ text }: Display, { start, end, inserted }: Edit): Display {
  return { text: text.slice(0, start) + inserted + text.slice(end), caret: start + inserted.length };
}

/** The selection stays, so that the next key still replaces it. */
function refused(display: Display, { start, end, inserted }: Edit): Display {
  return { ...display, selectionStart: start, caret: end, refused: inserted };
}

/** The wire form of what a text reads as. `undefined` if it is unreadable. */
function meaningOf(type: Type, text: string, options: EditOptions): string | undefined {
  const value = type.read(text, 'text', options);
  return value instanceof Failure ? undefined : JSON.stringify(toJSON(type, value));
}

/** The text as its type writes it, if it is readable and that reads back. */
function formatted(type: Type, text: string, options: EditOptions): Display | undefined {
  const meaning = meaningOf(type, text, options);
  const tidy = meaning && type.format(type.read(text, 'text', options), options);
  return tidy && meaningOf(type, tidy, options) === meaning ? { text: tidy, caret: tidy.length } : undefined;
}

/** Works out which characters of a text that was not edited yet are added ones. In doubt, none is. */
function originsOf(display: Display, decoration: Decoration): { cells: readonly Cell[]; hasUnits: boolean } {
  const { text, cells, hasUnits = false } = display;
  if (cells) return { cells, hasUnits };
  const again = text ? decoration.decorate(decoration.undecorate(text), { hasUnits: true, isDeleting: false }) : [];
  const isOurs = text !== '' && again && shownIn(again) === text;
  return isOurs ? { cells: again, hasUnits: true } : { cells: typedCells(text), hasUnits: false };
}

const isDeletable = ({ typed, isLiteral }: Cell): boolean => typed !== '' && !isLiteral;

/** Backspace and Delete go past added characters, and take the nearest one of the person's. */
function splitAround(cells: readonly Cell[], { start, end, cause }: Edit): [Cell[], Cell[], Cell[]] {
  const [before, removed, after] = splitCells(cells, start, end);
  if (!removed.some(isDeletable)) {
    if (cause === 'backspace') before.splice(Math.max(before.findLastIndex(isDeletable), 0));
    if (cause === 'delete') after.splice(0, after.findIndex(isDeletable) + 1);
  }
  return [before, removed, after];
}

function applyDecorated(
  type: Type,
  display: Display,
  edit: Edit,
  decoration: Decoration,
  options: EditOptions,
): Display {
  const origins = originsOf(display, decoration);
  const [before, removed, after] = splitAround(origins.cells, edit);
  const { cut } = display;
  const isPutBack = cut && edit.cause === 'paste' && edit.inserted === shownIn(cut);
  const change: TypedEdit = {
    before: typedIn(before),
    after: typedIn(after),
    inserted: isPutBack ? typedIn(cut) : edit.inserted,
    cause: isPutBack ? 'word' : edit.cause,
  };
  if (change.cause === 'key' && decoration.refuses?.(change)) return refused(display, edit);
  if (decoration.follows?.(change) === false) {
    const plain = spliced(display, edit);
    const tidy = decoration.formats?.(change) ? formatted(type, plain.text, options) : undefined;
    return tidy ?? { ...plain, cells: typedCells(plain.text) };
  }

  const typed = change.before + change.inserted + change.after;
  const hasUnits = origins.hasUnits && typed !== '' && before.length + after.length > 0;
  const isDeleting = edit.inserted === '';
  const keepsMeaning = (text: string): boolean => {
    const meaning = text === typed || decoration.setsScale ? undefined : meaningOf(type, typed, options);
    return meaning === undefined || meaning === meaningOf(type, text, options);
  };
  const decorated = decoration.decorate(typed, { hasUnits, isDeleting });
  const cells = decorated && keepsMeaning(shownIn(decorated)) ? decorated : typedCells(typed);
  const side = decoration.fillsFromRight ? 'beforeTyped' : isDeleting ? 'afterTyped' : 'afterLiterals';
  return {
    text: shownIn(cells),
    caret: placeCaret(cells, change.after.length, side),
    cells,
    hasUnits,
    cut: edit.cause === 'cut' ? removed : undefined,
  };
}

/**
 * What a box shows after an edit. The edit is made on the person's characters, and those are decorated anew.
 * This only helps with typing: the value always comes from reading the text.
 */
export function applyEdit(type: Type, display: Display, given: Edit, options: EditOptions): Display {
  const { entry } = type;
  const edit = { ...given, inserted: entry.fold?.(given.inserted) ?? given.inserted };
  if (edit.cause === 'key' && entry.allows?.(edit.inserted) === false) return refused(display, given);
  const decoration = decorationOf(entry, options);
  const isShort = display.text.length + edit.inserted.length <= mostDecorated;
  return decoration && isShort ? applyDecorated(type, display, edit, decoration, options) : spliced(display, edit);
}

/** The display while a range is being dragged: it is gone, but nothing else has moved, since the drop is aimed at that. */
export function liftRange(type: Type, display: Display, edit: Edit, options: EditOptions): Display {
  const decoration = decorationOf(type.entry, options);
  if (!decoration) return spliced(display, edit);
  const { cells, hasUnits } = originsOf(display, decoration);
  const [before, cut, after] = splitCells(cells, edit.start, edit.end);
  return { ...spliced(display, edit), cells: [...before, ...after], hasUnits, cut };
}
