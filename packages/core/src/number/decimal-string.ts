// Exact arithmetic on decimals held as strings in their shortest spelling: `-1234.5`, `0`, `0.01`.

export function trimZeros(fraction: string): string {
  let end = fraction.length;
  while (fraction[end - 1] === '0') end--;
  return fraction.slice(0, end);
}

/** The shortest spelling of `text`, which is digits with an optional minus and point, times ten to `exponent`. */
export function shift(text: string, exponent = 0): string {
  const sign = text[0] === '-' ? '-' : '';
  const [whole = '', fraction = ''] = text.slice(sign.length).split('.');
  const point = whole.length + exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '');
  const after = trimZeros(digits.slice(Math.max(point, 0)));
  return before || after ? sign + (before || '0') + (after && `.${after}`) : '0';
}

/** The decimal that a number, a bigint or a plain decimal string spells. */
export function toDecimal(value: unknown): string | undefined {
  if (typeof value === 'string') return /^-?\d+(\.\d+)?$/.test(value) ? shift(value) : undefined;
  if (typeof value !== 'bigint' && !Number.isFinite(value)) return undefined;
  const [mantissa = '', exponent = 0] = String(value).split('e');
  return shift(mantissa, +exponent);
}

export function scaleOf(decimal: string): number {
  const point = decimal.indexOf('.');
  return point < 0 ? 0 : decimal.length - point - 1;
}

export function padToScale(decimal: string, scale: number): string {
  const own = scaleOf(decimal);
  return own >= scale ? decimal : (own ? decimal : `${decimal}.`) + '0'.repeat(scale - own);
}

/** Both decimals as whole numbers of one unit, and the scale of that unit. */
export function align(first: string, second: string): [bigint, bigint, number] {
  const scale = Math.max(scaleOf(first), scaleOf(second));
  return [BigInt(shift(first, scale)), BigInt(shift(second, scale)), scale];
}

/** Orders numbers, bigints and decimal strings exactly. NaN if either is none of them. */
export function compareNumbers(first: unknown, second: unknown): number {
  // Rounding to a float keeps the order, so only a tie needs the exact comparison.
  const rough = Number(first) - Number(second);
  if (rough) return rough;
  const [one, other] = [toDecimal(first), toDecimal(second)];
  if (!one || !other) return NaN;
  const [left, right] = align(one, other);
  return Number(left - right);
}
