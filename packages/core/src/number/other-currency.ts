import type { NumberConventions } from '../locale/number-conventions.ts';
import { plainText } from '../locale/plain-text.ts';
import { Failure } from '../type/failure.ts';
import type { IssueParams } from '../type/result.ts';

/** Gives the issue for a text that has the sign or the code of a currency which is not the field's. */
export const otherCurrency =
  (currency: string) =>
  (text: string, { units }: NumberConventions, params: IssueParams): Failure | undefined => {
    const signs = plainText(text).match(/[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}\b/gu);
    const own = plainText(units.join());
    const isOther = signs?.some((sign) => !own.includes(sign));
    return isOther
      ? new Failure('format', 'Enter the amount in {currency}.', { ...params, fault: 'currency', currency })
      : undefined;
  };
