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
}

export const separator = /[\s.,/:()'،٫、。-]/;

const englishMonths = 'january february march april may june july august september october november december';
const englishWeekdays = 'sunday monday tuesday wednesday thursday friday saturday';

/** Lower case without accents, so that `AOUT` finds `août`. */
export function fold(text: string, digits?: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return plainText(text, digits)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase()
    .replace(/ı/g, 'i')
    .replace(/ς/g, 'σ');
}

function collectWords(conventions: DateConventions): Map<string, Word> {
  const words = new Map<string, Word>();
  function add(names: readonly string[], define: (word: Word) => void): void {
    for (const name of names) {
      const key = fold(name, conventions.digits).replace(/^[\s.,-]+|[\s.,-]+$/g, '');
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
  addFillers([...conventions.fillers, 'st nd rd th of the er º °'], 'date');
  addFillers([...conventions.timeFillers, 'at t h o clock'], 'time');

  // English reads everywhere, but the locale's own meaning of a word comes first.
  const own = new Set([...words].filter(([, word]) => word.month !== undefined || word.hours).map(([key]) => key));
  const unused = (...names: string[]): string[] => names.filter((name) => !own.has(name));
  englishMonths.split(' ').forEach((name, index) => addMonth(unused(name, name.slice(0, 3)), index + 1));
  englishWeekdays.split(' ').forEach((name, day) => addWeekday(unused(name, name.slice(0, 3)), day));
  for (let hour = 0; hour < 24; hour++) {
    const half = hour < 12 ? 'a' : 'p';
    // Some versions of Intl write AM and PM for Korean, and lack its own words.
    addHour(unused(`${half}m`, `${half}.m`, `${half}. m`, hour < 12 ? '오전' : '오후'), hour);
  }
  return words;
}

/** People shorten names as they like: `Sept`, `Febr`, `Thurs`. Four letters or more count if they begin one name only. */
function shortenings(words: Map<string, Word>): [string, Word][] {
  const found = new Map<string, Word>();
  const meaning = (word: Word): string => `${word.month} ${word.weekdays?.[0]}`;
  for (const [name, word] of words) {
    if (!(word.month || word.weekdays) || !/^[a-zа-я]+$/.test(name)) continue;
    for (let length = 4; length < name.length; length++) {
      const start = name.slice(0, length);
      found.set(start, meaning(found.get(start) ?? word) === meaning(word) ? word : {});
    }
  }
  return [...found].filter(([start, word]) => (word.month || word.weekdays) && !words.has(start));
}

const dictionaries = /* @__PURE__ */ new WeakMap<DateConventions, [string, Word][]>();

/** The longest word of the locale that the text has at this position. */
export function wordAt(text: string, at: number, conventions: DateConventions): [string, Word] | undefined {
  let dictionary = dictionaries.get(conventions);
  if (!dictionary) {
    const words = collectWords(conventions);
    dictionary = [...words, ...shortenings(words)].sort(([first], [second]) => second.length - first.length);
    dictionaries.set(conventions, dictionary);
  }
  // A name such as `thg 1` must not take the first digit of 12.
  return dictionary.find(
    ([key]) => text.startsWith(key, at) && !/\d\d/.test(text.substring(at + key.length - 1, at + key.length + 1)),
  );
}
