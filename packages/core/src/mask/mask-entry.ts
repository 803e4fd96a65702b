import type { Decoration, TypedEdit } from '../editor/decoration.ts';
import { plainKey } from '../locale/plain-text.ts';
import type { KindEntry } from '../type/entry.ts';
import type { Options } from '../type/options.ts';
import type { Mask, MaskOptions } from './mask.ts';

// Without these, `3/31` would run together as 33/1, and `+1 415` would lose what says that it is no area code.
const separator = /[-\s./():+,]/;

function maskDecoration(mask: Mask, { direction }: MaskOptions, options: Options): Decoration {
  /** A key is turned away if the next slot takes no such character. One that has no slot left stays, with its issue. */
  function refuses({ before, inserted }: TypedEdit): boolean {
    const filled = mask.read(before, options);
    if (!filled || separator.test(plainKey(inserted)) || mask.read(before + inserted, options)) return false;
    return !filled.isFull || !/[\p{L}\p{N}]/u.test(inserted);
  }
  return {
    refuses,
    fillsFromRight: direction === 'rtl',
    undecorate: (text) => mask.read(text, options)?.characters.join('') ?? text,
    decorate(typed) {
      const filled = mask.read(typed, options);
      return filled?.characters.length ? filled.cells() : undefined;
    },
  };
}

/** How a masked text is entered. */
export const maskEntry = (mask: Mask, settings: MaskOptions): KindEntry => ({
  spellCheck: false,
  dir: 'ltr',
  inputMode: mask.digitsOnly ? 'numeric' : 'text',
  autoCapitalize: settings.case === 'upper' ? 'characters' : 'none',
  placeholder: mask.outline,
  decoration: (options) => maskDecoration(mask, settings, options),
});
