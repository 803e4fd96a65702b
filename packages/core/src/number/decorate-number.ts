import { addedCells, alignCells, type Cell, typedCells } from '../editor/cells.ts';
import type { Decoration } from '../editor/decoration.ts';
import { plainText } from '../locale/plain-text.ts';
import type { NumberLayout } from './number-codec.ts';
import { groupDigits } from './write-number.ts';

const minus = /[-−]/;

/** The text before and after the digits. The last `#` is their place, since a prefix may be one too. */
function affixesOf(pattern: string): [prefix: string, suffix: string] {
  const place = pattern.lastIndexOf('#');
  return [pattern.slice(0, place), pattern.slice(place + 1)];
}

/** Puts the locale's units around the digits. Of these, only the minus is the person's. */
export function withUnits(body: readonly Cell[], isNegative: boolean, layout: NumberLayout): Cell[] {
  const [prefix, suffix] = affixesOf(isNegative ? layout.negative : layout.positive);
  const cells = [...addedCells(prefix), ...body, ...addedCells(suffix)];
  const signAt = isNegative ? cells.findIndex(({ shown }) => minus.test(shown)) : -1;
  return cells.map((cell, index) => (index === signAt ? { ...cell, typed: '-' } : cell));
}

/** The digits of a whole part, with the group marks if the type writes them. */
export function groupedCells(whole: string, layout: NumberLayout): Cell[] {
  // English `0,007` would read as a fraction, so such digits stay ungrouped until one is typed in front.
  const groups = layout.grouping && !plainText(whole).startsWith('0');
  return (groups && alignCells(whole, groupDigits(whole, layout))) || typedCells(whole);
}

/** A formatted number without its units and group marks. */
export function bareNumber(text: string, layout: NumberLayout): string {
  const fits = ([prefix, suffix]: [string, string]): boolean => text.startsWith(prefix) && text.endsWith(suffix);
  const isNegative = fits(affixesOf(layout.negative));
  const [prefix, suffix] = affixesOf(isNegative ? layout.negative : layout.positive);
  const body = text.slice(prefix.length, text.length - suffix.length).replaceAll(layout.group, '');
  if (!isNegative) return body;
  return minus.test(prefix) ? `-${body}` : `${body}-`;
}

/** Digits with at most the locale's decimal mark, and whatever stands around them. Any other mark is the person's. */
function partsOf(typed: string, { decimal }: NumberLayout): [string, string, string, string] | undefined {
  const [, head = '', whole = '', rest = ''] = /^([^\p{Nd}.,٫]*)(\p{Nd}*)(.*)$/su.exec(typed) ?? [];
  const fraction = rest.startsWith(decimal) ? decimal + /^\p{Nd}*/u.exec(rest.slice(decimal.length))?.[0] : '';
  return whole || fraction ? [head, whole, fraction, rest.slice(fraction.length)] : undefined;
}

/** Groups digits while they are typed, and keeps the units of a formatted value in their place. */
export function numberDecoration(layout: NumberLayout): Decoration {
  const signLeads = minus.test(affixesOf(layout.negative)[0]);
  const mayEndWith = (tail: string): boolean =>
    [layout.positive, layout.negative].some((pattern) => plainText(affixesOf(pattern)[1]).startsWith(plainText(tail)));
  return {
    undecorate: (text) => bareNumber(text, layout),
    decorate(typed, { hasUnits }) {
      const parts = partsOf(typed, layout);
      if (!parts) return undefined;
      const [head, whole, fraction, tail] = parts;
      const body = [...groupedCells(whole, layout), ...typedCells(fraction)];
      const [sign, other] = signLeads ? [head, tail] : [tail, head];
      if (hasUnits && other === '' && (sign === '' || sign === '-')) return withUnits(body, sign === '-', layout);
      // A stray letter does not make a formatted value lose its groups.
      const isStray = hasUnits && /^\p{L}+$/u.test(tail);
      return isStray || mayEndWith(tail) ? [...typedCells(head), ...body, ...typedCells(tail)] : undefined;
    },
  };
}
