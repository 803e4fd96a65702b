import type { DateConventions } from '../locale/date-conventions.ts';
import { Failure, suggesting } from '../type/failure.ts';
import { type Calendar, type Day, isoDate, isOwnYear, isRecentYear, type Wall, weekdayOf } from './calendar.ts';
import { checkDay, wrongWeekday } from './check.ts';
import { orderOf, ordersFor, shortOrders } from './date-orders.ts';
import type { WallKind } from './iso.ts';
import { fullYear, isOtherYear } from './read-year.ts';
import { isTimeWord } from './split-tokens.ts';
import { isNumber, type Token } from './tokens.ts';
import type { Word } from './words.ts';

export interface DateContext {
  readonly kind: WallKind;
  readonly conventions: DateConventions;
  readonly twoDigitYearMax: number;
  /** The `format` failure with the field's own example. */
  unreadable(incomplete?: boolean): Failure;
  /** The same with a cause of its own. */
  fault(name: string, english: string, incomplete?: boolean): Failure;
  /** Writes a day with the month's name, for a message. */
  spell(day: Day): string;
  /** Writes a day as the field does, for a suggestion. */
  write(day: Day | Wall): string;
}

export type WallReader = (text: string, context: DateContext) => Wall | Failure;

export const isAscii = (text: string): boolean => !/[^\0-~\p{Cf}\s]/u.test(text);

export const missingYear = (context: DateContext, incomplete?: boolean): Failure =>
  context.fault('year', 'Add the year, as in {example}.', incomplete);

const daysAmong = (readings: readonly (Day | Failure)[]): Day[] =>
  readings.filter((reading): reading is Day => !(reading instanceof Failure));

/** The three parts as written, and what else the text says about its calendar. */
interface Written {
  readonly parts: readonly string[];
  readonly calendar?: Calendar | undefined;
  readonly isIso?: boolean;
  readonly isCommonEra?: boolean;
}

function readInOrder(written: Written, order: string, context: DateContext): Day | Failure {
  const { parts, calendar: named, isIso, isCommonEra } = written;
  const { conventions, twoDigitYearMax } = context;
  const [digits = '', month = '', day = ''] = [...'ymd'].map((letter) => parts[order.indexOf(letter)]);
  const dayIn = (calendar: Calendar, year = fullYear(digits, calendar, twoDigitYearMax)): Day | Failure =>
    checkDay({ year, month: +month, day: +day }, calendar);
  const add = conventions.otherYears?.add;
  const isOther = !isCommonEra && isOtherYear(+digits, conventions) && !(isIso && isRecentYear(+digits, 'gregory'));
  if (month.length > 2 || day.length > 2) return context.unreadable();
  // Only Taiwan's years have three digits.
  if (isOther && add && order === 'ymd' && /^1\d\d$/.test(digits)) return dayIn('gregory', +digits + add);
  if (digits.length !== 2 && digits.length !== 4) return context.unreadable(order[2] === 'y' && digits.length < 4);

  const own = conventions.calendar;
  const year = fullYear(digits, named ?? own, twoDigitYearMax);
  // ISO 8601 is Gregorian, and so is `2013/01/30` where that cannot be a year of the locale's calendar.
  const isGregorian = isIso || isCommonEra || (!named && order === 'ymd' && !isOwnYear(year, own));
  const calendar = isGregorian ? 'gregory' : (named ?? own);
  // In Thai, `30-Jan-24` could be 2024 or 2524.
  const isOpen = own === 'buddhist' && digits.length === 2;
  const fitsOwn = own !== 'gregory' && (isOpen || isRecentYear(year, own));
  if (!isOther && !(calendar === 'gregory' ? fitsOwn : !isOwnYear(year, own))) return dayIn(calendar);

  // A Persian month's name says nothing about the Gregorian date, and the other way round.
  const readings =
    named && own === 'persian' ? [] : [dayIn('gregory'), add ? dayIn('gregory', +digits + add) : dayIn(own)];
  const likely = daysAmong(readings).filter((one) => isRecentYear(one.year, 'gregory'));
  const params = { reason: 'calendar', year: +digits };
  const failure = new Failure(
    'ambiguous',
    'The year {year} looks like one of another calendar. Check the year.',
    params,
  );
  return suggesting(failure, likely.map(context.write));
}

/** The one day that the readings agree on. */
function decide(readings: (Day | Failure)[], context: DateContext): Day | Failure {
  const days = [...new Map(daysAmong(readings).map((day) => [isoDate(day), day])).values()];
  const [first, second] = days;
  // A reading in doubt about its calendar is a reading all the same.
  const doubt = readings.find((reading) => reading instanceof Failure && reading.suggestions?.[0]);
  if (!first || !second) return doubt ?? first ?? readings[0] ?? context.unreadable();
  const params = { reason: 'date', first: context.spell(first), second: context.spell(second) };
  const failure = new Failure('ambiguous', 'This could be {first} or {second}. Write the month as a word.', params);
  return suggesting(failure, days.map(context.write));
}

/** Day and month are never swapped to make a date fit, but the swap is offered. */
function withOrder(failure: Failure, written: Written, order: string, context: DateContext): Failure {
  const swapped = readInOrder(
    written,
    order.replace(/md|dm/, (pair) => (pair === 'md' ? 'dm' : 'md')),
    context,
  );
  if (swapped instanceof Failure) return failure;
  const [fault, english] = order.includes('md')
    ? ['monthFirst', 'There is no month {month}. Write the month before the day.']
    : ['dayFirst', 'There is no month {month}. Write the day before the month.'];
  return suggesting(new Failure('range', english, { ...failure.params, fault }), [context.write(swapped)]);
}

/** Six or eight digits with no separators, in the locale's order or as ISO 8601's basic form. */
function readCompact(digits: string, context: DateContext): Day | Failure {
  const { conventions } = context;
  const yearWidth = digits.length - 4;
  const own = orderOf(conventions);
  const orders = yearWidth === 4 ? [own, 'ymd'] : shortOrders(conventions, true);
  const readings = orders.flatMap((order) => {
    const cut = order[0] === 'y' ? yearWidth : 2;
    const parts = [digits.slice(0, cut), digits.slice(cut, cut + 2), digits.slice(cut + 2)];
    const year = +(parts[order.indexOf('y')] ?? '');
    // With no separators to go by, only a likely year tells the orders apart.
    const isLikely = yearWidth === 2 || isRecentYear(year, 'gregory') || isRecentYear(year, conventions.calendar);
    return isLikely ? [readInOrder({ parts }, order, context)] : [];
  });
  return decide(readings, context);
}

/** A month's name tells Persian from Gregorian. Thai has one set of names, but English ones go with either year. */
function calendarOfName(name: Word, digits: readonly string[], wasAscii: boolean, own: Calendar): Calendar | undefined {
  if (own === 'persian') return name.persian ? own : 'gregory';
  return wasAscii && !digits.some((year) => isOwnYear(+year, own)) ? 'gregory' : undefined;
}

function readParts(
  parts: readonly Token[],
  wasAscii: boolean,
  isCommonEra: boolean,
  context: DateContext,
): Day | Failure {
  const numbers = parts.filter(isNumber);
  const name = parts.find((part): part is Word => !isNumber(part));
  const digits = numbers.map((number) => number.digits);
  const isShort = digits.every((number) => number.length < 3);
  if (numbers.some(({ after }) => after.includes(':'))) return context.unreadable();
  const units = parts.map((part) => (isNumber(part) && part.unit) || '.').join('');
  if (!name && /^\.\.?$/.test(units) && /^(\d{6}|\d{8}|\d\d \d{6}|\d{4} \d{4})$/.test(digits.join(' '))) {
    return readCompact(digits.join(''), context);
  }
  if (parts.length === 2 && isShort && !units.includes('y')) return missingYear(context, true);
  if (parts.length !== 3 || numbers.length < 2 || name?.month === 0) {
    return context.unreadable(parts.length < 3 && digits.join('').length < 8);
  }

  const texts = parts.map((part) => (isNumber(part) ? part.digits : `${part.month}`));
  const isDashed = numbers[1]?.after === '-' && numbers[2]?.after === '-';
  const written: Written = {
    parts: texts,
    calendar: name && calendarOfName(name, digits, wasAscii, context.conventions.calendar),
    isIso: wasAscii && isDashed && texts[0]?.length === 4,
    isCommonEra,
  };
  const orders =
    units === '...'
      ? ordersFor(texts, name ? parts.indexOf(name) : -1, isDashed, context.conventions)
      : ['ymd', 'dmy', 'mdy'].filter((order) => order.match(units) && (!name || order[parts.indexOf(name)] === 'm'));
  const day = decide(
    orders.map((order) => readInOrder(written, order, context)),
    context,
  );
  const maySwap = day instanceof Failure && day.params.reason === 'month' && !name && units === '...';
  return maySwap ? withOrder(day, written, orders[0] ?? '', context) : day;
}

/** The numbers and the month name among the tokens. A word that is also a weekday is the month only if none else is. */
function dateParts(tokens: readonly Token[]): Token[] {
  const parts = tokens.filter((token) => isNumber(token) || token.month !== undefined);
  const spare = parts.length > 3 ? parts.findIndex((token) => !isNumber(token) && token.weekdays) : -1;
  return spare < 0 ? parts : parts.filter((_, index) => index !== spare);
}

/** In `Jan 30 10:15` and `30 janvier 10h15` the year is missing: it is not 2010 at 15 o'clock. */
function lacksYear(tokens: readonly Token[], timeTokens: readonly Token[]): boolean {
  const [first, second] = timeTokens.filter(isNumber);
  const isShort = (token: Token): boolean => !isNumber(token) || token.digits.length < 3;
  const isRest = first?.after === ':' || (!second && isNumber(timeTokens.at(-1)));
  return isRest && [...tokens, ...timeTokens].every(isShort);
}

/** `wasAscii` says that the text had no other characters before it was folded. */
export function readDate(
  tokens: readonly Token[],
  timeTokens: readonly Token[],
  wasAscii: boolean,
  context: DateContext,
): Day | Failure {
  if (lacksYear(tokens, timeTokens)) return missingYear(context, true);
  if (tokens.some(isTimeWord)) return context.unreadable(true);
  const parts = dateParts(tokens);
  const day = readParts(
    parts,
    wasAscii,
    tokens.some((token) => 'isCommonEra' in token),
    context,
  );
  if (day instanceof Failure || parts.length === tokens.length) return day;
  const isWrong = (token: Token): boolean =>
    !parts.includes(token) &&
    !isNumber(token) &&
    token.weekdays !== undefined &&
    !token.filler &&
    !token.weekdays.includes(weekdayOf(day));
  return tokens.some(isWrong) ? wrongWeekday() : day;
}
