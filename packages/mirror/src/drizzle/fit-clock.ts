import { type ClockOptions, dateTime, instant, max, min, time, type Type } from '@typedfield/core';
import { rebuild, unfit } from './rebuild.ts';
import type { ClockStorage } from './storage.ts';
import { tighten } from './tighten.ts';

const clocks = {
  time: { make: time, places: 9, fix: 'Use time() for the field.' },
  dateTime: { make: dateTime, places: 9, fix: "Use dateTime() for the field, or mode: 'date' for the column." },
  instant: { make: instant, places: 3, fix: "Use instant() for the field, or mode: 'string' for the column." },
};

export function fitClock(type: Type, storage: ClockStorage): Type {
  const { kind, fractionDigits } = storage;
  const { make, places, fix } = clocks[kind];
  if (type.definition.kind !== kind) unfit(fix);
  const own: ClockOptions = type.definition.options;
  const isFiner = own.seconds !== false && Math.min(own.fractionDigits ?? places, places) > fractionDigits;
  const fitted = isFiner ? rebuild(type, make({ ...own, fractionDigits })) : type;
  return tighten(fitted, ...(storage.min ? [min(storage.min)] : []), ...(storage.max ? [max(storage.max)] : []));
}
