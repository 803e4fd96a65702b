import type { DateConventions } from '../locale/date-conventions.ts';

/** The order of the locale's pattern, such as `dmy`. */
export function orderOf({ datePattern }: DateConventions): string {
  const year = datePattern.indexOf('yy');
  const month = datePattern.indexOf('MM');
  const day = datePattern.indexOf('dd');
  if (year < month && year < day) return month < day ? 'ymd' : 'ydm';
  return month < day ? 'mdy' : 'dmy';
}

/** The orders in which a date with two digits for its year may be. */
export function shortOrders(conventions: DateConventions, isOwnShape: boolean): string[] {
  const own = orderOf(conventions);
  const { invariant, orders = [own] } = conventions;
  return own[0] !== 'y' || (isOwnShape && !invariant && !orders[1]) ? [own] : ['dmy', 'mdy', 'ymd'];
}

/** The orders that three parts may be in. `monthAt` is the place of a month's name, or -1. */
export function ordersFor(
  parts: readonly string[],
  monthAt: number,
  isDashed: boolean,
  conventions: DateConventions,
): string[] {
  const [first = '', , last = ''] = parts;
  const { invariant, datePattern, orders } = conventions;
  const own = orderOf(conventions);
  if (first.length > 2) {
    if (monthAt === 2) return ['ydm'];
    const isIso = isDashed && parts.join('').length === 8;
    return monthAt < 0 && !isIso && orders?.includes('ydm') ? ['ymd', 'ydm'] : ['ymd'];
  }
  if (monthAt === 0) return ['mdy'];
  if (monthAt === 1) return own[0] === 'y' && !invariant && last.length === 2 ? ['dmy', 'ymd'] : ['dmy'];
  if (monthAt === 2) return [];
  if (own[0] === 'y' && last.length > 2) return ['dmy', 'mdy'];
  // Where ISO 8601 is the official form, as in Sweden, `01/02/24` is in some other order.
  return shortOrders(conventions, isDashed || datePattern !== 'yyyy-MM-dd');
}
