import type { Codec } from '../type/codec.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import type { Wall } from './calendar.ts';
import { dateEntry } from './date-entry.ts';
import { inBoundedCentury } from './century.ts';
import { readIso, type WallKind, writeIso } from './iso.ts';
import { pickerEntry } from './picker-entry.ts';
import type { WallReader } from './read-date.ts';
import { readDay } from './read-day.ts';
import { readPlainDate } from './read-plain-date.ts';
import { readWall } from './read-wall.ts';
import { type ClockOptions, type DateOptions, defaultYearMax, type WallOptions, wallText } from './wall-text.ts';

/** Orders ISO texts. If one of them is a date alone, only the days count. */
export function compareIso(first: string, second: string): number {
  const byDay = [first, second].some((text) => /^\d{4}-\d\d-\d\d$/.test(text));
  const one = byDay ? first.slice(0, 10) : first;
  const other = byDay ? second.slice(0, 10) : second;
  return one === other ? 0 : one < other ? -1 : 1;
}

function wallType(kind: WallKind, settings: WallOptions, reader: WallReader): Type<string> {
  const text = wallText(kind, settings, reader);
  const toValue = (wall: Wall | Failure): string | Failure => {
    const fitted = wall instanceof Failure ? wall : text.fit(wall);
    return fitted instanceof Failure ? fitted : writeIso(fitted, kind);
  };
  // A date and a date-time can be each other's bound.
  function kindOf(operand: unknown): WallKind {
    if (kind === 'time') return kind;
    return String(operand).length === 10 ? 'date' : 'dateTime';
  }
  const normal = (operand: unknown): string | undefined => {
    const wall = readIso(operand, kindOf(operand));
    return wall instanceof Failure ? undefined : writeIso(wall, kindOf(operand));
  };
  const format = (value: unknown, options: Options): string => {
    const wall = readIso(value, kindOf(value));
    if (wall instanceof Failure) return String(value);
    return (kindOf(value) === kind ? text : wallText(kindOf(value), {}, reader)).write(wall, options);
  };
  const { twoDigitYearMax = defaultYearMax } = settings;
  const isPlain = kind === 'date' && !settings.formats;
  const codec: Codec<string> = {
    parse(input, options, type) {
      const plain = isPlain && readPlainDate(input, options.locale);
      if (plain) return plain;
      const readIn = (years: number): string | Failure =>
        toValue(text.read(input, options, { twoDigitYearMax: twoDigitYearMax + years }));
      const value = readIn(0);
      return type && typeof value === 'string' ? inBoundedCentury(value, type, options, readIn) : value;
    },
    accept: (value) => (typeof value === 'string' ? toValue(readIso(value, kind)) : wrongKind('ISO 8601 string')),
    format,
    show: format,
    pattern: text.pattern,
    entry: { ...dateEntry(text.pattern), ...pickerEntry(kind === 'date' || kind === 'time' ? kind : 'datetime-local') },
    compare(first, second) {
      const [one, other] = [normal(first), normal(second)];
      return one && other ? compareIso(one, other) : NaN;
    },
  };
  return new Type(kind, settings, codec);
}

/**
 * A calendar day, held as `'2024-01-30'`.
 *
 * @example date().parse('30.01.2024', { locale: 'de-DE' }) // '2024-01-30'
 */
export const date = (options: DateOptions = {}): Type<string> => wallType('date', options, readDay);

/** A time of day, held as `'09:05:00'`. */
export const time = (options: ClockOptions & Pick<DateOptions, 'formats'> = {}): Type<string> =>
  wallType('time', options, readWall);

/** A date and a time in no zone, held as `'2024-01-30T09:05:00'`. A date alone reads as its midnight. */
export const dateTime = (options: DateOptions & ClockOptions = {}): Type<string> =>
  wallType('dateTime', options, readWall);
