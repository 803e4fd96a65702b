import { currencyConventions } from './currency-conventions.ts';
import { dateConventions } from './date-conventions.ts';
import { type Conventions, supportedTag } from './locale.ts';
import { numberConventions } from './number-conventions.ts';
import { percentConventions } from './percent-conventions.ts';

export interface ConventionsOptions {
  /** The currencies whose symbols and patterns should be included. */
  readonly currencies?: readonly string[];
}

/**
 * A locale as JSON, to pass as `locale`. A server can hand it to a browser whose `Intl` lacks the locale
 * or writes it differently. An unknown tag gives the invariant locale, whose `tag` is `und`.
 */
export function conventions(tag: string | undefined, { currencies = [] }: ConventionsOptions = {}): Conventions {
  const codes = currencies.map((code) => code.toUpperCase());
  return structuredClone({
    tag: supportedTag(tag) ?? 'und',
    numbers: {
      decimal: numberConventions(tag, 'decimal'),
      percent: percentConventions(tag),
      ...Object.fromEntries(codes.map((code) => [code, currencyConventions(tag, code)])),
    },
    dates: dateConventions(tag),
  });
}
