import type { NumberConventions } from '../locale/number-conventions.ts';
import { plainText } from '../locale/plain-text.ts';

/** A number's text taken apart. `signs` is all that stands around it, with `#` for it and `U` for the field's own unit. */
export type NumberParts = readonly [signs: string, body: string, exponent?: string];

/** The decimals that a text may mean, each still to be scaled by the exponent. None: the marks fit no convention. */
export type Readings = readonly [decimals: readonly string[], exponent?: string];

// The Arabic decimal mark has no other meaning, so it also stands in for any locale's unusual one.
const sureDecimal = '٫';

// Units are matched in any case, but `MW` is a billion times `mW`.
const foldUnits = (text: string): string => text.replace(/M(?=\p{L})/gu, '§').toLowerCase();

/** Puts `U` in place of each unit, the longest first. A text may have several, as in `$5 USD`. */
function markUnits(text: string, { units, decimal }: NumberConventions): string | undefined {
  const spellings = units
    .flatMap((own) => [own, plainText(own), plainText(own).replace(/ |\.$/g, '')])
    .map((spelling) => foldUnits(spelling.trim()))
    .sort((first, second) => second.length - first.length);
  let marked = foldUnits(text);
  for (const unit of new Set(spellings)) {
    // Cape Verde's decimal mark is `$`.
    if (!unit || unit === decimal) continue;
    // The point in `Rs.50` may belong to the currency.
    if (marked.includes(`${unit}.`) && /\p{L}$/u.test(unit)) return undefined;
    marked = marked.replace(unit, 'U');
  }
  return marked;
}

/** The locale's marks as `splitNumber` leaves them: a point, a comma, or the stand-in for any other. */
export const marksOf = ({ decimal, group }: NumberConventions): [decimal: string, group: string] => [
  '.,'.includes(decimal) ? decimal : sureDecimal,
  '.,'.includes(group) ? group : "'",
];

export function splitNumber(text: string, conventions: NumberConventions): NumberParts | undefined {
  const [decimal, group] = marksOf(conventions);
  const marked = markUnits(text, conventions)
    ?.replace(conventions.decimal, decimal)
    .replaceAll(conventions.group.trim() || group, group);
  const [, before, body = '', exponent, after] =
    /^([\s(+U-]{0,40})([\d.,٫](?:[\d.,٫]|[ '٬](?=\d))*)(?:e([+-]?\d+))?([\s)+U-]{0,40})$/.exec(marked ?? '') ?? [];
  return /\d/.test(body) ? [`${before}#${after}`, body.replace(/[ ٬]/g, "'"), exponent] : undefined;
}

export const bareSigns = (signs: string): string => signs.replace(/[\sU]/g, '');

/** Reads digits with these two marks, if the groups are Western or Indian, or `pairs` where a locale has those. */
export function readBody(body: string, decimal: string, group: string, pairs?: boolean): string | undefined {
  const [whole = '', fraction = '', extra] = body.replace(sureDecimal, decimal).split(decimal);
  const marked = group ? whole.replaceAll(group, 'G') : whole;
  const fits =
    /^(\d*|[1-9]\d{0,2}(G\d{3})+|[1-9]\d?(G\d\d)+G\d{3})$/.test(marked) || (pairs && /^[1-9]\d?(G\d\d)+$/.test(marked));
  return fits && extra === undefined && !/\D/.test(fraction) ? `${marked.replaceAll('G', '')}.${fraction}` : undefined;
}

function bodyReadings([, body, exponent]: NumberParts, conventions: NumberConventions): string[] {
  const [decimal, group] = marksOf(conventions);
  const own = readBody(body, decimal, "'", conventions.groupSizes[0] === 2) ?? readBody(body, decimal, group);
  const [, whole = '', mark, tail = ''] = /^(\d*)([.,])(\d{3,4})$/.exec(body) ?? [];
  // The locale's group mark where it cannot be grouping, or before an exponent, may be meant either way.
  if (mark === group && (!own || exponent) && !/^0+$/.test(whole)) return [whole + tail, `${whole}.${tail}`];
  if (own) return [own];
  const foreign = [',.', '.,', ".'", ",'"].map(([mark = '', other = '']) => readBody(body, mark, other));
  return [...new Set(foreign.flatMap((reading) => reading ?? []))];
}

/** Reads a number as people type it. `undefined` if the text is no number at all. */
export function readNumber(text: string, conventions: NumberConventions, isMoney: boolean): Readings | undefined {
  const parts = splitNumber(plainText(text, conventions.digits).trim(), conventions);
  // A tab or a line break parts two cells of a table, so `-<tab>5` is not minus five.
  if (!parts || /[^\S ]/.test(parts[0])) return undefined;
  let signs = bareSigns(parts[0]);
  if (/[.,]$/.test(parts[1]) && /#-/.test(signs)) {
    // In money `12,-` means no cents. Anywhere else it could be that or a minus.
    if (!isMoney) return undefined;
    signs = signs.replace(/#--?/, '#');
  }
  if (!/^([+-]?#|#-|\(#\))$/.test(signs)) return undefined;
  return [bodyReadings(parts, conventions).map((reading) => (/[-(]/.test(signs) ? '-' : '') + reading), parts[2]];
}
