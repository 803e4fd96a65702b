import type { Options, TextOptions, Type } from '@typedfield/core';
import { type Edit, type Edited, foldCase, plainly, plainText, refuse, shift } from '@typedfield/core/internal';
import { editCents, editNumber } from './edit-number.ts';

export interface EditOptions extends Options {
  /** Digits come in from the right, as on a cash register: `1234` gives 12.34. */
  readonly centsFirst?: boolean | undefined;
}

/** Whether edits may be rewritten, which breaks the browser's own undo. */
export const rewritesEdits = ({ codec, definition }: Type): boolean =>
  !!(codec.edit ?? codec.layout ?? codec.allows ?? (definition.options as TextOptions).case);

function editText(edit: Edit, { codec, definition }: Type): Edited {
  if (edit.kind === 'key' && codec.allows?.(edit.inserted) === false) return refuse(edit);
  return plainly({ ...edit, inserted: foldCase(edit.inserted, (definition.options as TextOptions).case) });
}

/** What the box shows after an edit. This only helps with typing: the value always comes from parsing the result. */
export function applyEdit(type: Type, edit: Edit, options: EditOptions): Edited {
  const { codec } = type;
  if (codec.edit) return codec.edit(edit, options);

  const layout = codec.layout?.(options);
  if (layout?.places && options.centsFirst) {
    const exponent = -layout.places - layout.power;
    const write = (units: string): string => codec.show?.(shift(plainText(units), exponent), options) ?? '';
    return editCents(edit, layout, write) ?? refuse(edit);
  }
  return layout ? editNumber(edit, layout) : editText(edit, type);
}
