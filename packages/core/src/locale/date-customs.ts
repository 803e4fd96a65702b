// What people do with dates that Intl does not know. The words are model-written; no native speaker has checked them.

/** The years that people may mean in their region's other calendar, and what makes them Gregorian if only that differs. */
export interface OtherYears {
  readonly from: number;
  readonly to: number;
  readonly add?: number;
}

const littleWords: Readonly<Record<string, string>> = {
  be: 'года',
  bn: 'লা রা ঠা ই শে',
  ca: 'el del',
  cs: 'dne',
  da: 'den d',
  de: 'am den dem',
  es: 'el del',
  fr: 'le',
  hr: 'godine',
  id: 'tanggal tgl',
  it: 'il l del',
  ja: 'の',
  nb: 'den',
  nl: 'op e de ste',
  no: 'den',
  pl: 'dnia r roku',
  pt: 'em dia',
  ru: 'года год',
  sr: 'godine године',
  sv: 'den',
  uk: 'року',
  vi: 'ngày năm',
};

/** Words that stand around the parts of a date and mean nothing. */
export const littleWordsOf = (language: string): string => littleWords[language] ?? '';

export function otherYearsOf({ language, region = '' }: Intl.Locale): OtherYears | undefined {
  if (region === 'TW') return { from: 1, to: 199, add: 1911 };
  if (region === 'JP') return { from: 1, to: 11, add: 2018 };
  if (region === 'ET') return { from: 2016, to: 2022 };
  if (region === 'NP') return { from: 2060, to: 2099 };
  if (region === 'IL') return { from: 5700, to: 5899 };
  if (/TH|LA|KH|MM/.test(region)) return { from: 2400, to: 2699, add: -543 };
  // The Islamic, the Persian and the Bengali calendar are in the same centuries.
  return language === 'ar' || /SA|AE|IR|AF|PK|BD|MY|ID/.test(region) ? { from: 1300, to: 1499 } : undefined;
}
