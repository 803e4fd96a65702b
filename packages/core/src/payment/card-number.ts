import { plainText } from '../locale/plain-text.ts';
import { plainVisibleText, stringCodec } from '../text/text.ts';
import { codeEntry } from '../type/entry.ts';
import { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { grouped, inFours, mistyped, withoutSeparators } from './groups.ts';
import { hasLuhnSum } from './luhn.ts';

/** The lengths that an issuer's numbers have, where that is narrower than the 12 to 19 digits of any card. */
const issuers: readonly { readonly start: RegExp; readonly lengths: readonly number[] }[] = [
  { start: /^3[47]/, lengths: [15] },
  { start: /^3(0[0-5]|[689])/, lengths: [14, 15, 16, 17, 18, 19] },
  { start: /^35/, lengths: [16, 17, 18, 19] },
  { start: /^4/, lengths: [13, 16, 18, 19] },
  { start: /^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, lengths: [16] },
  { start: /^(6011|64[4-9]|65)/, lengths: [16, 17, 18, 19] },
];
const anyLength = [12, 13, 14, 15, 16, 17, 18, 19];
const usualLength = 16;

function normalize(input: string): string | Failure {
  const digits = withoutSeparators(plainVisibleText(input));
  if (!/^[1-9]\d*$/.test(digits))
    return new Failure('format', 'Enter the digits of the card’s long number.', { reason: 'cardNumber' });
  const lengths = issuers.find(({ start }) => start.test(digits))?.lengths ?? anyLength;
  if (lengths.includes(digits.length) && hasLuhnSum(digits)) return digits;
  return mistyped(digits.length < Math.min(usualLength, Math.max(...lengths)));
}

/** American Express and Diners Club print four digits, six, and the rest. */
function decorate(typed: string): string {
  const hasThreeGroups = /^3(0[0-5]|[467])/.test(withoutSeparators(plainText(typed)));
  return grouped(typed, hasThreeGroups ? (position) => position === 4 || position === 10 : inFours);
}

/** A payment card's number, held as digits. Its length and check digit are verified. It is never in a draft or an issue. */
export const cardNumber = (): Type<string> =>
  new Type(
    'cardNumber',
    {},
    {
      ...stringCodec(normalize),
      format: decorate,
      entry: {
        ...codeEntry,
        inputMode: 'numeric',
        autoComplete: 'cc-number',
        joinsLines: true,
        allows: (key) => /^\p{Nd}*$/u.test(withoutSeparators(key)),
        decorate,
      },
    },
  );
