import { Failure } from '../type/failure.ts';
import { midnight, type Wall } from './calendar.ts';
import { type DateContext, isTimeWord, readDate } from './read-date.ts';
import { readTime } from './read-time.ts';
import { isNumber, type Token, tokenize } from './tokens.ts';
import { fold } from './words.ts';

/** Seconds east of UTC from `+02:00`, `-0530` or `+2`. NaN if no zone could have it. */
export function readOffset(text: string): number {
  const [, sign, hours = '', minutes = 0, seconds = 0] =
    /^([+-])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$/.exec(text) ?? [];
  return sign && +hours < 24 ? (sign === '-' ? -1 : 1) * ((+hours * 60 + +minutes) * 60 + +seconds) : NaN;
}

const endingOffset =
  /(?:(?<![a-z])(?:utc|gmt|z)([+-][\d:]{1,8})?|(?<=\dt\d{4,6}|\d:\d\d(?:[.,]\d{1,30})?(?: ?[ap]m)? ?)([+-][\d:]{1,8}))$/;

/** Cuts `Z`, `UTC`, `GMT+2` or `+02:00` off the end. A bare offset counts only after a time. */
function splitOffset(text: string): [rest: string, offset?: number] {
  const match = endingOffset.exec(text);
  return match ? [text.slice(0, match.index), readOffset(match[1] ?? match[2] ?? '+0')] : [text];
}

/** The date's tokens and the time's. The time comes last, or first if a colon marks it. */
function splitTokens(tokens: Token[]): [date: Token[], time: Token[]] {
  const numbers = tokens.filter(isNumber);
  const [first, second, third] = numbers;
  if (first && first.digits.length < 3 && second?.after === ':') {
    let end = tokens.indexOf(third?.after === ':' ? third : second) + 1;
    while (isTimeWord(tokens[end])) end++;
    return [tokens.slice(end), tokens.slice(0, end)];
  }
  let parts = 0;
  const last = tokens.findIndex((token, index) => {
    if (isNumber(token)) parts += token.digits.length > 4 ? (parts ? 2 : 3) : 1;
    // Spanish `mar` before a whole date is Tuesday.
    else if (token.month !== undefined && !(token.weekdays && hasMonth(tokens.slice(index + 1)))) parts++;
    return parts >= 3;
  });
  const rest = last < 0 ? [] : tokens.slice(last + 1);
  const isTime = (token: Token): boolean => isNumber(token) || token.hours !== undefined || !token.weekdays;
  if (!rest.some(isNumber)) return [tokens, []];
  return [[...tokens.slice(0, last + 1), ...rest.filter((token) => !isTime(token))], rest.filter(isTime)];
}

/** Whether the tokens name a month, or begin like `30/01/2024`. */
function hasMonth(tokens: Token[]): boolean {
  const marks = tokens.slice(1, 3).map((token) => (isNumber(token) ? token.after : 'w'));
  return /^([./-])\1$/.test(marks.join('')) || tokens.some((token) => !isNumber(token) && token.month !== undefined);
}

/** In `30 janvier 10h15` the year is missing: it is not 2010 at 15 o'clock. */
function mayLackYear(dateTokens: Token[], timeTokens: Token[]): boolean {
  const isShort = (token: Token): boolean => !isNumber(token) || token.digits.length < 3;
  const isLoneNumber = timeTokens.filter(isNumber).length === 1 && isNumber(timeTokens.at(-1));
  return isLoneNumber && [...dateTokens, ...timeTokens].every(isShort);
}

/** Reads a date with an optional time and offset, or with `timeOnly` a time. */
export function readWall(text: string, timeOnly: boolean, context: DateContext): Wall | Failure {
  const { conventions } = context;
  const folded = fold(text, conventions.digits).trim();
  const [rest, offset] = /[+:zct]/.test(folded) ? splitOffset(folded) : [folded];
  const tokens = Number.isNaN(offset) ? undefined : tokenize(rest, conventions);
  if (!tokens) return context.unreadable();
  const [dateTokens, timeTokens] = timeOnly ? [[], tokens] : splitTokens(tokens);
  if (!timeOnly && mayLackYear(dateTokens, timeTokens)) return context.unreadable(true);
  const day = timeOnly
    ? { year: 1970, month: 1, day: 1 }
    : readDate(dateTokens, !/[^\0-~\p{Cf}\s]/u.test(text), context);
  if (day instanceof Failure) return day;
  const clock = timeOnly || timeTokens.length > 0 ? readTime(timeTokens, context) : midnight;
  if (clock instanceof Failure) return clock;
  const { hour, minute, second, fraction } = clock;
  return { year: day.year, month: day.month, day: day.day, hour, minute, second, fraction, offset };
}
