import { trimZeros } from '../number/decimal-string.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import { isoDate, isoTime, type Wall } from './calendar.ts';
import { checkClock, checkDay, readOffset } from './check.ts';

export type WallKind = 'date' | 'time' | 'dateTime' | 'instant';

const shapes: Record<WallKind, string> = {
  date: 'YYYY-MM-DD',
  time: 'hh:mm:ss',
  dateTime: 'YYYY-MM-DDThh:mm:ss',
  instant: 'YYYY-MM-DDThh:mm:ssZ',
};

export const writeIso = (wall: Wall, kind: WallKind): string =>
  kind === 'date' ? isoDate(wall) : kind === 'time' ? isoTime(wall) : `${isoDate(wall)}T${isoTime(wall)}`;

/** Reads the strict form that programs exchange. Only an instant must have its seconds. */
export function readIso(value: unknown, kind: WallKind): Wall | Failure {
  const text = kind === 'time' ? `1970-01-01T${String(value)}` : String(value);
  const [, year, month = 0, day = 0, hour, minute = 0, second, fraction = '', zone] =
    /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|[+-]\d\d:\d\d)?)?$/i.exec(text) ?? [];
  const offset = zone ? readOffset(zone.replace(/z/i, '+0')) : undefined;
  const hasParts = kind === 'instant' ? second && !Number.isNaN(offset ?? NaN) : !zone && !hour === (kind === 'date');
  if (!year || !hasParts) return wrongKind(shapes[kind]);
  const date = checkDay({ year: +year, month: +month, day: +day }, 'gregory');
  if (date instanceof Failure) return date;
  const clock = checkClock({
    hour: +(hour ?? 0),
    minute: +minute,
    second: +(second ?? 0),
    fraction: trimZeros(fraction),
  });
  return clock instanceof Failure ? clock : { ...date, ...clock, offset };
}
