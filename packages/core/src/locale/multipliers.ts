import { cached, type Locale } from './locale.ts';
import { plainText } from './plain-text.ts';

/** Words such as `million` and `万`, in lower case, each with its power of ten. */
export type Multipliers = Readonly<Record<string, number>>;

/** Those that mean the same in every locale. */
export const commonMultipliers: Multipliers = {
  k: 3,
  m: 6,
  千: 3,
  万: 4,
  萬: 4,
  만: 4,
  億: 8,
  亿: 8,
  lakh: 5,
  crore: 7,
};

function describe(tag?: string): Multipliers {
  const words: Record<string, number> = {};
  for (const compactDisplay of tag ? (['short', 'long'] as const) : []) {
    const format = new Intl.NumberFormat(tag, { notation: 'compact', compactDisplay, numberingSystem: 'latn' });
    for (let power = 3; power <= 12; power++) {
      for (const count of [1, 2, 5]) {
        const [, word] = /^\d ?(\D+?)\.?$/.exec(plainText(format.format(count * 10 ** power))) ?? [];
        // The reader keeps the case of an M.
        for (const key of word ? [word.toLowerCase(), word.toLowerCase().replace(/^m(?=.)/, 'M')] : []) {
          // Intl gives some words two powers. Those get 0, and are not read.
          words[key] = (words[key] ?? power) === power ? power : 0;
        }
      }
    }
  }
  return { ...commonMultipliers, 百: 2, 백: 2, lakhs: 5, crores: 7, ...words };
}

/** The common multipliers and the locale's own. */
export const multipliersOf = (locale: Locale | undefined): Multipliers =>
  (typeof locale === 'object' && locale?.multipliers) || cached('multipliers', locale, describe);
