import { Failure } from '../type/failure.ts';
import { type Calendar, type Clock, type Day, monthLength, toGregorian } from './calendar.ts';

export const yearOutOfRange = (): Failure => new Failure('range', 'Enter a year from 1 to 9999.', { reason: 'year' });

export const wrongWeekday = (): Failure =>
  new Failure('format', 'That date falls on another weekday.', { reason: 'weekday' });

/** The Gregorian day, if the calendar has this one. */
export function checkDay(own: Day, calendar: Calendar): Day | Failure {
  const { year, month, day } = own;
  if (month < 1 || month > 12) return new Failure('range', 'There is no month {month}.', { reason: 'month', month });
  if (day < 1 || day > monthLength(year, month, calendar)) {
    return new Failure('range', 'That month has no day {day}.', { reason: 'day', day });
  }
  const common = toGregorian(own, calendar);
  return common.year > 0 && common.year < 1e4 ? common : yearOutOfRange();
}

/** `hours` are those that the text's "pm" or the like covers. The first that the hour can mean is taken. */
export function checkClock(clock: Clock, hours?: readonly number[]): Clock | Failure {
  const { hour, minute, second } = clock;
  const meant = hours ? hours.find((one) => one === hour || (hour <= 12 && one % 12 === hour % 12)) : hour;
  if (meant !== undefined && meant < 24 && minute < 60 && second < 60) return { ...clock, hour: meant };
  return new Failure('range', 'There is no such time of day.', { reason: 'time' });
}

/** Seconds east of UTC from `+02:00`, `-0530` or `+2`. NaN if no zone could have it. */
export function readOffset(text: string): number {
  const [, sign, hours = '', minutes = 0, seconds = 0] =
    /^([+-])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$/.exec(text) ?? [];
  return sign && +hours < 24 ? (sign === '-' ? -1 : 1) * ((+hours * 60 + +minutes) * 60 + +seconds) : NaN;
}
