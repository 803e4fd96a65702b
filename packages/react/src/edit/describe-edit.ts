import type { Edit } from '@typedfield/core/internal';

export type TextRange = Pick<Edit, 'start' | 'end'>;

/** What is known of an input event. Scripts and autofill say nothing. */
export interface InputFacts {
  readonly inputType?: string | undefined;
  readonly data?: string | null | undefined;
  /** What was selected just before. */
  readonly selection?: TextRange | undefined;
}

function causeOf({ inputType = '', selection }: InputFacts, inserted: string, removed: number): Edit['cause'] {
  if (!inputType.startsWith('delete')) {
    return [...inserted].length === 1 && !inputType.startsWith('insertFrom') ? 'key' : 'paste';
  }
  if (inputType === 'deleteByCut' || inputType === 'deleteByDrag') return 'cut';
  const wasSelected = selection ? selection.start < selection.end : removed > 1;
  if (wasSelected) return 'clear';
  return inputType.endsWith('Forward') ? 'delete' : 'backspace';
}

/** Not every browser says what was pasted or dropped, but it ends at the caret and its length follows. */
function insertedBy(before: string, after: string, caret: number, facts: InputFacts): string | undefined {
  const { inputType = '', data, selection } = facts;
  if (inputType.startsWith('delete')) return '';
  if (inputType === 'insertFromDrop') return after.slice(caret - (after.length - before.length), caret);
  if (inputType === 'insertFromPaste' && selection) return after.slice(selection.start, caret);
  return data ?? undefined;
}

/** Works out the edit that led from one text to the next. When in doubt, the whole text was replaced. */
export function describeEdit(before: string, after: string, caret: number, facts: InputFacts): Edit {
  const inserted = insertedBy(before, after, caret, facts);
  const start = caret - (inserted?.length ?? 0);
  const end = before.length - (after.length - caret);
  const fits = start >= 0 && start <= end && before.slice(0, start) + inserted + before.slice(end) === after;
  if (inserted === undefined || !fits) return { start: 0, end: before.length, inserted: after, cause: 'paste' };
  return { start, end, inserted, cause: causeOf(facts, inserted, end - start) };
}
