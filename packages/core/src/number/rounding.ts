import { shift } from './decimal-string.ts';

/** The names are those of `Intl.NumberFormat`. `halfExpand` is school rounding, `halfEven` the banker's. */
export type Rounding = 'halfExpand' | 'halfEven' | 'halfTrunc' | 'ceil' | 'floor' | 'expand' | 'trunc';

/** Rounds a decimal that has more than `scale` places. */
export function round(decimal: string, scale: number, mode: Rounding): string {
  const negative = decimal[0] === '-';
  const [whole = '', rest = ''] = shift(decimal, scale).split('.');
  const kept = BigInt(whole);
  const tieGoesOut = mode === 'halfExpand' || (mode === 'halfEven' && kept % 2n !== 0n);
  const goesOut = mode.startsWith('half')
    ? rest > '5' || (rest === '5' && tieGoesOut)
    : mode === 'expand' || mode === (negative ? 'floor' : 'ceil');
  return shift(`${goesOut ? kept + (negative ? -1n : 1n) : kept}`, -scale);
}
