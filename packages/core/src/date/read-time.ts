import { trimZeros } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import type { Clock } from './calendar.ts';
import type { DateContext } from './read-date.ts';
import { isNumber, type Token, type Word } from './tokens.ts';

/** `hours` are those that the text's "pm" or the like covers. */
export function checkClock(clock: Clock, hours?: readonly number[]): Clock | Failure {
  const { hour, minute, second } = clock;
  const meant = hours ? (hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12]).find((one) => hours.includes(one)) : hour;
  if (meant !== undefined && meant < 24 && minute < 60 && second < 60) return { ...clock, hour: meant };
  return new Failure('range', 'There is no such time of day.', { reason: 'time' });
}

export function readTime(tokens: readonly Token[], context: DateContext): Clock | Failure {
  const numbers = tokens.filter(isNumber);
  const words = tokens.filter((token): token is Word => !isNumber(token));
  const periods = words.filter((word) => word.hours);
  const [first, minutes, seconds, fraction] = numbers;
  // `0930` and `093015` have no separators.
  const compact = numbers.length === 1 ? /^(\d\d?)(\d\d)(\d\d)?$/.exec(first?.digits ?? '') : null;
  const [hour = '', minute = '00', second = '00'] = compact?.slice(1) ?? numbers.map(({ digits }) => digits);

  const fits =
    /^\d\d? \d\d \d\d$/.test(`${hour} ${minute} ${second}`) &&
    !first?.after.includes('-') &&
    (!minutes || /^([:. w]| ?: ?)$/.test(minutes.after)) &&
    (!seconds || seconds.after === minutes?.after) &&
    (!fraction || /^[.,٫]$/.test(fraction.after)) &&
    numbers.length < 5 &&
    periods.length < 2 &&
    words.every((word) => word.hours || word.filler);
  if (!fits) return context.unreadable(numbers.length < 4 && (numbers.at(-1)?.digits.length ?? 0) < 2);
  const clock = { hour: +hour, minute: +minute, second: +second, fraction: trimZeros(fraction?.digits ?? '') };
  return checkClock(clock, periods[0]?.hours);
}
