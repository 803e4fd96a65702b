import { hasLuhnSum } from '../payment/luhn.ts';
import { Failure } from '../type/failure.ts';
import type { Type } from '../type/type.ts';
import { misuse, type Rule, type RuleOptions } from './rule.ts';

export interface PatternOptions extends RuleOptions {
  /** The first match must span the whole text, as with .NET's `[RegularExpression]`. */
  readonly whole?: boolean;
}

const verifyText = (code: string) => (type: Type) => type.codec.textual ?? misuse(code, type, 'It is for text.');

/** Matches a regular expression, anywhere in the text unless it is anchored. */
export function pattern(expression: RegExp, { whole, message }: PatternOptions = {}): Rule<string> {
  // A global or sticky expression would remember its position from one value to the next.
  const flags = expression.flags.replace(/[dgy]/g, '');
  const { source } = expression;
  const stateless = new RegExp(source, flags);
  return {
    code: 'pattern',
    params: whole ? { source, flags, whole } : { source, flags },
    message,
    verify: verifyText('pattern'),
    test(place) {
      const text = place.value as string;
      const matches = whole ? stateless.exec(text)?.[0] === text : stateless.test(text);
      return !matches && new Failure('pattern', 'Use the required format.', { pattern: source });
    },
  };
}

/** A card number of 12 to 19 digits with a right check digit. Spaces and dashes may stand between them. */
export const creditCard = ({ message }: RuleOptions = {}): Rule<string> => ({
  code: 'creditCard',
  params: {},
  message,
  verify: verifyText('creditCard'),
  test({ value }) {
    const digits = (value as string).replace(/[ -]/g, '');
    return !(/^\d{12,19}$/.test(digits) && hasLuhnSum(digits)) && new Failure('creditCard', 'Check the card number.');
  },
});
