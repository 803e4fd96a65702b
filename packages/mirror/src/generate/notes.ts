import type { Skipped } from '../json-schema/format/skipped.ts';
import { comment } from './source-text.ts';

/** What was skipped at or below the type that is being written, with paths from there. */
export type Notes = readonly Skipped[];

export const notesBelow = (notes: Notes, step: string): Notes =>
  notes.filter(({ path }) => path[0] === step).map((note) => ({ ...note, path: note.path.slice(1) }));

/** The notes that a named type does not already have where it is defined. */
export function notesBeyond(notes: Notes, known: Notes): Notes {
  const keyOf = ({ path, rule, reason }: Skipped): string => JSON.stringify([path, rule, reason]);
  const keys = new Set(known.map(keyOf));
  return notes.filter((note) => !keys.has(keyOf(note)));
}

export function writeNotes(notes: Notes): string[] {
  return notes.map(({ path, reason }) =>
    comment(`Skipped${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${reason}`),
  );
}
