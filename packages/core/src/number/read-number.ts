import { plainText } from '../locale/plain-text.ts';
import { type NumberContext, readAmount, type Readings } from './read-amount.ts';
import { splitNumber, symbolsOf, type Token } from './tokens.ts';

// Japanese keyboards give a long vowel mark for the minus key.
const signsOf = (tokens: readonly Token[]): string => symbolsOf(tokens).replaceAll(' ', '').replaceAll('ー', '-');

export type NumberReader = (text: string, context: NumberContext) => Readings | undefined;

/** Reads a number as people type it. `undefined` if the text is no number at all. */
export function readNumber(text: string, context: NumberContext, readBetween = readAmount): Readings | undefined {
  const { currency } = context;
  const { before, amount, after } = splitNumber(plainText(text, context.digits).trim(), context, context.multipliers);
  const last = amount.at(-1);
  let signs = `${signsOf(before)}#${signsOf(after)}`;

  // In money `12,-`, `12:-` and `12/=` mean no cents. Anywhere else the dash could be a minus.
  if (last && /[.,:/][-=]/.test(last.text + signsOf(after))) {
    if (!currency) return undefined;
    last.text = last.text.replace(/[.,]$/, '');
    signs = signs.replace(/#[:/]?(--?|=)/, '#');
  }
  if (!/^([+-]?#|#-|\(#\))$/.test(signs)) return undefined;

  const readings = readBetween(
    amount.filter((token) => token.text !== ' '),
    context,
  );
  if (!readings || !/[-(]/.test(signs)) return readings;
  // A dash after whole yen or dollars may also close the amount, as in `¥10,000-`.
  const mayClose = currency && signs === '#-' && !/#.*-/.test(context.negative);
  const decimals = readings.decimals.flatMap((one) => (mayClose && one.endsWith('.') ? [one, `-${one}`] : `-${one}`));
  return { ...readings, decimals };
}
