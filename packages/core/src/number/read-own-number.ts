import type { NumberConventions } from '../locale/number-conventions.ts';

/**
 * The fast way for the usual case: ASCII digits with the locale's own marks and groups of three.
 * For all other text it gives `undefined`, and `readNumber` decides.
 */
export function readOwnNumber(
  text: string,
  conventions: Pick<NumberConventions, 'decimal' | 'group'>,
): string | undefined {
  const decimal = conventions.decimal.charCodeAt(0);
  const group = conventions.group.charCodeAt(0);
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let result = '';
  let copied = 0;
  let run = 0;
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 47 && code < 58) run++;
    else if (code === group && (copied ? run === 3 : run > 0 && run < 4)) {
      result += text.slice(copied, at);
      copied = at + 1;
      run = 0;
    } else if (code === decimal) break;
    else return undefined;
  }
  const startsWithZero = text.charCodeAt(start) === 48;
  if ((copied ? run !== 3 : run === 0) || (startsWithZero && at > start + 1)) return undefined;
  result += text.slice(copied, at);

  let end = 0;
  for (let index = at + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 48 || code > 57) return undefined;
    if (code > 48) end = index + 1;
  }
  if (end) return `${result}.${text.slice(at + 1, end)}`;
  return startsWithZero ? '0' : result;
}
