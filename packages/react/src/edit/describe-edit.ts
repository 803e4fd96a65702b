import type { Edit } from '@typedfield/core/internal';

/** What an input event says about itself. Scripts and autofill say nothing. */
export interface InputFacts {
  readonly inputType?: string;
  readonly data?: string | null;
}

/** Works out the edit that led from one text to the next. When in doubt, the whole text was replaced. */
export function describeEdit(before: string, after: string, caret: number, { inputType = '', data }: InputFacts): Edit {
  const deletes = inputType.startsWith('delete');
  const inserted = deletes ? '' : data;
  const start = caret - (inserted?.length ?? 0);
  const end = before.length - (after.length - caret);
  if (inserted == null || start < 0 || start > end || before.slice(0, start) + inserted + before.slice(end) !== after) {
    return { before, start: 0, end: before.length, inserted: after, kind: 'paste' };
  }
  const isKey = [...inserted].length === 1 && !inputType.startsWith('insertFrom');
  const deletion = inputType.endsWith('Forward') ? 'delete' : 'backspace';
  return { before, start, end, inserted, kind: deletes ? deletion : isKey ? 'key' : 'paste' };
}
