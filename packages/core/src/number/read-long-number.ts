import { multipliersOf } from '../locale/multipliers.ts';
import { plainText } from '../locale/plain-text.ts';
import { shift } from './decimal-string.ts';
import { type AmountReader, type NumberContext, readAmount } from './read-amount.ts';
import { readDigits } from './read-digits.ts';
import { type NumberReader, readNumber } from './read-number.ts';
import { symbolsOf, type Token } from './tokens.ts';

/** `2万5千` and `1.5 million`: what stands before the largest multiplier is scaled, and what follows it is added. */
function readMultiplied(tokens: readonly Token[], context: NumberContext): string[] {
  const powers = tokens.map(({ text }) => context.multipliers?.[text] ?? 0);
  const power = Math.max(...powers, 0);
  if (!power) return tokens[0] ? readDigits(symbolsOf(tokens), context).map((decimal) => shift(decimal)) : [];
  const at = powers.indexOf(power);
  const heads = readMultiplied(tokens.slice(0, at), context);
  if (!tokens[at + 1]) return heads.map((head) => shift(head, power));

  const head = heads.join();
  const tail = readMultiplied(tokens.slice(at + 1), context).join();
  // A short tail may lack its multiplier: `1万5` is 15,000 in Chinese, and `2 millions 500` is 2,500,000 in French.
  const fits = tail.length > (power > 4 ? 4 : 1) && tail.length <= power;
  return fits && head && !/\D/.test(head + tail) ? [head + tail.padStart(power, '0')] : [];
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
  if (!/^digits( multiplier( digits)?){1,9}$/.test(shape)) return readAmount(tokens, context);

  // A letter or two could be a unit, and so could the small words: `mil` is also a million, and a mile.
  const isLetters = (word: string): boolean => /^[a-z]{1,2}$/i.test(word);
  const isDoubtful = (word: string): boolean =>
    isLetters(word) || ((context.multipliers?.[word] ?? 4) < 4 && !/[百千천]/.test(word));
  const decimals = others[1] && others.some(isLetters) ? [] : readMultiplied(tokens, context);
  return decimals[0] ? { decimals, isGuess: others.some(isDoubtful) } : undefined;
};

/** Like `readNumber`, with all that only numbers with decimals need, and the locale's own multipliers. */
export const readLongNumber: NumberReader = (text, context) => {
  const multipliers = context.multipliers && multipliersOf(context.locale);
  const readings = readNumber(text, { ...context, multipliers }, readLongAmount);
  // In `Fr. -.50` and `-,50 €` the dash may stand for no francs or euros.
  const hasCustom = context.currency === 'CHF' || (context.currency && context.decimal === ',');
  const negative = hasCustom && /^\D*-[.,]\d/.test(plainText(text)) && readings?.decimals[0];
  return negative ? { decimals: [negative.slice(1), negative] } : readings;
};
