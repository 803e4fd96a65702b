import { type ClockOptions, dateTime, instant, max, min, time, transform, type Type } from '@typedfield/core';
import { rebuild } from './rebuild.ts';
import type { ClockStorage } from './storage.ts';
import { tighten } from './tighten.ts';
import { unfit } from './unfit.ts';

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

/** Drizzle reads a day back as midnight in UTC, and mysql2 writes a Date in the machine's zone. This is the day in both. */
function startOf(day: string): Date {
  const [utc, local] = [new Date(`${day}T00:00:00Z`), new Date(`${day}T00:00:00`)];
  return local > utc ? local : utc;
}

/** A `date()` whose value is the Date that MySQL's `date` column wants. Its text and wire form stay the day's. */
export function dayAsDate(type: Type): Type {
  // The cast: the field has been fitted to the column, so it is a date.
  const day = tighten(type, min('1000-01-01')) as Type<string>;
  return transform(day, { to: startOf, from: (date) => date.toISOString().slice(0, 10) });
}
