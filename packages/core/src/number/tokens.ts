import type { Multipliers } from './multipliers.ts';
import type { NumberConventions } from '../locale/number-conventions.ts';
import { plainText } from '../locale/plain-text.ts';

/** `digits` come with their marks, a `unit` is the field's own, and a `symbol` is any other single character. */
export interface Token {
  readonly kind: 'digits' | 'exponent' | 'multiplier' | 'unit' | 'symbol';
  text: string;
}

/** A number's tokens: from its first digit to its last digit or multiplier, and those on either side. */
export interface NumberParts {
  readonly before: readonly Token[];
  readonly amount: readonly Token[];
  readonly after: readonly Token[];
}

/** The Arabic decimal mark has no other meaning, so it also stands for any locale's unusual one. */
export const sureDecimal = '٫';
/** Likewise for spaces and all other marks that can only group. */
export const sureGroup = "'";

/** The locale's marks as they stand in a `digits` token. */
export const marksOf = ({ decimal, group }: NumberConventions): [decimal: string, group: string] => [
  '.,'.includes(decimal) ? decimal : sureDecimal,
  '.,'.includes(group) ? group : sureGroup,
];

// Units are matched in any case, but `MW` is a billion times `mW`.
const foldCase = (text: string): string => text.replace(/[^M]+|M(?!\p{L})/gu, (run) => run.toLowerCase());

/** The field's units in their usual spellings, and the multipliers, the longest first. */
function wordsOf({ units }: NumberConventions, multipliers: Multipliers): Token[] {
  const spellings = units.flatMap((unit) => [unit, plainText(unit), plainText(unit).replace(/ |\.$/g, '')]);
  return [
    ...spellings.map((text): Token => ({ kind: 'unit', text: foldCase(text.trim()) })),
    ...Object.keys(multipliers).map((text): Token => ({ kind: 'multiplier', text })),
  ].sort((first, second) => second.text.length - first.text.length);
}

function tokenAt(text: string, followsDigits: boolean): Token {
  const [token = '', digits, exponent] =
    (followsDigits ? /^((?:[\d.,٫]|[ '٬]\d\d)\d*)|^(e[+-]?\d+)|^[^]/ : /^([.,٫]?\d+)|^[^]/).exec(text) ?? [];
  if (digits) return { kind: 'digits', text: digits.replace(/[ ٬]/, sureGroup) };
  return { kind: exponent ? 'exponent' : 'symbol', text: token };
}

// No number has more, and it keeps the cost of long nonsense low.
const mostTokens = 99;

function tokenize(text: string, words: Token[]): Token[] {
  const tokens: Token[] = [];
  while (text) {
    const last = tokens.at(-1);
    const token =
      words.find((word) => word.text && text.startsWith(word.text)) ?? tokenAt(text, last?.kind === 'digits');
    text = text.slice(token.text.length);
    // A text may have several units, as in `$5 USD`, but each only once.
    if (token.kind === 'unit') words = words.filter((word) => word.text !== token.text);
    if (token.text[0] === '.' && /\p{L}$/u.test(last?.text ?? '')) {
      // The point closes an abbreviation. In `USD.50` it could also begin the number.
      if (token.kind === 'digits') return [];
    } else if (token.kind === 'digits' && last?.kind === 'digits') last.text += token.text;
    else if (tokens.push(token) > mostTokens) return [];
  }
  return tokens;
}

export function splitNumber(text: string, conventions: NumberConventions, multipliers: Multipliers = {}): NumberParts {
  const [decimal, group] = marksOf(conventions);
  // Only between digits, since Cape Verde's decimal mark is `$`.
  const marked = text.replace(/(?<=\d)\S(?=\d)/g, (mark) => {
    if (mark === conventions.decimal) return decimal;
    return mark === conventions.group ? group : mark;
  });
  const tokens = tokenize(foldCase(marked), wordsOf(conventions, multipliers));
  const isAmount = ({ kind }: Token): boolean => kind !== 'unit' && kind !== 'symbol';
  const start = tokens.findIndex(isAmount);
  const end = tokens.findLastIndex(isAmount) + 1;
  return { before: tokens.slice(0, start), amount: tokens.slice(start, end), after: tokens.slice(end) };
}

/** The text of the tokens without the units. */
export const symbolsOf = (tokens: readonly Token[]): string =>
  tokens.map(({ kind, text }) => (kind === 'unit' ? '' : text)).join('');
