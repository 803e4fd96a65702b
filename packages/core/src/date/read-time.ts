import { trimZeros } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import type { Clock } from './calendar.ts';
import type { DateContext } from './read-date.ts';
import { isNumber, type Token } from './tokens.ts';
import type { Word } from './words.ts';

/** `hours` are those that the text's "pm" or the like covers. */
export function checkClock(clock: Clock, hours?: readonly number[]): Clock | Failure {
  const { hour, minute, second } = clock;
  const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  const meant = hours ? candidates.find((one) => hours.includes(one)) : hour;
  if (meant !== undefined && meant < 24 && minute < 60 && second < 60) return { ...clock, hour: meant };
  return new Failure('range', 'There is no such time of day.', { reason: 'time' });
}

export function readTime(tokens: readonly Token[], context: DateContext): Clock | Failure {
  const numbers = tokens.filter(isNumber);
  const words = tokens.filter((token): token is Word => !isNumber(token));
  const [first, minutes, seconds, fraction] = numbers;
  // Before the time, the Welsh `am` means "at".
  const periods = words.filter((word) => word.hours && !(word.filler && word === tokens[0]));
  // `0930` and `093015` have no separators.
  const compact = numbers.length === 1 ? /^(\d\d?)(\d\d)(\d\d)?$/.exec(first?.digits ?? '') : null;
  const parts = compact?.slice(1) ?? numbers.map(({ digits, unit }) => (unit ? digits.padStart(2, '0') : digits));
  const [hour = '', minute = '00', second = '00'] = parts;

  // A number that hangs on a mark is the end of something else, as `15` is in `Jan 30 10:15`.
  const standsAlone = !/[-./:]$/.test(first?.after ?? '');
  const marksFit =
    (!minutes || /^([:. w]| ?: ?)$/.test(minutes.after)) &&
    (!seconds || seconds.after === minutes?.after) &&
    (!fraction || /^[.,٫]$/.test(fraction.after));
  const wordsFit =
    periods.length < 2 &&
    words.every((word) => word.hours || word.filler) &&
    numbers.every(({ unit }, index) => !unit || unit === 'HMS'[index]);
  const digitsFit = numbers.length < 5 && /^\d\d? \d\d \d\d$/.test(`${hour} ${minute} ${second}`);
  const fits = standsAlone && marksFit && wordsFit && digitsFit;
  if (!fits) return context.unreadable(numbers.length < 4 && (numbers.at(-1)?.digits.length ?? 0) < 2);
  const clock = { hour: +hour, minute: +minute, second: +second, fraction: trimZeros(fraction?.digits ?? '') };
  return checkClock(clock, periods[0]?.hours);
}
