import type { DateConventions } from '../locale/date-conventions.ts';
import { type Calendar, fromGregorian } from './calendar.ts';

export function fullYear(digits: string, calendar: Calendar, twoDigitYearMax: number): number {
  if (digits.length !== 2) return +digits;
  const last = fromGregorian({ year: twoDigitYearMax, month: 7, day: 1 }, calendar).year;
  return last - ((last - +digits) % 100);
}

/** Whether people of the region may mean this year in their other calendar. */
export const isOtherYear = (year: number, { otherYears }: DateConventions): boolean =>
  !!otherYears && year >= otherYears.from && year <= otherYears.to;

/** The year before each era's first. Japanese forms also write an era as its initial. */
const eras: Readonly<Record<string, number>> = {
  令和: 2018,
  r: 2018,
  平成: 1988,
  h: 1988,
  昭和: 1925,
  s: 1925,
  大正: 1911,
  民國: 1911,
  民国: 1911,
};

/** Puts the Gregorian year in place of a Japanese or Taiwanese one that begins the text. */
export const withoutEra = (text: string, { language }: DateConventions): string =>
  text.replace(/^(?:中華)?(\D\D?) ?(\d{1,3}|元)(?= ?[年./-])/, (whole, name: string, year: string) => {
    const before = (name[1] || language === 'ja') && eras[name];
    return before && +year !== 0 ? `${before + (+year || 1)}` : whole;
  });
