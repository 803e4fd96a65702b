import { moreMultipliers } from './multipliers.ts';
import { plainText } from '../locale/plain-text.ts';
import { shift } from './decimal-string.ts';
import { type AmountReader, type NumberContext, readAmount } from './read-amount.ts';
import { readDigits } from './read-digits.ts';
import { type NumberReader, readNumber } from './read-number.ts';
import type { Token } from './tokens.ts';

/** `2万5千` and `1 crore 20 lakh`: what stands before the largest multiplier is scaled, and what follows it is added. */
function readMultiplied(tokens: readonly Token[], context: NumberContext): string | undefined {
  const powers = tokens.map(({ text }) => context.multipliers?.[text] ?? 0);
  const power = Math.max(...powers, 0);
  if (!power) {
    const [decimal, other] = tokens[0] ? readDigits(tokens[0].text, context) : [];
    return decimal && !other ? shift(decimal) : undefined;
  }
  const at = powers.indexOf(power);
  const head = readMultiplied(tokens.slice(0, at), context);
  if (!tokens[at + 1]) return head && shift(head, power);
  const tail = readMultiplied(tokens.slice(at + 1), context) ?? '';
  // A short tail may lack its multiplier: `1万5` is 15,000 in Chinese, and `1억 5천` is 150 million in Korean.
  const fits = tail.length > (power > 4 ? 4 : 1) && tail.length <= power;
  return fits && head && !/\D/.test(head + tail) ? head + tail.padStart(power, '0') : undefined;
}

/** Like `readAmount`, with several multipliers, and with cents that follow the currency. */
const readLongAmount: AmountReader = (tokens, context) => {
  const shape = tokens.map(({ kind }) => kind).join(' ');
  const [whole = '', ...others] = tokens.map(({ text }) => text);
  const [, cents] = /^[^\d+-]+(\d\d)$/.exec(others.join('')) ?? [];
  // `12€50`, for which the French also type `12e50`.
  if (cents && context.currency && context.places === 2 && /^digits (unit digits|exponent)$/.test(shape)) {
    return { decimals: readDigits(whole + context.decimal + cents, context), isGuess: !others[1] };
  }
  // A letter stands alone: `5 km` is no number.
  const isChain =
    /^digits( multiplier( digits)?){1,9}$/.test(shape) && others[1] && !others.some((text) => /^[km]$/.test(text));
  if (!isChain) return readAmount(tokens, context);
  const decimal = readMultiplied(tokens, context);
  return decimal ? { decimals: [decimal] } : undefined;
};

/** Like `readNumber`, with all that only numbers with decimals need, and more multipliers. */
export const readLongNumber: NumberReader = (text, context) => {
  const multipliers = context.multipliers && { ...context.multipliers, ...moreMultipliers };
  const readings = readNumber(text, { ...context, multipliers }, readLongAmount);
  // In `Fr. -.50` and `-,50 €` the dash may stand for no francs or euros.
  const hasCustom = context.currency === 'CHF' || (context.currency && context.decimal === ',');
  const negative = hasCustom && /^\D*-[.,]\d/.test(plainText(text)) && readings?.decimals[0];
  return negative ? { decimals: [negative.slice(1), negative] } : readings;
};
