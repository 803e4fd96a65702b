import type { NumberConventions } from '../locale/number-conventions.ts';
import { asciiDigits } from '../locale/plain-text.ts';
import type { Readings } from './read-amount.ts';
import { readWithMarks } from './read-digits.ts';
import { marksOf, splitNumber, symbolsOf } from './tokens.ts';

// The bits of `NumberStyles`, as constants so that a bundler can inline them.
const leadingSign = 4;
const trailingSign = 8;
const parentheses = 16;
const thousands = 64;
const currencySymbol = 256;
export const hexSpecifier = 512;

/** Whether the styles allow all that a text uses. The features are listed in the order of their bits. */
const allows = (styles: number, ...uses: unknown[]): boolean => uses.every((used, bit) => !used || (styles >> bit) & 1);

/**
 * Reads by .NET's strict grammar, except that misplaced group marks are refused.
 * Hexadecimal text that fills `signedBits` is a two's complement.
 */
export function readStyledNumber(
  text: string,
  conventions: NumberConventions,
  styles: number,
  signedBits: number,
): Readings | undefined {
  if (styles & hexSpecifier) {
    const [, before, digits, after] = /^(\s*)([\da-f]+)(\s*)$/i.exec(text) ?? [];
    if (!digits || !allows(styles, before, after)) return undefined;
    const value = BigInt(`0x${digits}`);
    return { decimals: [`${value >> BigInt(signedBits) ? value : BigInt.asIntN(signedBits, value)}`] };
  }
  const { before, amount, after } = splitNumber(text.replace(/\p{Zs}/gu, ' '), conventions);
  const [digits, exponent, extra] = amount;
  if (!digits || extra || (exponent && exponent.kind !== 'exponent')) return undefined;
  const [decimal, group] = marksOf(conventions);
  const reading = readWithMarks(digits.text, decimal, styles & thousands ? group || ',' : '');
  const leading = symbolsOf(before);
  const trailing = symbolsOf(after);
  const fits =
    /^([+-]?#|#[+-]|\(#\))$/.test(`${leading}#${trailing}`.replace(/\s/g, '')) &&
    // White space may follow a leading sign only after a currency symbol.
    !/^\s*[(+-]\s/.test(before.map(({ text }) => text).join('')) &&
    allows(
      styles,
      /\s/.test(leading),
      /\s/.test(trailing),
      /[+-]/.test(leading),
      /[+-]/.test(trailing),
      /\(/.test(leading),
      digits.text.includes(decimal),
      false,
      exponent,
      [...before, ...after].some(({ kind }) => kind === 'unit'),
    );
  const sign = /[-(]/.test(leading + trailing) ? '-' : '';
  return fits && reading ? { decimals: [sign + reading], exponent: exponent?.text.slice(1) } : undefined;
}

/** Narrows the way of writing to what the styles read back. */
export function styledConventions(conventions: NumberConventions, styles: number): NumberConventions {
  const positive = styles & currencySymbol ? conventions.positive.replace(/[\s\p{Cf}]/gu, '') : '#';
  const other = styles & trailingSign ? `${positive}-` : `(${positive})`;
  const negative = styles & leadingSign || !(styles & (trailingSign | parentheses)) ? `-${positive}` : other;
  return {
    ...conventions,
    digits: asciiDigits,
    positive,
    negative,
    groupFrom: styles & thousands ? conventions.groupFrom : Infinity,
  };
}
