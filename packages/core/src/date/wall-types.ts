import type { Codec } from '../type/codec.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import type { Wall } from './calendar.ts';
import { readIso, type WallKind, writeIso } from './iso.ts';
import { type ClockOptions, type DateOptions, type WallOptions, wallText } from './wall-text.ts';

/** Orders ISO texts. If one of them is a date alone, only the days count. */
export function compareIso(first: string, second: string): number {
  const length = first.length === 10 || second.length === 10 ? 10 : undefined;
  const [one, other] = [first, second].map((text) => (text.includes('-') ? text.slice(0, length) : text)) as [
    string,
    string,
  ];
  return one === other ? 0 : one < other ? -1 : 1;
}

function wallType(kind: WallKind, settings: WallOptions): Type<string> {
  const text = wallText(kind, settings);
  const toValue = (wall: Wall | Failure): string | Failure => {
    const fitted = wall instanceof Failure ? wall : text.fit(wall);
    return fitted instanceof Failure ? fitted : writeIso(fitted, kind);
  };
  const kindOf = (operand: unknown): WallKind => (kind === 'dateTime' && String(operand).length === 10 ? 'date' : kind);
  const normal = (operand: unknown): string | undefined => {
    const wall = readIso(operand, kindOf(operand));
    return wall instanceof Failure ? undefined : writeIso(wall, kindOf(operand));
  };
  const format = (value: unknown, options: Options): string => {
    const wall = readIso(value, kindOf(value));
    if (wall instanceof Failure) return String(value);
    return (kindOf(value) === kind ? text : wallText('date', {})).write(wall, options);
  };
  const codec: Codec<string> = {
    parse: (input, options) => toValue(text.read(input, options)),
    accept: (value) => (typeof value === 'string' ? toValue(readIso(value, kind)) : wrongKind('ISO 8601 string')),
    format,
    show: format,
    pattern: text.pattern,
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
export const date = (options: DateOptions = {}): Type<string> => wallType('date', options);

/** A time of day, held as `'09:05:00'`. */
export const time = (options: ClockOptions & Pick<DateOptions, 'formats'> = {}): Type<string> =>
  wallType('time', options);

/** A date and a time in no zone, held as `'2024-01-30T09:05:00'`. A date alone reads as its midnight. */
export const dateTime = (options: DateOptions & ClockOptions = {}): Type<string> => wallType('dateTime', options);
