import { plainText } from '../locale/plain-text.ts';
import { Failure, suggesting } from '../type/failure.ts';
import type { NumberCodec } from './number-codec.ts';

function hasOtherCurrency(text: string, units: readonly string[]): boolean {
  const signs = plainText(text).match(/[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}\b/gu) ?? [];
  const own = plainText(units.join());
  return signs.some((sign) => !own.includes(sign));
}

/** The codec's `parse`, which names the cause when an unreadable text has the sign or the code of another currency. */
export const currencyParser =
  (codec: NumberCodec<string>, currency: string): NumberCodec<string>['parse'] =>
  (text, options) => {
    const value = codec.parse(text, options);
    const isUnreadable = value instanceof Failure && value.code === 'format';
    if (!isUnreadable || !hasOtherCurrency(text, codec.layout(options).units)) return value;
    const params = { ...value.params, fault: 'currency', currency };
    return suggesting(new Failure('format', 'Enter the amount in {currency}.', params), value.suggestions ?? []);
  };
