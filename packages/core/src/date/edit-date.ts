import { plainText } from '../locale/plain-text.ts';
import { type Edit, type Edited, isDigit, plainly } from '../type/edit.ts';

const highest: Record<string, number> = { dd: 31, MM: 12 };

/** Digits with the pattern's separators between them. `undefined` if they cannot be a date in that order. */
function separate(digits: readonly string[], steps: readonly string[]): string | undefined {
  const rest = [...digits];
  let text = '';
  for (let at = 0; rest.length > 0; at += 2) {
    const field = steps[at];
    const part = rest.splice(0, field?.length).join('');
    if (!field || +plainText(part) > (highest[field] ?? Infinity)) return undefined;
    text += (steps[at - 1] ?? '') + part;
  }
  return text;
}

/**
 * Adds separators to digits typed at the end. Each comes with the digit after it, so a typed one is never doubled.
 * A whole date that is pasted is written anew. `meaning` gives the tidy form of a text, or `undefined`.
 */
export function editDate(edit: Edit, pattern: string, meaning: (text: string) => string | undefined): Edited {
  const { before, start, inserted, kind, verbatim } = edit;
  const plain = plainly(edit);
  const ending = (text: string, typed?: boolean): Edited => ({ text, caret: text.length, verbatim: typed });
  const isWhole = kind === 'paste' && plain.text === inserted && /\d{4}/.test(inserted) && !/h/i.test(pattern);
  const tidy = isWhole && meaning(inserted);
  if (tidy && meaning(tidy) === tidy) return ending(tidy);

  const steps = /^(dd|MM|yyyy)(\W+)(dd|MM)(\W+)(dd|MM|yyyy)/.exec(pattern)?.slice(1);
  const digits: string[] = before.match(/\p{Nd}/gu) ?? [];
  if (!steps || kind !== 'key' || start < before.length || before !== separate(digits, steps)) return plain;

  const bare = digits.join('') + inserted;
  if (!isDigit(inserted)) {
    // German `20.12` and a dash was the start of an ISO date after all.
    return digits.length === 4 && !verbatim && !steps[3]?.includes(inserted) ? ending(bare, true) : plain;
  }
  if (digits.length === 8) return /h/i.test(pattern) ? ending(`${before} ${inserted}`) : plain;
  const separated = separate([...digits, inserted], steps);
  const own = digits.length === 7 && meaning(bare);
  if (separated && (!own || own === meaning(separated))) return ending(separated, verbatim);
  return verbatim && before !== digits.join('') ? plain : ending(bare);
}
