import type { NumberConventions } from '../locale/number-conventions.ts';
import { marksOf, sureDecimal, sureGroup } from './tokens.ts';

/** Reads digits with these two marks, if the groups are Western or Indian, or `pairs` where a locale has those. */
export function readWithMarks(digits: string, decimal: string, group: string, pairs?: boolean): string | undefined {
  const [whole = '', fraction = '', extra] = digits.replace(sureDecimal, decimal).split(decimal);
  const groups = group ? whole.split(group) : [whole];
  const spaced = groups.join(' ');
  const fits =
    /^(\d*|[1-9]\d{0,2}( \d{3})+|[1-9]\d?( \d\d)+ \d{3})$/.test(spaced) || (pairs && /^[1-9]\d?( \d\d)+$/.test(spaced));
  return fits && extra === undefined && !/\D/.test(fraction) ? `${groups.join('')}.${fraction}` : undefined;
}

/**
 * The decimals that digits with marks may mean: the locale's reading, or else those of other conventions.
 * A lone `doubtfulMark` before three digits may be a group mark or a decimal mark, whatever the locale says.
 */
export function readDigits(digits: string, conventions: NumberConventions, doubtfulMark?: string): string[] {
  const [decimal, group] = marksOf(conventions);
  const own =
    readWithMarks(digits, decimal, sureGroup, conventions.groupSizes[0] === 2) ?? readWithMarks(digits, decimal, group);
  const [, whole = '', mark, tail = ''] = /^(\d*|[1-9]\d{0,2}(?:'\d{3})+)([.,])(\d{3,4})$/.exec(digits) ?? [];
  // The locale's group mark where it cannot be grouping, as in `1234,567` and `1'500.000`, may be meant either way.
  const isStrayGroup = mark === group && !own && !/^0+$/.test(whole);
  const isDoubtful = group && mark === doubtfulMark && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  if (isStrayGroup || isDoubtful) return [whole + tail, `${whole}.${tail}`].map((one) => one.replaceAll(sureGroup, ''));
  if (own) return [own];
  const foreign = [',.', '.,', ".'", ",'"].map(([mark = '', other = '']) => readWithMarks(digits, mark, other));
  return [...new Set(foreign.flatMap((reading) => reading ?? []))];
}
