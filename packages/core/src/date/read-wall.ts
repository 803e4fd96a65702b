import { Failure, suggesting, undecided } from '../type/failure.ts';
import { addToDate, type Day, midnight, type Wall } from './calendar.ts';
import { readOffset } from './check.ts';
import { clockWords } from './clock-words.ts';
import { type DateContext, isAscii, missingYear, readDate, type WallReader } from './read-date.ts';
import { periodsIn, readTime } from './read-time.ts';
import { splitTokens } from './split-tokens.ts';
import { isNumber, type Token, tokenize } from './tokens.ts';
import { fold } from './words.ts';
import { writeOffset } from './write-pattern.ts';

/** Brings the timestamps of programs into the order date, time, offset. */
const tidyTimestamp = (text: string): string =>
  text
    // The zone's name after its offset, from JavaScript, Go and Java.
    .replace(/(?<=[+-]\d\d:?\d\d)(?: \([^()]{1,80}\)| [a-z]{3,5}|\[[\w/+-]{1,40}\])$/, '')
    // The year after the time, from C and Git.
    .replace(/ (\d\d?:\d\d:\d\d(?: [ap]m)?(?: [a-z]{3,4}| [+-]\d{4})?) (\d{4})(?=$| [+-]\d{4}$)/, ' $2 $1')
    // The colon after the year, from the logs of web servers.
    .replace(/(?<=[a-z]\/\d{4}):/, ' ');

const endingOffset =
  /(?:(?<![a-z])(?:utc|gmt|z)([+-][\d:]{1,8})?|(?<=\dt\d{4,6}|\d:\d\d(?:[.,]\d{1,30})?(?: ?[ap]m)? ?)([+-][\d:]{1,8}))$/;

/** Whether a bare offset may be the end of a range, as in `10:00-11:00`. Programs write a `T` or the seconds. */
function mayBeRange(time: string, offset: string): boolean {
  if (offset[0] !== '-' || (time.endsWith(' ') && /^-\d{4}$/.test(offset))) return false;
  return /:.*:/.test(offset) || !/\dt\d|:\d\d:\d\d/.test(time);
}

/** Cuts `Z`, `UTC`, `GMT+2` or `+02:00` off the end. A bare offset counts only after a time. */
function splitOffset(text: string): { rest: string; offset?: number; isDoubtful?: boolean } {
  const match = endingOffset.exec(text);
  if (!match) return { rest: text };
  const [, named, bare] = match;
  const rest = text.slice(0, match.index);
  return { rest, offset: readOffset(named ?? bare ?? '+0'), isDoubtful: !!bare && mayBeRange(rest, bare) };
}

/** `EST`, `CEST`, `MEZ`. They are not read, since many have several meanings. */
const zoneName = /\d.{0,9}[ (](?:(?!SAT|OCT|SEPT|GMT|AT\b|UT\b|ST\b)[A-Z]{1,4}T|MES?Z|MSK|WIB)\b/;

/** In `Jan 30 1430` the last number is likelier a time than a year. */
function endsInTime(tokens: readonly Token[]): boolean {
  const last = tokens.at(-1);
  return isNumber(last) && /^[ w]$/.test(last.after) && /^(0\d|1[0-7]|2[23])[0-5]\d$/.test(last.digits);
}

/** `midnight` and `12 at night` may be the start of the day that is named, or its end. */
function mayBeNextDay(tokens: readonly Token[], hour: number): boolean {
  const hours = new Set(periodsIn(tokens)[0]?.hours);
  return hour === 0 && hours.size < 12 && (hours.size === 1 || hours.has(22) || hours.has(23));
}

function readDateAndTime(
  tokens: Token[],
  text: string,
  offset: number | undefined,
  context: DateContext,
): Wall | Failure {
  const [dateTokens, timeTokens] = splitTokens(tokens);
  const clock = timeTokens[0] ? readTime(timeTokens, context) : midnight;
  const zone = offset === undefined ? '' : ` UTC${writeOffset(offset)}`;
  const write = (day: Day): string => (clock instanceof Failure ? '?' : context.write({ ...day, ...clock }) + zone);
  const day = readDate(dateTokens, timeTokens, isAscii(text), { ...context, write });
  if (day instanceof Failure) return day;
  if (clock instanceof Failure) return clock;
  if (!timeTokens[0] && endsInTime(tokens)) return missingYear(context, true);
  if (!mayBeNextDay(timeTokens, clock.hour)) return { ...day, ...clock, offset };
  const [first, second] = [write(day), write(addToDate(day, 0, 1))];
  return suggesting(undecided(first, second), [first, second]);
}

function readClock(tokens: Token[], offset: number | undefined, context: DateContext): Wall | Failure {
  const clock = readTime(tokens, context);
  return clock instanceof Failure ? clock : { year: 1970, month: 1, day: 1, ...clock, offset };
}

/** Reads a time, or a date with an optional time. Only an instant may have an offset, since others would drop it. */
export const readWall: WallReader = (text, context) => {
  const { conventions, kind } = context;
  const { rest, offset, isDoubtful } = splitOffset(tidyTimestamp(fold(text, conventions.digits).trim()));
  const tokens = Number.isNaN(offset) ? undefined : tokenize(rest, conventions, clockWords);
  const leaveOutZone = (): Failure => context.fault('zone', 'Leave out the time zone.');
  if (!tokens) {
    if (!zoneName.test(text)) return context.unreadable();
    if (kind !== 'instant') return leaveOutZone();
    return context.fault('zoneName', 'Write the time zone as an offset, such as UTC+01:00.');
  }
  const wall = kind === 'time' ? readClock(tokens, offset, context) : readDateAndTime(tokens, text, offset, context);
  if (wall instanceof Failure || offset === undefined) return wall;
  if (!isDoubtful) return kind === 'instant' ? wall : leaveOutZone();
  const withOffset = `${context.write(wall)} UTC${writeOffset(offset)}`;
  return suggesting(context.fault('range', 'Enter one time, not a range.'), [withOffset]);
};
