import { Failure, suggesting, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import { isoDate, type Wall } from './calendar.ts';
import { dateEntry } from './date-entry.ts';
import { yearOutOfRange } from './check.ts';
import { readIso } from './iso.ts';
import { readWall } from './read-wall.ts';
import { type ClockOptions, type DateOptions, wallText } from './wall-text.ts';
import { compareIso } from './wall-types.ts';
import { writeOffset } from './write-pattern.ts';
import { momentsAt, wallClock, wallTime } from './zone.ts';

export interface InstantOptions extends DateOptions, ClockOptions {
  /** The IANA zone of text that has no offset. Without it, the `timeZone` of the call; with neither, text needs an offset. */
  readonly timeZone?: string;
  /** `'trunc'` drops the digits past the millisecond, which a Date cannot hold, instead of refusing them. */
  readonly rounding?: 'trunc';
}

const isDay = (operand: unknown): operand is string => !(readIso(operand, 'date') instanceof Failure);

/** A moment in time, held as a Date. A wall time that its zone skips or repeats is refused. */
export function instant(settings: InstantOptions = {}): Type<Date> {
  const fractionDigits = Math.min(settings.fractionDigits ?? 3, 3);
  const text = wallText('instant', { ...settings, fractionDigits }, readWall);
  const zoneOf = (options: Options): string | undefined => settings.timeZone ?? options.timeZone;
  if (settings.timeZone !== 'UTC' && settings.formats?.some((format) => /(Z|GMT|UTC)['"]?$/.test(format))) {
    throw new RangeError("A Z, GMT or UTC in a format is only text. Write K in its place, or set timeZone: 'UTC'.");
  }
  // An unknown zone throws here, at definition.
  if (settings.timeZone) wallClock(new Date(0), settings.timeZone);

  function accept(value: unknown): Date | Failure {
    if (!(value instanceof Date) || Number.isNaN(+value)) return wrongKind('Date');
    const wall = wallClock(value, 'UTC');
    if (wall.year < 1 || wall.year > 9999) return yearOutOfRange();
    const fitted = text.fit(wall);
    return fitted instanceof Failure ? fitted : new Date(value);
  }

  function toMoment(read: Wall | Failure, options: Options): Date | Failure {
    if (read instanceof Failure) return read;
    const truncates = settings.rounding ?? options.isStored;
    const wall = text.fit(truncates ? { ...read, fraction: read.fraction.slice(0, 3) } : read);
    if (wall instanceof Failure) return wall;
    if (wall.offset !== undefined) return accept(new Date(wallTime(wall) - wall.offset * 1000));
    const timeZone = zoneOf(options);
    const withZones = (failure: Failure, ...zones: string[]): Failure =>
      suggesting(
        failure,
        zones.map((zone) => `${text.write(wall, options)} ${zone}`),
      );
    if (!timeZone) {
      return withZones(
        new Failure('ambiguous', 'Add the time zone, as in UTC or UTC+02:00.', { reason: 'zone' }),
        'UTC',
      );
    }
    const [first, second] = momentsAt(wall, timeZone);
    if (!first)
      return new Failure('range', 'The clocks skip this time in {timeZone}.', { reason: 'skipped', timeZone });
    if (!second) return accept(first);
    const [earlier = '', later = ''] = [first, second].map(
      (moment) => `UTC${writeOffset(wallClock(moment, timeZone).offset ?? 0)}`,
    );
    const params = { reason: 'repeated', timeZone, first: earlier, second: later };
    const failure = new Failure('ambiguous', 'This time comes twice in {timeZone}. Add {first} or {second}.', params);
    return withZones(failure, earlier, later);
  }

  function format(value: Date, options: Options): string {
    if (!(value instanceof Date) || Number.isNaN(+value)) return String(value);
    const timeZone = zoneOf(options);
    const wall = wallClock(value, timeZone ?? 'UTC');
    if (wall.year < 1 || wall.year > 9999) return value.toISOString();
    const isClear = settings.formats ?? (timeZone && momentsAt(wall, timeZone).length === 1);
    return text.write(wall, options) + (isClear ? '' : ` UTC${wall.offset ? writeOffset(wall.offset) : ''}`);
  }

  function asDate(operand: unknown): Date {
    const wall = operand instanceof Date ? undefined : readIso(operand, 'instant');
    if (!wall) return operand as Date;
    return new Date(wall instanceof Failure ? NaN : wallTime(wall) - (wall.offset ?? 0) * 1000);
  }

  function compare(first: unknown, second: unknown, options: Options): number {
    if (!isDay(first) && !isDay(second)) return +asDate(first) - +asDate(second);
    const [one, other] = [first, second].map((operand) => {
      if (isDay(operand)) return operand;
      return Number.isNaN(+asDate(operand)) ? '' : isoDate(wallClock(asDate(operand), zoneOf(options) ?? 'UTC'));
    });
    return one && other ? compareIso(one, other) : NaN;
  }

  return new Type('instant', settings, {
    parse: (input, options) => toMoment(text.read(input, options), options),
    format,
    accept,
    fromJSON: (json, options) =>
      typeof json === 'string' ? toMoment(readIso(json, 'instant'), options) : wrongKind('ISO 8601 string'),
    toJSON: (value) => value.toISOString(),
    pattern: text.pattern,
    entry: dateEntry(text.pattern),
    compare,
    show: (operand, options) =>
      isDay(operand)
        ? wallText('date', {}, readWall).write(readIso(operand, 'date') as Wall, options)
        : format(asDate(operand), options),
  });
}
