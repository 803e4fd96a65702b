import type { DateConventions } from '../locale/date-conventions.ts';
import { withoutEra } from './read-year.ts';
import { separator, type Vocabulary, type Word, wordAt } from './words.ts';

export interface NumberToken {
  readonly digits: string;
  /** The marks before the number, or `w` if a word stands before it. */
  readonly after: string;
  /** The part that a Chinese, Japanese or Korean unit names: `y`, `m`, `d`, or `H`, `M`, `S` in a time. */
  readonly unit?: string | undefined;
}

export type Token = NumberToken | Word;

export const isNumber = (token: Token | undefined): token is NumberToken => token !== undefined && 'digits' in token;

const isDigitAt = (text: string, at: number): boolean => text.charCodeAt(at) > 47 && text.charCodeAt(at) < 58;

// Before 曜 or 요 the same characters begin a weekday.
const unitMark = /^ ?(?:([年년])|([月월])|([日일号號])|([時时点點시])|(分|분)|(秒|초))(?![曜요])/;

// No date has more, and it keeps the cost of long nonsense low.
const mostTokens = 40;

/** Cuts folded text into numbers and known words. `undefined` if it holds anything else. */
export function tokenize(folded: string, conventions: DateConventions, more?: Vocabulary): Token[] | undefined {
  const text = withoutEra(folded, conventions);
  const tokens: Token[] = [];
  let after = '';
  for (let at = 0; at < text.length;) {
    let end = at;
    while (isDigitAt(text, end)) end++;
    const character = text.charAt(at);
    if (end === at && separator.test(character)) {
      if (after !== 'w') after += character;
      at++;
      continue;
    }
    const next = text.substring(end, end + 3);
    const unit = end > at && unitMark.exec(next);
    // Some month names start with a digit, such as the Mongolian `1-р сар`.
    const mayStartWord = end === at || (!unit && /^[^./:]\D/.test(next));
    const found = mayStartWord && wordAt(text, at, conventions, more);
    if (found) {
      tokens.push(found[1]);
      at += found[0].length;
      after = 'w';
      // Known words must not add up to an unknown one, as `h` and `st` would to the zone HST.
      if (!found[1].month && /^[a-z]{2}/.test(text.substring(at - 1, at + 1))) return undefined;
    } else if (end > at) {
      tokens.push({
        digits: text.slice(at, end),
        after,
        unit: unit ? ' ymdHMS'[unit.findLastIndex(Boolean)] : undefined,
      });
      at = unit ? end + unit[0].length : end;
      after = unit ? 'w' : '';
    } else return undefined;
    if (tokens.length > mostTokens) return undefined;
  }
  return tokens;
}
