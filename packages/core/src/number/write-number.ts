import type { NumberConventions } from '../locale/number-conventions.ts';
import { withDigits } from '../locale/plain-text.ts';

/** Puts the locale's group marks between the digits of a whole part, which may be of any script. */
export function groupDigits(whole: string, { group, groupSizes, groupFrom }: NumberConventions): string {
  const digits = [...whole];
  if (digits.length < groupFrom) return whole;
  const groups: string[] = [];
  for (let size = groupSizes[0]; digits[0]; size = groupSizes[1]) groups.push(digits.splice(-size).join(''));
  return groups.reverse().join(group);
}

/** Writes every digit of a decimal, and at least `places` after the mark, with the locale's marks, sign and unit. */
export function writeNumber(decimal: string, conventions: NumberConventions, grouping?: boolean, places = 0): string {
  const negative = decimal[0] === '-';
  const [whole = '', digits = ''] = decimal.slice(+negative).split('.');
  const fraction = digits.padEnd(places, '0');
  const body = (grouping ? groupDigits(whole, conventions) : whole) + (fraction && conventions.decimal + fraction);
  const pattern = negative ? conventions.negative : conventions.positive;
  // The last `#` is the number's place, since a prefix may be one too.
  return pattern.replace(/#(?!.*#)/, () => withDigits(body, conventions.digits));
}
