import type { DateConventions } from '../locale/date-conventions.ts';

export type Calendar = DateConventions['calendar'];

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The digits after the point, without trailing zeros. */
  readonly fraction: string;
}

/** A date and a time as a clock on the wall shows them. `offset` is in seconds east of UTC, if the text gave one. */
export interface Wall extends Day, Clock {
  readonly offset?: number | undefined;
}

export const midnight: Clock = { hour: 0, minute: 0, second: 0, fraction: '' };
export const dayLength = 864e5;
const buddhistLead = 543;

export const pad = (value: number, width = 2): string => `${value}`.padStart(width, '0');
export const isoDate = ({ year, month, day }: Day): string => `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
export const isoTime = ({ hour, minute, second, fraction }: Clock): string =>
  `${pad(hour)}:${pad(minute)}:${pad(second)}${fraction && `.${fraction}`}`;

/** Days since 1970. `Date.UTC` would take the years before 100 for the 1900s. */
export const dayNumber = ({ year, month, day }: Day): number =>
  new Date(0).setUTCFullYear(year, month - 1, day) / dayLength;

export function dayAt(number: number): Day {
  const date = new Date(number * dayLength);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** From 0 for Sunday. */
export const weekdayOf = (day: Day): number => new Date(dayNumber(day) * dayLength).getUTCDay();

// The Persian calendar by its 33-year cycle, as Intl has it. A calendar library would add 3.6 kB to every date field.
const persianNewYear = (year: number): number => 365 * (year - 1) + Math.floor((8 * year + 21) / 33) - 492268;
const persianDaysBefore = (month: number): number => 30 * (month - 1) + Math.min(month - 1, 6);

export function monthLength(year: number, month: number, calendar: Calendar): number {
  if (calendar === 'persian') {
    return month < 12 ? (month < 7 ? 31 : 30) : persianNewYear(year + 1) - persianNewYear(year) - 336;
  }
  const common = calendar === 'buddhist' ? year - buddhistLead : year;
  if (month === 2) return common % 4 === 0 && (common % 100 !== 0 || common % 400 === 0) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

export function toGregorian(own: Day, calendar: Calendar): Day {
  if (calendar === 'persian') return dayAt(persianNewYear(own.year) + persianDaysBefore(own.month) + own.day - 1);
  return calendar === 'buddhist' ? { ...own, year: own.year - buddhistLead } : own;
}

export function fromGregorian(day: Day, calendar: Calendar): Day {
  if (calendar !== 'persian') return calendar === 'buddhist' ? { ...day, year: day.year + buddhistLead } : day;
  const number = dayNumber(day);
  const year = day.year - (number < persianNewYear(day.year - 621) ? 622 : 621);
  const passed = number - persianNewYear(year);
  const month = 1 + Math.floor(passed < 186 ? passed / 31 : (passed - 6) / 30);
  return { year, month, day: passed - persianDaysBefore(month) + 1 };
}

/** Whether a year is likelier meant in this calendar than in the Gregorian. */
export const isOwnYear = (year: number, calendar: Calendar): boolean =>
  calendar === 'gregory' || (calendar === 'buddhist' ? year >= 2300 && year <= 9999 : year >= 1 && year < 1700);

/** Whether a year lies within about two centuries of now in this calendar. */
export const isRecentYear = (year: number, calendar: Calendar): boolean =>
  Math.abs(year - fromGregorian({ year: 2000, month: 7, day: 1 }, calendar).year) <= 200;

/** A month that is too short ends the date at its last day. */
export function addToDate(from: Day, months: number, days: number): Day {
  const { year, month } = dayAt(dayNumber({ year: from.year, month: from.month + months, day: 1 }));
  return dayAt(dayNumber({ year, month, day: Math.min(from.day, monthLength(year, month, 'gregory')) }) + days);
}
