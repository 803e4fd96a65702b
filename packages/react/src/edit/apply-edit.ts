import type { Options, TextOptions, Type } from '@typedfield/core';
import { Failure, plainText, shift } from '@typedfield/core/internal';
import { editDate } from './edit-date.ts';
import { editMask } from './edit-mask.ts';
import { editCents, editNumber } from './edit-number.ts';
import { type Edit, type Edited, plainly, refuse } from './edit.ts';

export interface EditOptions extends Options {
  /** Digits come in from the right, as on a cash register: `1234` gives 12.34. */
  readonly centsFirst?: boolean | undefined;
}

/** Whether edits may be rewritten, which breaks the browser's own undo. */
export const rewritesEdits = ({ codec, definition }: Type): boolean =>
  !!(codec.mask ?? codec.layout ?? codec.pattern ?? codec.allows ?? (definition.options as TextOptions).case);

function editText(edit: Edit, { codec, definition }: Type): Edited {
  if (edit.kind === 'key' && codec.allows?.(edit.inserted) === false) return refuse(edit);
  const to = (definition.options as TextOptions).case;
  const fold = (text: string): string => (to === 'upper' ? text.toUpperCase() : to ? text.toLowerCase() : text);
  return plainly({ ...edit, inserted: fold(edit.inserted) });
}

/** What the box shows after an edit. This only helps with typing: the value always comes from parsing the result. */
export function applyEdit(type: Type, edit: Edit, options: EditOptions): Edited {
  const { codec } = type;
  if (codec.mask) return editMask(edit, codec.mask, options);

  const layout = codec.layout?.(options);
  if (layout?.places && options.centsFirst) {
    const exponent = -layout.places - layout.power;
    const write = (units: string): string => codec.show?.(shift(plainText(units), exponent), options) ?? '';
    return editCents(edit, layout, write) ?? refuse(edit);
  }
  if (layout) return editNumber(edit, layout);
  if (!codec.pattern) return editText(edit, type);

  const meaning = (text: string): string | undefined => {
    const value = type.readInput(text, 'text', options);
    return value instanceof Failure || value === null ? undefined : type.format(value, options);
  };
  const isWhole = edit.kind === 'paste' && edit.end - edit.start === edit.before.length && /\d{4}/.test(edit.inserted);
  const tidy = isWhole && type.definition.kind === 'date' && meaning(edit.inserted);
  if (tidy && meaning(tidy) === tidy) return { text: tidy, caret: tidy.length };
  return editDate(edit, codec.pattern(options), meaning);
}
