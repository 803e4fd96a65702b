import { isoDate, isoTime, type Wall } from '../date/calendar.ts';
import { yearOutOfRange } from '../date/check.ts';
import { instant, type InstantOptions } from '../date/instant.ts';
import { type WallKind, writeIso } from '../date/iso.ts';
import { readWall } from '../date/read-wall.ts';
import { wallText } from '../date/wall-text.ts';
import { wallClock, wallTime } from '../date/zone.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import { noOptions, type Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';
import { type Converter, invariant } from './converter.ts';

/** ISO 8601 and SQL's form with a space. Programs write these whatever `formats` a type has for people. */
const isTimestamp = (text: string): boolean => /^\d{4}-\d\d-\d\d(?:[T ]\d|$)/.test(text);

/** What a zone's clocks show at the moment that a wall time with an offset means. No digit of the second is lost. */
function inZone(wall: Wall, timeZone: string): Wall {
  const moment = new Date(wallTime(wall) - (wall.offset ?? 0) * 1000);
  return { ...wallClock(moment, timeZone), fraction: wall.fraction };
}

function instantConverter(type: Type): Converter {
  const anyFormat = instant({ ...(type.definition.options as InstantOptions), formats: undefined });
  return (input, options) => {
    if (typeof input !== 'string') return type.readInput(input, 'value', options);
    return (isTimestamp(input) ? anyFormat : type).readInput(input, 'text', invariant(options));
  };
}

function wallConverter(type: Type, kind: Exclude<WallKind, 'instant'>): Converter {
  const timestamps = wallText('instant', {}, readWall);
  const moments = instant();

  function tooMuch(options: Options): Failure {
    const example = type.format(kind === 'date' ? '2024-01-30' : '17:45:00', options);
    return new Failure('format', `Enter a ${kind} like {example}.`, { reason: kind, example });
  }

  function fromWall(wall: Wall, options: Options): unknown {
    if (kind === 'date' && isoTime(wall) !== '00:00:00') return tooMuch(options);
    // Drivers put a bare time on the first day of 1970. Any other day means something.
    if (kind === 'time' && isoDate(wall) !== '1970-01-01') return tooMuch(options);
    return type.readInput(writeIso(wall, kind), 'value', options);
  }

  function fromMoment(moment: Wall, options: Options): unknown {
    // A bare day or time travels as UTC by convention, and one that does not fit it is refused above.
    const wall = inZone(moment, options.timeZone ?? 'UTC');
    if (wall.year < 1 || wall.year > 9999) {
      return yearOutOfRange();
    }
    if (kind !== 'dateTime') return fromWall(wall, options);
    // The wall time has to lead back to the moment, which it does not without a zone or in a repeated hour.
    const back = moments.readInput(writeIso({ ...wall, fraction: '' }, kind), 'text', invariant(options));
    return back instanceof Failure ? back : fromWall(wall, options);
  }

  function fromText(text: string, options: Options): unknown {
    if (!isTimestamp(text)) {
      const value = type.readInput(text, 'value', options);
      return value instanceof Failure ? type.readInput(text, 'text', invariant(options)) : value;
    }
    const wall = timestamps.read(text, noOptions);
    if (wall instanceof Failure) return wall;
    return wall.offset === undefined ? fromWall(wall, options) : fromMoment(wall, options);
  }

  return (input, options) => {
    if (typeof input === 'string') return fromText(input, options);
    const date = moments.readInput(input, 'value', options);
    if (date instanceof Date) return fromMoment(wallClock(date, 'UTC'), options);
    return input instanceof Date ? date : wrongKind('ISO 8601 string');
  };
}

/** A number is refused: it could count seconds or milliseconds. */
export const dateConverter = (type: Type, kind: WallKind): Converter =>
  kind === 'instant' ? instantConverter(type) : wallConverter(type, kind);
