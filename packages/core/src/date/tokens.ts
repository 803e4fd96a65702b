import type { DateConventions } from '../locale/date-conventions.ts';
import { plainText } from '../locale/plain-text.ts';

/** What a word can mean. Spanish `mar` is both a month and a weekday. */
export interface Word {
  month?: number;
  persian?: boolean;
  /** From 0 for Sunday. */
  weekdays?: number[];
  /** The hours of the day that the word covers. */
  hours?: number[];
  filler?: boolean;
}

export interface NumberToken {
  readonly digits: string;
  /** The marks before the number, or `w` if a word stands before it. */
  readonly after: string;
}

export type Token = NumberToken | Word;

export const isNumber = (token: Token | undefined): token is NumberToken => token !== undefined && 'digits' in token;

const separator = /[\s.,/:()'،٫、。-]/;
const englishMonths = 'january february march april may june july august september october november december';
const englishWeekdays = 'sunday monday tuesday wednesday thursday friday saturday';
const commonFillers = "st nd rd th of the at t h er o'clock º °";

/** Lower case without accents, so that `AOUT` finds `août`. */
export const fold = (text: string, digits?: string): string =>
  (/[^ -~]/.test(text)
    ? plainText(text, digits)
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/ı/g, 'i')
    : text
  )
    .toLowerCase()
    .replace(/ς/g, 'σ');

const withoutEdges = (name: string): string => name.replace(/^[\s.,-]+|[\s.,-]+$/g, '');

function collectWords(conventions: DateConventions): Map<string, Word> {
  const words = new Map<string, Word>();
  function add(names: readonly string[], define: (word: Word) => void): void {
    for (const name of names) {
      const key = withoutEdges(fold(name, conventions.digits));
      if (!/[^\d\s.]/.test(key)) continue;
      for (const spelling of [key, key.replace(/ /g, ''), key.replace(/[. ]/g, '')]) {
        const word = words.get(spelling) ?? {};
        define(word);
        words.set(spelling, word);
      }
    }
  }
  // A name that two months share gets month 0, which is never a date.
  const addMonths = (months: DateConventions['months'], persian: boolean): void =>
    months.forEach((names, index) =>
      add(names, (word) =>
        Object.assign(word, { month: (word.month ?? index + 1) === index + 1 ? index + 1 : 0, persian }),
      ),
    );
  const addWeekday = (names: readonly string[], day: number): void =>
    add(names, (word) => (word.weekdays ??= []).push(day));
  const addHour = (names: readonly string[], hour: number): void =>
    add(names, (word) => (word.hours ??= []).push(hour));

  addMonths(conventions.months, false);
  addMonths(conventions.persianMonths, true);
  conventions.weekdays.forEach(addWeekday);
  conventions.dayPeriods.forEach(addHour);
  add(
    conventions.fillers.flatMap((filler) => fold(filler).split(separator)),
    (word) => (word.filler = true),
  );

  // English reads everywhere, but the locale's own meaning of a word comes first.
  const own = new Set([...words].filter(([, word]) => word.month !== undefined || word.hours).map(([key]) => key));
  const unused = (...names: string[]): string[] => names.filter((name) => !own.has(name));
  englishMonths.split(' ').forEach((name, index) => {
    add(unused(name, name.slice(0, 3), name.slice(0, index === 8 ? 4 : 3)), (word) => (word.month = index + 1));
  });
  englishWeekdays.split(' ').forEach((name, day) => addWeekday(unused(name, name.slice(0, 3)), day));
  for (let hour = 0; hour < 24; hour++)
    addHour(hour < 12 ? unused('am', 'a.m', 'a. m') : unused('pm', 'p.m', 'p. m'), hour);
  add(commonFillers.split(' '), (word) => (word.filler = true));
  return words;
}

const dictionaries = /* @__PURE__ */ new WeakMap<DateConventions, [string, Word][]>();

/** The longest word of the locale that the text has at this position. */
export function wordAt(text: string, at: number, conventions: DateConventions): [string, Word] | undefined {
  let words = dictionaries.get(conventions);
  if (!words) {
    words = [...collectWords(conventions)].sort(([first], [second]) => second.length - first.length);
    dictionaries.set(conventions, words);
  }
  // A name such as `thg 1` must not take the first digit of 12.
  return words.find(
    ([key]) => text.startsWith(key, at) && !/\d\d/.test(text.substring(at + key.length - 1, at + key.length + 1)),
  );
}

const isDigitAt = (text: string, at: number): boolean => text.charCodeAt(at) > 47 && text.charCodeAt(at) < 58;

// No date has more, and it keeps the cost of long nonsense low.
const mostTokens = 40;

/** Cuts folded text into numbers and known words. `undefined` if it holds anything else. */
export function tokenize(text: string, conventions: DateConventions): Token[] | undefined {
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
    // Some month names start with a digit, such as the Mongolian `1-р сар`.
    const mayStartWord =
      end === at || /[^\d\s./:]\D/.test(text.substring(end, end + 2)) || /^ \D/.test(text.substring(end, end + 2));
    const found = mayStartWord && wordAt(text, at, conventions);
    if (found) {
      tokens.push(found[1]);
      at += found[0].length;
      after = 'w';
    } else if (end > at) {
      tokens.push({ digits: text.slice(at, end), after });
      at = end;
      after = '';
    } else return undefined;
    if (tokens.length > mostTokens) return undefined;
  }
  return tokens;
}
