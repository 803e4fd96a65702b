import { addToDate, isoDate } from '../date/calendar.ts';
import { wallClock } from '../date/zone.ts';
import type { Reference } from './rule.ts';
import { toReference, untyped } from './subjects.ts';

export interface TodayOptions {
  /** Moves the date; negative counts go back. `{ years: -18 }` is the latest birthday of an adult. */
  readonly years?: number;
  readonly months?: number;
  readonly days?: number;
  /** The zone whose date counts. Without it, the `timeZone` of the call, and else UTC. */
  readonly timeZone?: string;
}

/** Today's date as a bound, by the `now` of the call. A date-time or an instant is compared by its day. */
export function today(settings: TodayOptions = {}): Reference {
  const { years = 0, months = 0, days = 0, timeZone } = settings;
  if (![years, months, days].every(Number.isInteger))
    throw new RangeError('Give today() whole years, months and days.');
  if (timeZone) wallClock(new Date(0), timeZone);
  const type = untyped();
  return toReference({
    source: 'today',
    name: '',
    options: settings,
    resolve(_, { options }) {
      const now = wallClock(options.now ?? new Date(), timeZone ?? options.timeZone ?? 'UTC');
      return [{ type, value: isoDate(addToDate(now, years * 12 + months, days)) }];
    },
  });
}
