import Big from 'big.js';
import * as t from 'typedfield';

export const amount = t.money({ currency: 'EUR' });

/** Prices are exact strings, so no float comes between the box and the database. */
export const totalOf = (lines: readonly { quantity: number; price: string }[]): string =>
  lines.reduce((sum, { quantity, price }) => sum.plus(Big(price).times(quantity)), Big(0)).toFixed(2);
