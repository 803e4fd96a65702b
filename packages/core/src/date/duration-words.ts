import { fold } from './words.ts';

// Lengths are whole nanoseconds, so that `0.1h` is exact.
export const second = 1_000_000_000n;
export const minute = 60n * second;
export const hour = 60n * minute;
export const day = 24n * hour;
export const week = 7n * day;

const lengths = { week, day, hour, minute, second, millisecond: second / 1000n };

/** The spellings of each unit, in the order of `lengths`. */
type Spellings = readonly string[];

const english: Spellings = [
  'w wk wks week weeks',
  'd day days',
  'h hr hrs hour hours',
  'm min mins minute minutes',
  's sec secs second seconds',
  'ms millisecond milliseconds',
];

// What Intl lacks. Model-written; no native speaker has checked them.
const byLanguage: Readonly<Record<string, Spellings>> = {
  de: ['', 'tagen'],
  es: ['', '', 'hs'],
  fr: ['', '', '', 'mn'],
  hi: ['हफ़्ते', '', 'घं', 'मि', 'सेकेंड'],
  ja: ['', '日間', '', '分間', '秒間'],
  nl: ['', '', 'u uren'],
  zh: ['星期 个星期', '日', '时 時 个小时 個小時', '分'],
};

export interface DurationWords {
  /** The lengths that each word may mean. */
  readonly units: ReadonlyMap<string, readonly bigint[]>;
  /** The locale's word for "and". */
  readonly and: string;
}

function intlWords(tag: string, unit: string, unitDisplay: 'long' | 'short' | 'narrow'): string[] {
  const format = new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay });
  const parts = [1, 2, 5, 11, 1.5].flatMap((count) => format.formatToParts(count));
  return parts.filter(({ type }) => type === 'unit').map(({ value }) => fold(value).replace(/\.$/, ''));
}

/** Each word with the lengths of the units that have it. */
function collect(wordsOf: (unit: string, index: number) => readonly string[]): Map<string, bigint[]> {
  const words = new Map<string, bigint[]>();
  Object.entries(lengths).forEach(([unit, length], index) => {
    for (const word of new Set(wordsOf(unit, index))) if (word) words.set(word, [...(words.get(word) ?? []), length]);
  });
  return words;
}

export function durationWords(tag = 'en'): DurationWords {
  const listed = (spellings: Spellings | undefined, index: number): string[] =>
    fold(spellings?.[index] ?? '').split(' ');
  const more = byLanguage[tag.split('-')[0] ?? ''];
  const own = collect((unit, index) => [
    ...intlWords(tag, unit, 'long'),
    ...intlWords(tag, unit, 'short'),
    ...listed(more, index),
  ]);
  const narrow = collect((unit) => intlWords(tag, unit, 'narrow'));
  const borrowed = collect((_, index) => listed(english, index));

  // People shorten a name as they like, but `me` or `mes` may begin the word for months.
  const unfixed = ['month', 'year', 'millisecond'].flatMap((unit) => intlWords(tag, unit, 'long'));
  const starts = collect((unit) =>
    intlWords(tag, unit, 'long')
      .flatMap((name) => [...name].map((_, end) => name.slice(0, end + 3)))
      .filter((start) => !unfixed.some((name) => name.startsWith(start))),
  );
  // The Turkish `2s` is two hours, and an English two seconds.
  const initials = collect((unit) =>
    unit === 'millisecond' ? [] : intlWords(tag, unit, 'long').map((name) => name.charAt(0)),
  );
  for (const [word, meanings] of borrowed) {
    const begun = initials.get(word) ?? [];
    // The German `s` begins both Stunde and Sekunde, and is the second as in English.
    const ownMeanings = narrow.get(word) ?? (begun.some((length) => meanings.includes(length)) ? [] : begun);
    borrowed.set(word, [...new Set([...meanings, ...ownMeanings])]);
  }

  const [, and] = new Intl.ListFormat(tag).formatToParts(['1', '2']);
  return { units: new Map([...starts, ...narrow, ...borrowed, ...own]), and: fold(and?.value ?? '').trim() };
}
