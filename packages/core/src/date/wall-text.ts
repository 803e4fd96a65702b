import { dateConventions } from '../locale/date-conventions.ts';
import { withDigits } from '../locale/plain-text.ts';
import { Failure, suggesting, tooPrecise, undecided } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { fromGregorian, isOwnYear, isoDate, midnight, type Wall } from './calendar.ts';
import { type WallKind, writeIso } from './iso.ts';
import { patternSteps, verifyPattern } from './pattern.ts';
import type { DateContext, WallReader } from './read-date.ts';
import { readPattern } from './read-pattern.ts';
import { isOtherYear } from './read-year.ts';
import { writePattern } from './write-pattern.ts';

export interface DateOptions {
  /** Patterns in .NET's language, such as `MM/dd/yyyy`. Only these are read, and the first that fits is written. */
  readonly formats?: readonly string[];
  /** The last year that two digits can mean. Default 2049. */
  readonly twoDigitYearMax?: number;
}

export interface ClockOptions {
  /** `false` allows whole minutes only. */
  readonly seconds?: boolean;
  /** The most decimal places of a second. Default 9; an instant holds 3. */
  readonly fractionDigits?: number;
}

export type WallOptions = DateOptions & ClockOptions;

/** Reading and writing wall-clock text, which is all that the date and time types have in common. */
export interface WallText {
  read(text: string, options: Options, changes?: Partial<DateContext>): Wall | Failure;
  write(wall: Wall, options: Options): string;
  /** Refuses more precision than the field keeps. */
  fit(wall: Wall): Wall | Failure;
  pattern(options: Options, withSeconds?: boolean): string;
}

export const defaultYearMax = 2049;

const sample: Wall = { year: 2024, month: 1, day: 30, hour: 17, minute: 45, second: 0, fraction: '' };
const nouns: Record<WallKind, string> = {
  date: 'date',
  time: 'time',
  dateTime: 'date and time',
  instant: 'date and time',
};

export function wallText(kind: WallKind, settings: WallOptions, readFreely: WallReader): WallText {
  const { formats, twoDigitYearMax = defaultYearMax, seconds = true, fractionDigits = 9 } = settings;
  if (formats?.length === 0) throw new RangeError('Give formats at least one pattern, or leave it out.');
  formats?.forEach((format) => verifyPattern(format, kind === 'time'));
  const steps = formats?.map(patternSteps);

  function pattern({ locale }: Options, withSeconds?: boolean): string {
    const { datePattern, timePattern, timeWithSecondsPattern } = dateConventions(locale);
    const time = withSeconds ? timeWithSecondsPattern : timePattern;
    return formats?.[0] ?? (kind === 'date' ? datePattern : kind === 'time' ? time : `${datePattern} ${time}`);
  }

  function write(wall: Wall, options: Options): string {
    const conventions = dateConventions(options.locale);
    if (formats) {
      const texts = formats.map((format) => writePattern(wall, format, conventions));
      const readsBack = (text: string): boolean => {
        // A suggestion is written by this function, so none is made here.
        const again = read(text, options, { write: () => '' });
        return !(again instanceof Failure) && writeIso(again, kind) === writeIso(wall, kind);
      };
      return (wall === sample ? undefined : texts.find(readsBack)) ?? texts[0] ?? '';
    }
    const own = fromGregorian(wall, conventions.calendar);
    // Such a year would be taken for a Gregorian one.
    if (!isOwnYear(own.year, conventions.calendar)) return writeIso(wall, kind);
    if (isOtherYear(wall.year, conventions)) return `${writeIso(wall, kind)} AD`;
    const text = writePattern(
      { ...wall, ...own },
      pattern(options, wall.second > 0 || wall.fraction !== ''),
      conventions,
    );
    return withDigits(text, conventions.digits);
  }

  function unreadable(options: Options, incomplete?: boolean): Failure {
    const params = { reason: kind === 'instant' ? 'dateTime' : kind, example: write(sample, options) };
    return new Failure(
      'format',
      `Enter a ${nouns[kind]} like {example}.`,
      incomplete ? { ...params, incomplete } : params,
    );
  }

  function readFormats(text: string, context: DateContext): Wall | Failure {
    const readings =
      steps?.map((one) => readPattern(text, one, context)).filter((reading) => reading !== undefined) ?? [];
    const [first, ...others] = readings.filter((reading): reading is Wall => !(reading instanceof Failure));
    if (!first) {
      const mayGoOn = text.length < (formats?.[0]?.length ?? 0) && !/\p{L}/u.test(text);
      return readings[0] ?? context.unreadable(mayGoOn);
    }
    const second = others.find((other) => writeIso(other, kind) !== writeIso(first, kind));
    if (!second) return first;
    return suggesting(undecided(writeIso(first, kind), writeIso(second, kind)), [first, second].map(context.write));
  }

  function read(text: string, options: Options, changes?: Partial<DateContext>): Wall | Failure {
    const conventions = dateConventions(options.locale);
    const context: DateContext = {
      kind,
      conventions,
      twoDigitYearMax,
      unreadable: (incomplete) => unreadable(options, incomplete),
      fault: (fault, english, incomplete) =>
        new Failure('format', english, { ...unreadable(options, incomplete).params, fault }),
      write: (day) => write({ ...midnight, ...day }, options),
      spell: (day) =>
        conventions.calendar === 'gregory'
          ? writePattern({ ...day, ...midnight }, 'd MMMM yyyy', conventions)
          : isoDate(day),
      ...changes,
    };
    if (!steps) return readFreely(text, context);
    const wall = readFormats(text, context);
    if (wall instanceof Failure) return wall;
    // An offset or a time of day that the value has no room for must not be dropped.
    const hasTime = wall.hour + wall.minute + wall.second > 0 || wall.fraction !== '';
    return (kind !== 'instant' && wall.offset !== undefined) || (kind === 'date' && hasTime)
      ? unreadable(options)
      : wall;
  }

  function fit(wall: Wall): Wall | Failure {
    if (!seconds && (wall.second || wall.fraction))
      return new Failure('precision', 'Leave out the seconds.', { reason: 'minutes' });
    return wall.fraction.length <= fractionDigits ? wall : tooPrecise(fractionDigits);
  }

  return { read, write, fit, pattern };
}
