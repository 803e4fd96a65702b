import { dateConventions } from '../locale/date-conventions.ts';
import type { Locale } from '../locale/locale.ts';
import { monthLength } from './calendar.ts';
import { isOtherYear } from './read-year.ts';

/** `-01` for 1. Looking these up is faster than writing them. */
const endings = /* @__PURE__ */ Array.from({ length: 32 }, (_, number) => (number < 10 ? '-0' : '-') + number);

/**
 * The fast way for the usual case: a Gregorian date in ISO form, or as three numbers with the year last.
 * For all other text it gives `undefined`, and `readDay` decides.
 */
export function readPlainDate(text: string, locale: Locale | undefined): string | undefined {
  const conventions = dateConventions(locale);
  const isIso = text[4] === '-' && /^\d{4}-\d\d-\d\d$/.test(text);
  const leading = isIso ? 'M' : conventions.datePattern[0];
  const fits = isIso || ((leading === 'd' || leading === 'M') && /^\d\d?[./-]\d\d?[./-]\d{4}$/.test(text));
  if (!fits || conventions.calendar !== 'gregory') return undefined;

  let at = isIso ? 5 : 0;
  function nextNumber(): number {
    let number = 0;
    // The three marks come before the digits in ASCII.
    for (; text.charCodeAt(at) > 47; at++) number = number * 10 + text.charCodeAt(at) - 48;
    at++;
    return number;
  }
  const first = nextNumber();
  const second = nextNumber();
  const month = leading === 'M' ? first : second;
  const day = leading === 'M' ? second : first;
  if (isIso) at = 0;
  const year = nextNumber();
  const exists = year > 999 && month > 0 && month < 13 && day > 0 && day <= monthLength(year, month, 'gregory');
  return exists && !isOtherYear(year, conventions) ? `${year}${endings[month]}${endings[day]}` : undefined;
}
