import type { DateConventions } from '../locale/date-conventions.ts';
import { Failure } from '../type/failure.ts';
import {
  type Calendar,
  type Day,
  fromGregorian,
  isOwnYear,
  isRecentYear,
  monthLength,
  toGregorian,
  weekdayOf,
} from './calendar.ts';
import { isNumber, type Token } from './tokens.ts';
import type { Word } from './words.ts';

export interface DateContext {
  readonly conventions: DateConventions;
  readonly twoDigitYearMax: number;
  /** The `format` failure with the field's own example. */
  unreadable(incomplete?: boolean): Failure;
  /** Writes a day with the month's name, for a message. */
  spell(day: Day): string;
}

export const yearOutOfRange = (): Failure => new Failure('range', 'Enter a year from 1 to 9999.', { reason: 'year' });

export function checkDay(own: Day, calendar: Calendar): Day | Failure {
  const { year, month, day } = own;
  if (month < 1 || month > 12) return new Failure('range', 'There is no month {month}.', { reason: 'month', month });
  if (day < 1 || day > monthLength(year, month, calendar)) {
    return new Failure('range', 'That month has no day {day}.', { reason: 'day', day });
  }
  const common = toGregorian(own, calendar);
  return common.year > 0 && common.year < 1e4 ? common : yearOutOfRange();
}

export function fullYear(digits: string, calendar: Calendar, twoDigitYearMax: number): number {
  if (digits.length !== 2) return +digits;
  const last = fromGregorian({ year: twoDigitYearMax, month: 7, day: 1 }, calendar).year;
  return last - ((last - +digits) % 100);
}

export const wrongWeekday = (): Failure =>
  new Failure('format', 'That date falls on another weekday.', { reason: 'weekday' });

const otherCalendar = (year: number): Failure =>
  new Failure('ambiguous', 'The year {year} looks like one of another calendar. Check the year.', {
    reason: 'calendar',
    year,
  });

/** The locale's order, such as `dmy`. */
function orderOf({ datePattern }: DateConventions): string {
  const year = datePattern.indexOf('yy');
  const month = datePattern.indexOf('MM');
  const day = datePattern.indexOf('dd');
  if (year < month && year < day) return month < day ? 'ymd' : 'ydm';
  return month < day ? 'mdy' : 'dmy';
}

/** The three parts as written, and what else the text says about its calendar. */
interface Written {
  readonly parts: readonly string[];
  readonly calendar?: Calendar | undefined;
  readonly isIso?: boolean;
}

function readInOrder({ parts, calendar: named, isIso }: Written, order: string, context: DateContext): Day | Failure {
  const yearDigits = parts[order.indexOf('y')] ?? '';
  const month = parts[order.indexOf('m')] ?? '';
  const day = parts[order.indexOf('d')] ?? '';
  if (month.length > 2 || day.length > 2 || (yearDigits.length !== 2 && yearDigits.length !== 4)) {
    return context.unreadable(order[2] === 'y' && yearDigits.length < 4);
  }
  let calendar = named ?? context.conventions.calendar;
  const year = fullYear(yearDigits, calendar, context.twoDigitYearMax);
  const own = context.conventions.calendar;
  if (own !== 'gregory') {
    // ISO 8601 is Gregorian, and so is `2013/01/30` where that cannot be a year of the locale's calendar.
    if (isIso || (!named && order === 'ymd' && !isOwnYear(year, own))) calendar = 'gregory';
    // In Thai, `30-Jan-24` could be 2024 or 2524.
    const isOpen = calendar === 'gregory' && own === 'buddhist' && yearDigits.length === 2;
    const fitsOther = calendar === 'gregory' ? isRecentYear(year, own) : !isOwnYear(year, own);
    if (isOpen || fitsOther) return otherCalendar(+yearDigits);
  }
  return checkDay({ year, month: +month, day: +day }, calendar);
}

/** The one day that the readings agree on. */
function decide(readings: (Day | Failure)[], context: DateContext): Day | Failure {
  const [first, ...others] = readings.filter((reading): reading is Day => !(reading instanceof Failure));
  if (!first) return readings[0] ?? context.unreadable();
  const second = others.find(
    ({ year, month, day }) => year !== first.year || month !== first.month || day !== first.day,
  );
  if (!second) return first;
  const params = { reason: 'date', first: context.spell(first), second: context.spell(second) };
  return new Failure('ambiguous', 'This could be {first} or {second}. Write the month as a word.', params);
}

/** The orders that three parts may be in. `monthAt` is the place of a month's name, or -1. */
function ordersFor(parts: readonly string[], monthAt: number, isDashed: boolean, context: DateContext): string[] {
  const [first = '', , last = ''] = parts;
  const { invariant, datePattern } = context.conventions;
  const own = orderOf(context.conventions);
  const yearFirst = own[0] === 'y' && !invariant;
  if (first.length > 2) return [monthAt === 2 ? 'ydm' : 'ymd'];
  if (monthAt === 0) return ['mdy'];
  if (monthAt === 1) return yearFirst && last.length === 2 ? ['dmy', 'ymd'] : ['dmy'];
  if (monthAt === 2) return [];
  if (own[0] !== 'y') return [own];
  if (last.length > 2) return ['dmy', 'mdy'];
  // Where ISO 8601 is the official form, as in Canada, `01/02/24` is in some other order.
  return yearFirst && (isDashed || datePattern !== 'yyyy-MM-dd') ? [own] : ['dmy', 'mdy', 'ymd'];
}

/** Six or eight digits with no separators, in the locale's order or as ISO 8601's basic form. */
function readCompact(digits: string, context: DateContext): Day | Failure {
  const own = orderOf(context.conventions);
  const yearWidth = digits.length - 4;
  const orders = yearWidth === 4 ? [own, 'ymd'] : context.conventions.invariant ? ['dmy', 'mdy', 'ymd'] : [own];
  const readings = orders.flatMap((order) => {
    const cut = order[0] === 'y' ? yearWidth : 2;
    const parts = [digits.slice(0, cut), digits.slice(cut, cut + 2), digits.slice(cut + 2)];
    const year = +(parts[order.indexOf('y')] ?? '');
    // With no separators to go by, only a likely year tells the orders apart.
    const isLikely =
      yearWidth === 2 || isRecentYear(year, 'gregory') || isRecentYear(year, context.conventions.calendar);
    return isLikely ? [readInOrder({ parts }, order, context)] : [];
  });
  return decide(readings, context);
}

/** A month's name tells Persian from Gregorian. Thai has one set of names, but English ones go with either year. */
function calendarOfName(name: Word, digits: readonly string[], isAscii: boolean, own: Calendar): Calendar | undefined {
  if (own === 'persian') return name.persian ? own : 'gregory';
  return isAscii && !digits.some((year) => isOwnYear(+year, own)) ? 'gregory' : undefined;
}

function readParts(parts: readonly Token[], isAscii: boolean, context: DateContext): Day | Failure {
  const numbers = parts.filter(isNumber);
  const name = parts.find((part): part is Word => !isNumber(part));
  const digits = numbers.map((number) => number.digits);
  if (numbers.some(({ after }) => after.includes(':'))) return context.unreadable();
  const units = parts.map((part) => (isNumber(part) && part.unit) || '.').join('');
  if (!name && /^\.\.?$/.test(units) && /^(\d{6}|\d{8}|\d\d \d{6}|\d{4} \d{4})$/.test(digits.join(' '))) {
    return readCompact(digits.join(''), context);
  }
  if (parts.length !== 3 || numbers.length < 2) {
    return context.unreadable(parts.length < 3 && digits.join('').length < 8);
  }

  const texts = parts.map((part) => (isNumber(part) ? part.digits : `${part.month}`));
  const isDashed = numbers[1]?.after === '-' && numbers[2]?.after === '-';
  const written: Written = {
    parts: texts,
    calendar: name && calendarOfName(name, digits, isAscii, context.conventions.calendar),
    isIso: isAscii && isDashed && texts[0]?.length === 4,
  };
  const orders =
    units === '...'
      ? ordersFor(texts, name ? parts.indexOf(name) : -1, isDashed, context)
      : ['ymd', 'dmy', 'mdy'].filter((order) => order.match(units) && (!name || order[parts.indexOf(name)] === 'm'));
  return decide(
    orders.map((order) => readInOrder(written, order, context)),
    context,
  );
}

/** A word such as `pm` or `Uhr`, which only a time can have. */
export function isTimeWord(token: Token | undefined): boolean {
  if (!token || isNumber(token) || token.month !== undefined || token.weekdays) return false;
  return token.filler !== 'date';
}

/** The numbers and the month name among the tokens. A word that is also a weekday is the month only if none else is. */
function dateParts(tokens: readonly Token[]): Token[] {
  const parts = tokens.filter((token) => isNumber(token) || token.month !== undefined);
  const spare = parts.length > 3 ? parts.findIndex((token) => !isNumber(token) && token.weekdays) : -1;
  return spare < 0 ? parts : parts.filter((_, index) => index !== spare);
}

/** `isAscii` says that the text had no other characters before it was folded. */
export function readDate(tokens: readonly Token[], isAscii: boolean, context: DateContext): Day | Failure {
  if (tokens.some(isTimeWord)) return context.unreadable(true);
  const parts = dateParts(tokens);
  const day = readParts(parts, isAscii, context);
  if (day instanceof Failure || parts.length === tokens.length) return day;
  const isWrong = (token: Token): boolean =>
    !isNumber(token) &&
    !parts.includes(token) &&
    token.weekdays !== undefined &&
    !token.filler &&
    !token.weekdays.includes(weekdayOf(day));
  return tokens.some(isWrong) ? wrongWeekday() : day;
}
