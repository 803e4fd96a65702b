import type { Vocabulary } from './words.ts';

interface ClockWords {
  /** Words for the hour, which may stand before the minutes: `17u30`. */
  readonly hour?: string;
  /** Words that mean nothing. */
  readonly fillers?: string;
  /** Parts of the day, by their first and last hour, where Intl lacks the word or some of its hours. */
  readonly periods?: readonly (readonly [from: number, to: number, ...words: string[]])[];
}

// Model-written; no native speaker has checked them.
const byLanguage: Readonly<Record<string, ClockWords>> = {
  ar: {
    fillers: 'الساعة',
    periods: [
      [0, 11, 'صباحا'],
      [12, 23, 'مساء'],
      [18, 23, 'في المساء'],
      [20, 5, 'ليلا', 'في الليل'],
    ],
  },
  bn: { hour: 'টা টায়' },
  cs: { hour: 'hod hodin', fillers: 'v ve' },
  da: { fillers: 'kl klokken', periods: [[21, 5, 'om natten']] },
  de: {
    hour: 'uhr',
    periods: [
      [20, 5, 'nachts'],
      [3, 9, 'früh'],
      [0, 0, 'mitternacht'],
      [12, 12, 'mittag'],
    ],
  },
  en: {
    fillers: 'in oclock',
    periods: [
      [0, 11, 'a', 'morning'],
      [12, 23, 'p'],
      [12, 17, 'afternoon'],
      [17, 23, 'evening'],
      [20, 5, 'night', 'at night'],
    ],
  },
  es: {
    hour: 'horas',
    fillers: 'a la las',
    periods: [
      [0, 0, 'medianoche'],
      [12, 12, 'mediodía'],
    ],
  },
  fi: { fillers: 'klo kello' },
  fr: {
    hour: 'heure heures',
    periods: [
      [13, 23, 'du soir'],
      [0, 0, 'minuit'],
    ],
  },
  hi: {
    fillers: 'बजे के को में',
    periods: [
      [12, 23, 'अपराह्न'],
      [0, 11, 'पूर्वाह्न'],
    ],
  },
  hu: { hour: 'óra órakor' },
  id: { fillers: 'jam pukul' },
  it: {
    fillers: 'ore alle le',
    periods: [
      [4, 11, 'del mattino', 'di mattino', 'della mattina'],
      [20, 5, 'di notte'],
      [0, 0, 'mezzanotte'],
    ],
  },
  ja: { periods: [[22, 4, '深夜']] },
  ko: {
    periods: [
      [0, 6, '새벽'],
      [5, 10, '아침'],
      [11, 16, '낮'],
    ],
  },
  nb: { fillers: 'kl klokka klokken' },
  nl: {
    hour: 'u uur',
    periods: [
      [4, 11, "'s morgens"],
      [22, 5, "'s nachts"],
      [0, 0, 'middernacht'],
    ],
  },
  no: { fillers: 'kl klokka klokken' },
  pl: { fillers: 'o godz godzina godzinie' },
  pt: { hour: 'hora horas hs', fillers: 'às', periods: [[0, 0, 'meia-noite']] },
  ro: { fillers: 'la ora' },
  ru: { hour: 'ч час часа часов', periods: [[0, 0, 'полночь']] },
  sv: { fillers: 'kl klockan', periods: [[22, 5, 'på natten']] },
  th: { hour: 'น นาฬิกา' },
  tr: { fillers: 'saat', periods: [[12, 13, 'öğlen']] },
  uk: { hour: 'год' },
  vi: { hour: 'giờ g', fillers: 'lúc' },
  zh: {
    fillers: '钟 鐘 整',
    periods: [
      [5, 10, '早', '早上', '早晨'],
      [18, 23, '晚'],
      [17, 19, '傍晚'],
    ],
  },
};

/** The words that only a time of day has. Fields for dates alone do without them. */
export const clockWords: Vocabulary = (add, { language = 'en', timePattern, timeWithSecondsPattern }) => {
  const { hour = '', fillers = '', periods = [] } = byLanguage[language] ?? {};
  const ownMarks =
    `${timePattern} ${timeWithSecondsPattern}`.match(/(?:\\.|[^\0-~])+/g)?.map((mark) => mark.replaceAll('\\', '')) ??
    [];
  add([...`${hour} h hr hrs hs`.split(' '), ...ownMarks], (word) => {
    word.filler ??= 'time';
    word.joins = true;
  });
  add(`${fillers} @`.split(' '), (word) => (word.filler ??= 'time'));
  add(['m', 'min', 'мин', 'минут', 'perc', 'phút'], (word) => (word.unit = 'M'));
  add(['s'], (word) => (word.unit = 'S'));
  add(['半', '반'], (word) => (word.half = true));
  for (const [from, to, ...names] of [...periods, [12, 12, 'noon', 'midday'], [0, 0, 'midnight']] as const) {
    const hours = Array.from({ length: ((to - from + 24) % 24) + 1 }, (_, index) => (from + index) % 24);
    add(names, (word) => (word.hours = [...(word.hours ?? []), ...hours]));
  }
};
