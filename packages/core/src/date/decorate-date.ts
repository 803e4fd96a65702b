import { alignCells } from '../editor/cells.ts';
import type { Decoration } from '../editor/decoration.ts';
import { plainText } from '../locale/plain-text.ts';

const highest: Record<string, number> = { dd: 31, MM: 12 };

/** The three fields of a pattern with the two separators between them, if digits alone can fill it. */
export const digitSteps = (pattern: string): string[] | undefined =>
  /^(dd|MM|yyyy)(\W+)(dd|MM)(\W+)(dd|MM|yyyy)/.exec(pattern)?.slice(1);

/** Digits with the separators between them, and the one that is due next. `undefined` if they cannot be such a date. */
function separate(digits: string, steps: readonly string[]): { text: string; next: string } | undefined {
  const rest = [...digits];
  let text = '';
  let at = 0;
  for (; rest.length > 0; at += 2) {
    const field = steps[at];
    const part = rest.splice(0, field?.length).join('');
    if (!field || Number(plainText(part)) > (highest[field] ?? Infinity)) return undefined;
    text += (steps[at - 1] ?? '') + part;
  }
  return { text, next: steps[at - 1] ?? '' };
}

/** All eight digits of a date get the separators that they lack, and a space before the time. */
function wholeDate(typed: string, steps: readonly string[], hasTime: boolean): string | undefined {
  const [, date, rest = ''] = /^((?:\P{Nd}*\p{Nd}){8})(.*)$/su.exec(typed) ?? [];
  const separated = date && separate(date.replace(/\P{Nd}/gu, ''), steps);
  if (!separated) return undefined;
  if (!/^\p{Nd}/u.test(rest)) return separated.text + rest;
  return hasTime ? `${separated.text} ${rest}` : undefined;
}

/** Fewer digits are separated only up to the first mark that the person typed: `01/2024` is not the 20th of January. */
function dateSoFar(typed: string, steps: readonly string[]): string | undefined {
  const [, digits = '', rest = ''] = /^(\p{Nd}*)(.*)$/su.exec(typed) ?? [];
  const separated = separate(digits, steps);
  // German `2012` and a dash is the start of an ISO date.
  const goesOn = rest === '' || separated?.next.includes(plainText(rest.charAt(0)));
  return separated && goesOn ? separated.text + rest : undefined;
}

/** Adds separators to digits typed at the end. Each comes with the digit after it, so a typed one is never doubled. */
export function dateDecoration(pattern: string): Decoration {
  const steps = digitSteps(pattern);
  const hasTime = /h/i.test(pattern);
  return {
    // The marks of a formatted date say where each part ends, so they count as typed.
    undecorate: (text) => text,
    follows: ({ before, after, cause }) => after === '' && cause !== 'delete' && (cause !== 'paste' || before !== ''),
    formats: ({ before, inserted, after }) => before + after === '' && /\d{4}/.test(inserted) && !hasTime,
    decorate(typed) {
      const texts = steps ? [wholeDate(typed, steps, hasTime), dateSoFar(typed, steps)] : [];
      return texts.map((text) => (text === undefined ? text : alignCells(typed, text))).find(Boolean);
    },
  };
}
