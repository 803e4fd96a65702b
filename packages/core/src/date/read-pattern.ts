import { trimZeros } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import { type Wall, weekdayOf } from './calendar.ts';
import { checkClock, checkDay, readOffset, wrongWeekday } from './check.ts';
import type { PatternStep } from './pattern.ts';
import type { DateContext } from './read-date.ts';
import { fullYear } from './read-year.ts';
import { fold, type Word, wordAt } from './words.ts';

function digitsOf(letter: string, count: number): string {
  if (letter === 'F') return `\\d{0,${count}}`;
  if (letter === 'z') return '[+-]\\d\\d?(:?\\d\\d)?';
  if (letter === 'K') return '(z|[+-]\\d\\d:?\\d\\d)?';
  if (letter === 'f' || (letter === 'y' && count > 3)) return `\\d{${count}}`;
  if (letter === 'y' && count === 3) return '\\d{3,4}';
  return count === 1 ? '\\d\\d?' : '\\d\\d';
}

/** Reads text that follows the pattern exactly, in the Gregorian calendar. `undefined` if it does not. */
export function readPattern(
  text: string,
  steps: readonly PatternStep[],
  context: DateContext,
): Wall | Failure | undefined {
  const { conventions, twoDigitYearMax } = context;
  const found: Record<string, string | undefined> = {};
  const words: Record<string, Word | undefined> = {};
  let rest = fold(text, conventions.digits).trim();

  for (const [index, step] of steps.entries()) {
    let taken: string | undefined;
    if (typeof step === 'string') {
      const next = steps[index + 1];
      // The point before `F` goes with the fraction, which may be absent.
      const mayLack = step === '.' && typeof next === 'object' && next.letter === 'F' && !/^\d/.test(rest);
      if (rest.startsWith(fold(step))) taken = fold(step);
      else if (mayLack) taken = '';
    } else if (step.letter === 't' || (step.count > 2 && 'Md'.includes(step.letter))) {
      const initial = step.count === 1 && /^[ap](?![a-z.])/.test(rest);
      const [key, word] = wordAt(initial ? `${rest[0]}m` : rest, 0, conventions) ?? [];
      words[step.letter] = word;
      // An abbreviation's own point is part of the name.
      const hasPoint = key && rest[key.length] === '.' && !`${steps[index + 1]}`.startsWith('.');
      const name = hasPoint ? `${key}.` : key;
      taken = initial ? rest[0] : name;
    } else {
      taken = found[step.letter] = new RegExp(`^${digitsOf(step.letter, step.count)}`).exec(rest)?.[0];
    }
    if (taken === undefined) return undefined;
    rest = rest.slice(taken.length);
  }
  const zone = found.z ?? found.K;
  const offset = zone ? readOffset(zone.replace('z', '+0')) : undefined;
  const { M: monthName, d: weekday, t: period } = words;
  const namesFit =
    (!monthName || (monthName.month && !monthName.persian)) &&
    (!weekday || weekday.weekdays) &&
    (!period || period.hours);
  if (rest || Number.isNaN(offset) || !namesFit) return undefined;

  const year = fullYear(found.y?.padStart(2, '0') ?? '1970', 'gregory', twoDigitYearMax);
  const day = checkDay({ year, month: monthName?.month ?? +(found.M ?? 1), day: +(found.d ?? 1) }, 'gregory');
  if (day instanceof Failure) return day;
  if (weekday && !weekday.weekdays?.includes(weekdayOf(day))) return wrongWeekday();
  const fraction = trimZeros(found.f ?? found.F ?? '');
  const clock = checkClock(
    { hour: +(found.H ?? found.h ?? 0), minute: +(found.m ?? 0), second: +(found.s ?? 0), fraction },
    period?.hours,
  );
  return clock instanceof Failure ? clock : { ...day, ...clock, offset };
}
