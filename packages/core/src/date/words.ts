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
  /** The word means nothing. One that belongs to a time, such as `at`, cannot stand in a date. */
  filler?: 'date' | 'time';
  /** `AD`: the year is Gregorian, whatever other calendar the region has. */
  isCommonEra?: boolean;
  /** It may stand between the numbers of a time, as `h` does. */
  joins?: boolean;
  /** It says that the number before it is the minutes or the seconds. */
  unit?: 'M' | 'S';
  /** Half past the hour before it. */
  half?: boolean;
}

type AddWords = (names: readonly string[], define: (word: Word) => void) => void;

/** Adds words to those that every date field knows. */
export type Vocabulary = (add: AddWords, conventions: DateConventions) => void;

export const separator = /[\s.,/:()'،٫、。-]/;

const englishMonths = 'january february march april may june july august september october november december';
const englishWeekdays = 'sunday monday tuesday wednesday thursday friday saturday';

/** Lower case without accents, so that `AOUT` finds `août`. */
export function fold(text: string, digits?: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return plainText(text, digits)
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, '')
    .normalize()
    .toLowerCase()
    .replace(/ı/g, 'i')
    .replace(/ς/g, 'σ');
}

function collectWords(conventions: DateConventions, more?: Vocabulary): Map<string, Word> {
  const words = new Map<string, Word>();
  function add(names: readonly string[], define: (word: Word) => void): void {
    for (const name of names) {
      const key = fold(name, conventions.digits).replace(/^[\s.,'-]+|[\s.,-]+$/g, '');
      if (!/[^\d\s.]/.test(key)) continue;
      for (const spelling of [key, key.replace(/ /g, ''), key.replace(/[. ]/g, '')]) {
        const word = words.get(spelling) ?? {};
        define(word);
        words.set(spelling, word);
      }
    }
  }
  // A name that two months share gets month 0, which is never a date.
  const addMonth = (names: readonly string[], month: number, persian?: boolean): void =>
    add(names, (word) => Object.assign(word, { month: (word.month ?? month) === month ? month : 0, persian }));
  const addWeekday = (names: readonly string[], day: number): void =>
    add(names, (word) => (word.weekdays ??= []).push(day));
  const addHour = (names: readonly string[], hour: number): void =>
    add(names, (word) => (word.hours ??= []).push(hour));
  const addFillers = (texts: readonly string[], filler: Word['filler']): void =>
    add(
      // These also name weekdays, and as a part's unit they are read with its number.
      texts.flatMap((text) => fold(text).split(separator)).filter((text) => !/^[月日월일]$/.test(text)),
      (word) => (word.filler ??= filler),
    );

  conventions.months.forEach((names, index) => addMonth(names, index + 1));
  conventions.persianMonths.forEach((names, index) => addMonth(names, index + 1, true));
  conventions.weekdays.forEach(addWeekday);
  conventions.dayPeriods.forEach(addHour);
  addFillers([...conventions.fillers, 'st nd rd th of on the er ad º °'], 'date');
  addFillers([...conventions.timeFillers, 'at t h o clock'], 'time');
  add(['ad'], (word) => (word.isCommonEra = true));
  more?.(add, conventions);

  // English reads everywhere, but the locale's own meaning of a word comes first.
  const own = new Set([...words].filter(([, word]) => word.month !== undefined || word.hours).map(([key]) => key));
  const unused = (...names: string[]): string[] => names.filter((name) => !own.has(name));
  englishMonths.split(' ').forEach((name, index) => addMonth(unused(name), index + 1));
  englishWeekdays.split(' ').forEach((name, day) => addWeekday(unused(name), day));
  for (let hour = 0; hour < 24; hour++) {
    const half = hour < 12 ? 'a' : 'p';
    // Some versions of Intl write AM and PM for Korean, and lack its own words.
    addHour(unused(`${half}m`, `${half}.m`, `${half}. m`, hour < 12 ? '오전' : '오후'), hour);
  }

  // People shorten names as they like: `Sep`, `Febr`, `Thurs`. In Finnish `mar` begins two months, and so is neither.
  for (const [name, { month, persian, weekdays = [] }] of structuredClone(words)) {
    const starts = /^[\p{L}\p{M}]+$/u.test(name) ? [...name].map((_, end) => name.slice(0, end)).slice(3) : [];
    const free = unused(...starts).filter((start) => !words.get(start)?.filler);
    if (month) addMonth(free, month, persian);
    for (const day of weekdays) addWeekday(free, day);
  }
  return words;
}

type Dictionary = [string, Word][];

/** For each locale: the dictionary without further words, and the one with them. */
const dictionaries = /* @__PURE__ */ new WeakMap<DateConventions, Dictionary[]>();

/** The longest word of the locale that the text has at this position. */
export function wordAt(
  text: string,
  at: number,
  conventions: DateConventions,
  more?: Vocabulary,
): [string, Word] | undefined {
  const both = dictionaries.get(conventions) ?? [];
  dictionaries.set(conventions, both);
  const dictionary = (both[more ? 1 : 0] ??= [...collectWords(conventions, more)].sort(
    ([first], [second]) => second.length - first.length,
  ));
  // A name such as `thg 1` must not take the first digit of 12.
  return dictionary.find(
    ([key]) => text.startsWith(key, at) && !/\d\d/.test(text.substring(at + key.length - 1, at + key.length + 1)),
  );
}
