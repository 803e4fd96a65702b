import { addedCells, typedCells } from '../editor/cells.ts';
import type { Decoration } from '../editor/decoration.ts';
import { plainText, withDigits } from '../locale/plain-text.ts';
import { bareNumber, groupedCells, withUnits } from './decorate-number.ts';
import type { NumberLayout } from './number-codec.ts';

/** Entry as on a cash register: digits come in from the right, and the minus key changes the sign. */
export function centsDecoration(layout: NumberLayout): Decoration {
  const places = layout.places ?? 0;
  const isKeyed = (text: string): boolean => /^[-\d]*$/.test(plainText(text, layout.digits));
  return {
    setsScale: true,
    fillsFromRight: true,
    undecorate: (text) => bareNumber(text, layout).replace(layout.decimal, ''),
    refuses: ({ before, inserted, after }) => isKeyed(before + after) && !isKeyed(inserted),
    // A pasted amount has its own decimal mark, or none: `1234` from a spreadsheet is not 12.34.
    follows: ({ before, inserted, after, cause }) =>
      isKeyed(before + inserted + after) && (cause !== 'paste' || /\p{Nd}/u.test(before + after)),
    formats: () => true,
    decorate(typed, { isDeleting }) {
      const keys = plainText(typed, layout.digits);
      const digits = keys.replaceAll('-', '');
      if (!isKeyed(typed)) return undefined;
      const isNegative = (keys.length - digits.length) % 2 === 1;
      const significant = digits.replace(/^0+/, '');
      // Zero has no sign, so a minus waits alone for its first digit.
      if (!significant && isNegative) return typedCells('-');
      if (!significant && (isDeleting || !digits)) return [];
      const padded = significant.padStart(places + 1, '0');
      const whole = groupedCells(withDigits(padded.slice(0, -places), layout.digits), layout);
      const fraction = typedCells(withDigits(padded.slice(-places), layout.digits));
      return withUnits([...whole, ...addedCells(layout.decimal), ...fraction], isNegative, layout);
    },
  };
}
