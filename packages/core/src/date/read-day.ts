import { Failure } from '../type/failure.ts';
import { midnight } from './calendar.ts';
import { isAscii, readDate, type WallReader } from './read-date.ts';
import { splitTokens } from './split-tokens.ts';
import { isNumber, type Token, tokenize } from './tokens.ts';
import { fold, type Word } from './words.ts';

/** `00:00` or `12:00 AM`, which programs put after a date that has no time. */
function isMidnight(tokens: readonly Token[]): boolean {
  const digits = tokens.map((token) => (isNumber(token) ? token.digits : '')).join('');
  if (tokens.some((token) => 'month' in token && !token.weekdays)) return false;
  const period = tokens.find((token): token is Word => 'hours' in token);
  return period ? !!period.hours?.includes(0) && /^(12|0)0*$/.test(digits) : /^0*$/.test(digits);
}

/** Reads a date that has no time of day. */
export const readDay: WallReader = (text, context) => {
  const leaveOutTime = (): Failure => context.fault('timeInDate', 'Leave out the time of day.');
  const tokens = tokenize(fold(text, context.conventions.digits).trim(), context.conventions);
  if (!tokens) return /\d:\d\d/.test(text) ? leaveOutTime() : context.unreadable();
  const [dateTokens, timeTokens] = splitTokens(tokens);
  const day = readDate(dateTokens, timeTokens, isAscii(text), context);
  if (day instanceof Failure) return day;
  return isMidnight(timeTokens) ? { ...day, ...midnight } : leaveOutTime();
};
