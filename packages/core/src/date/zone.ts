import { CalendarDateTime, fromAbsolute, toZoned } from '@internationalized/date';
import { trimZeros } from '../number/decimal-string.ts';
import { dayAt, dayLength, dayNumber, pad, type Wall } from './calendar.ts';

/** The time that the wall clock would mean in UTC. Digits past the millisecond are left out. */
export const wallTime = (wall: Wall): number =>
  dayNumber(wall) * dayLength +
  ((wall.hour * 60 + wall.minute) * 60 + wall.second) * 1000 +
  +wall.fraction.slice(0, 3).padEnd(3, '0');

/** What the clocks of a zone show at a moment. Throws a RangeError for an unknown zone. */
export function wallClock(moment: Date, timeZone: string): Wall {
  const offset = timeZone === 'UTC' ? 0 : fromAbsolute(+moment, timeZone).offset;
  const shifted = new Date(+moment + offset);
  return {
    ...dayAt(Math.floor(+shifted / dayLength)),
    hour: shifted.getUTCHours(),
    minute: shifted.getUTCMinutes(),
    second: shifted.getUTCSeconds(),
    fraction: trimZeros(pad(shifted.getUTCMilliseconds(), 3)),
    offset: offset / 1000,
  };
}

/** The moments at which a zone's clocks show this: none in a skipped hour, two in a repeated one. */
export function momentsAt(wall: Wall, timeZone: string): Date[] {
  const { year, month, day, hour, minute, second } = wall;
  const shown = wallTime(wall);
  const local = new CalendarDateTime(year, month, day, hour, minute, second);
  const offsets = (['earlier', 'later'] as const).map((choice) => toZoned(local, timeZone, choice).offset);
  return [...new Set(offsets)]
    .map((offset) => new Date(shown - offset))
    .filter((moment) => wallTime(wallClock(moment, timeZone)) === shown);
}
