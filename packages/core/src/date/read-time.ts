import { trimZeros } from '../number/decimal-string.ts';
import type { Failure } from '../type/failure.ts';
import type { Clock } from './calendar.ts';
import { checkClock } from './check.ts';
import type { DateContext } from './read-date.ts';
import { isNumber, type Token } from './tokens.ts';
import type { Word } from './words.ts';

/** People stretch a part of the day by an hour or two, as in `8 de la tarde`, where that leaves no doubt. */
function stretched(hours: readonly number[]): readonly number[] {
  const has = (hour: number): boolean => hours.includes(hour);
  if (new Set(hours).size >= 12) return hours;
  function isClear(hour: number): boolean {
    // Twelve in the morning could be either.
    if (has(9)) return hour > 0 && hour < 12;
    // Eight at night is not in the morning, and ten in the small hours is not in the evening.
    if (has(1)) return hour < 7 || (has(23) && hour > 17);
    // One in the evening could be either.
    return !has(22) || hour === 0 || hour > 12;
  }
  const near = hours.flatMap((hour) => [22, 23, 1, 2].map((step) => (hour + step) % 24));
  return [...hours, ...near.filter(isClear)];
}

/** The words for parts of the day. Before the time, the Welsh `am` means "at". */
export const periodsIn = (tokens: readonly Token[]): Word[] =>
  tokens.filter((token, index): token is Word => !isNumber(token) && !!token.hours && !(token.filler && !index));

/** Hour, minute and second as they are written, or as `0930`, `8時半` or `noon` give them. */
function partsOf(tokens: readonly Token[]): (string | undefined)[] {
  const numbers = tokens.filter(isNumber);
  const [first, second] = numbers;
  if (!first) return [/^(0|12)$/.exec([...new Set(periodsIn(tokens)[0]?.hours)].join())?.[0]];
  if (second) return numbers.map(({ digits, unit }) => (unit ? digits.padStart(2, '0') : digits));
  if (tokens.some((token) => !isNumber(token) && token.half)) return [first.digits, '30'];
  return /^(\d\d?)(\d\d)(\d\d)?$/.exec(first.digits)?.slice(1) ?? [first.digits];
}

/** Whether a token can stand after these numbers of a time. */
function fitsPlace(token: Token, index: number, tokens: readonly Token[]): boolean {
  const count = tokens.slice(0, index).filter(isNumber).length;
  const previous = tokens[index - 1];
  if (isNumber(token)) return !token.unit || token.unit === 'HMS'[count];
  if (token.unit === 'HMS'[count - 1] && token.unit && isNumber(previous)) return true;
  const isLast = !tokens.slice(index).some(isNumber);
  if (token.half) return isLast && isNumber(previous) && previous.unit === 'H';
  // Any other word between two numbers makes them a range, as in `9 à 10`.
  return count && !isLast ? !!token.joins : !!(token.hours ?? token.filler);
}

export function readTime(tokens: readonly Token[], context: DateContext): Clock | Failure {
  const numbers = tokens.filter(isNumber);
  const [first, minutes, seconds, fraction] = numbers;
  const [period, otherPeriod] = periodsIn(tokens);
  const [hour = '', minute = '00', second = '00'] = partsOf(tokens);

  // A number that hangs on a mark is the end of something else, as `15` is in `Jan 30 10:15`.
  const standsAlone = !/[-./:]$/.test(first?.after ?? '');
  const marksFit =
    (!minutes || /^([:. w]| ?: ?)$/.test(minutes.after)) &&
    (!seconds || seconds.after === minutes?.after) &&
    (!fraction || /^[.,٫]$/.test(fraction.after));
  const digitsFit = numbers.length < 5 && /^\d\d? \d\d \d\d$/.test(`${hour} ${minute} ${second}`);
  const fits = standsAlone && marksFit && digitsFit && !otherPeriod && tokens.every(fitsPlace);
  if (!fits) return context.unreadable(numbers.length < 4 && (numbers.at(-1)?.digits.length ?? 0) < 2);
  const clock = { hour: +hour, minute: +minute, second: +second, fraction: trimZeros(fraction?.digits ?? '') };
  return checkClock(clock, period?.hours && stretched(period.hours));
}
