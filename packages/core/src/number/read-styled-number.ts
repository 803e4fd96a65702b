import type { NumberConventions } from '../locale/number-conventions.ts';
import { asciiDigits } from '../locale/plain-text.ts';
import { readBody, type Readings, signsOf, splitNumber } from './read-number.ts';

// The bits of `NumberStyles`, as constants so that a bundler can inline them.
const leadingWhite = 1;
const trailingWhite = 2;
const leadingSign = 4;
const trailingSign = 8;
const parentheses = 16;
const decimalPoint = 32;
const thousands = 64;
const exponentFlag = 128;
const currencySymbol = 256;
export const hexSpecifier = 512;

/** The width of an integer type. Hexadecimal text is its two's complement. */
export interface Width {
  readonly bits: number;
  readonly signed: boolean;
}

/** Reads by .NET's strict grammar, except that misplaced group marks are refused. */
export function readStyledNumber(
  text: string,
  conventions: NumberConventions,
  styles: number,
  width?: Width,
): Readings | undefined {
  const allows = (flag: number, uses: unknown): boolean => !uses || (styles & flag) !== 0;
  if (width && styles & hexSpecifier) {
    const [, before, digits, after] = /^(\s*)([\da-f]+)(\s*)$/i.exec(text) ?? [];
    if (!digits || !allows(leadingWhite, before) || !allows(trailingWhite, after)) return undefined;
    const value = BigInt(`0x${digits}`);
    const wraps = width.signed && value >> BigInt(width.bits) === 0n;
    return { decimals: [`${wraps ? BigInt.asIntN(width.bits, value) : value}`] };
  }
  const parts = splitNumber(text.replace(/[\xa0\u202f]/g, ' '), conventions);
  if (!parts) return undefined;
  const { before, body, exponent, after } = parts;
  const signs = signsOf(parts);
  const decimal = '.,'.includes(conventions.decimal) ? conventions.decimal : '٫';
  const group = '.,'.includes(conventions.group) ? conventions.group || ',' : "'";
  const reading = readBody(body, decimal, styles & thousands ? group : '');
  const fits =
    /^([+-]?#|#[+-]|\(#\))$/.test(signs) &&
    allows(leadingWhite, /\s/.test(before)) &&
    !/^[^U]*[(+-]\s/.test(before) &&
    allows(trailingWhite, /\s/.test(after)) &&
    allows(leadingSign, /[+-]#/.test(signs)) &&
    allows(trailingSign, /#[+-]/.test(signs)) &&
    allows(parentheses, signs[0] === '(') &&
    allows(decimalPoint, body.includes(decimal)) &&
    allows(exponentFlag, exponent) &&
    allows(currencySymbol, (before + after).includes('U'));
  return fits && reading ? { decimals: [(/[-(]/.test(signs) ? '-' : '') + reading], exponent } : undefined;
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
