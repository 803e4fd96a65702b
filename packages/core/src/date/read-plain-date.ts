import { dateConventions } from '../locale/date-conventions.ts';
import type { Locale } from '../locale/locale.ts';
import { monthLength } from './calendar.ts';
import { isOtherYear } from './read-year.ts';

/** Whether the text is a real day in the form `2024-01-30`. */
function isIsoDay(text: string): boolean {
  if (!/^(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\d$/.test(text)) return false;
  const day = +text.slice(8);
  return day < 29 || day <= monthLength(+text.slice(0, 4), +text.slice(5, 7), 'gregory');
}

/**
 * The fast way for the usual case: a Gregorian date in ISO form, or as three numbers with the year last.
 * For all other text it gives `undefined`, and `readWall` decides.
 */
export function readPlainDate(text: string, locale: Locale | undefined): string | undefined {
  const conventions = dateConventions(locale);
  const { calendar, datePattern } = conventions;
  if (calendar !== 'gregory') return undefined;
  if (text[4] === '-' && isIsoDay(text)) return isOtherYear(+text.slice(0, 4), conventions) ? undefined : text;
  const dayAt = datePattern.startsWith('dd') ? 1 : datePattern.startsWith('MM') ? 2 : 0;
  const parts = dayAt && /^(\d\d?)[./-](\d\d?)[./-](\d{4})$/.exec(text);
  const iso = parts && `${parts[3]}-${parts[3 - dayAt]?.padStart(2, '0')}-${parts[dayAt]?.padStart(2, '0')}`;
  return iso && isIsoDay(iso) && !isOtherYear(+iso.slice(0, 4), conventions) ? iso : undefined;
}
