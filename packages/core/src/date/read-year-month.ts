import type { DateConventions } from '../locale/date-conventions.ts';
import { Failure, suggesting } from '../type/failure.ts';
import { isOwnYear } from './calendar.ts';
import { yearOutOfRange } from './check.ts';
import { fullYear, isOtherYear } from './read-year.ts';
import { isNumber, type Token } from './tokens.ts';

/** One way to read a text. */
interface Reading {
  readonly year: string;
  readonly month: string;
}

export const isYearFirst = ({ datePattern }: DateConventions): boolean => datePattern.startsWith('y');

/** Cards have the month first everywhere, so `03/04` is in doubt only where dates start with the year. */
function numberReadings(first: string, second: string, conventions: DateConventions): Reading[] {
  const monthFirst = { month: first, year: second };
  const yearFirst = { year: first, month: second };
  if (first.length > 2) return [yearFirst];
  return isYearFirst(conventions) && !conventions.invariant ? [monthFirst, yearFirst] : [monthFirst];
}

function compactReadings(digits: string, conventions: DateConventions): Reading[] {
  if (/^(19|20)\d{4}$/.test(digits)) return [{ year: digits.slice(0, 4), month: digits.slice(4) }];
  const startsWithMonth = /^(0\d|1[0-2])(19|20)?\d\d$/.test(digits);
  return startsWithMonth ? numberReadings(digits.slice(0, 2), digits.slice(2), conventions) : [];
}

function readingsOf(tokens: readonly Token[], conventions: DateConventions): Reading[] {
  const [first, second, third] = tokens.filter(isNumber);
  const [name, other] = tokens.flatMap((token) => (isNumber(token) || (token.filler && !token.month) ? [] : token));
  if (!first || third || other || second?.after.includes(':')) return [];
  const { digits, unit = 'y' } = first;
  if (name)
    return name.month && !name.persian && !second && unit === 'y' ? [{ month: `${name.month}`, year: digits }] : [];
  if (!second) return first.unit ? [] : compactReadings(digits, conventions);
  if (!first.unit && !second.unit) return numberReadings(digits, second.digits, conventions);
  return unit === 'y' && (second.unit ?? 'm') === 'm' ? [{ year: digits, month: second.digits }] : [];
}

export function isoMonth(year: number, month: number): string | Failure {
  if (month < 1 || month > 12) return new Failure('range', 'There is no month {month}.', { reason: 'month', month });
  return year < 1 ? yearOutOfRange() : `${`${year}`.padStart(4, '0')}-${`${month}`.padStart(2, '0')}`;
}

/** Buddhist years have the Gregorian months. Any other year that may be of another calendar is refused. */
function resolve({ year, month }: Reading, conventions: DateConventions, twoDigitYearMax: number): string | Failure {
  const { calendar } = conventions;
  const common = fullYear(year, 'gregory', twoDigitYearMax);
  const isShort = year.length === 2;
  if (calendar === 'buddhist' && !isShort && isOwnYear(common, calendar)) return isoMonth(common - 543, +month);
  const value = isoMonth(common, +month);
  const mayBeOwn = calendar !== 'gregory' && (isShort || isOwnYear(common, calendar));
  if (value instanceof Failure || !(mayBeOwn || isOtherYear(common, conventions))) return value;
  const english = 'The year {year} looks like one of another calendar. Check the year.';
  return suggesting(new Failure('ambiguous', english, { reason: 'calendar', year: +year }), isShort ? [value] : []);
}

/** The month, or the failure, for each way in which the tokens can be read. */
export const readYearMonth = (
  tokens: readonly Token[],
  conventions: DateConventions,
  twoDigitYearMax: number,
): (string | Failure)[] =>
  readingsOf(tokens, conventions)
    .filter(({ year, month }) => (year.length === 2 || year.length === 4) && month.length <= 2)
    .map((reading) => resolve(reading, conventions, twoDigitYearMax));
