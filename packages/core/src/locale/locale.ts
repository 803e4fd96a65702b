import type { DateConventions } from './date-conventions.ts';
import type { NumberConventions } from './number-conventions.ts';

/** A locale as plain data. It reads and writes the same in every runtime, whatever that runtime's `Intl` knows. */
export interface Conventions {
  /** The language tag, or `und` for the invariant locale. */
  readonly tag: string;
  /** By style: `decimal`, `percent`, or a currency code. */
  readonly numbers: { readonly decimal: NumberConventions } & Readonly<Record<string, NumberConventions>>;
  readonly dates: DateConventions;
}

/** A language tag such as `de-DE`, or the result of `conventions()`. */
export type Locale = string | Conventions;

export const tagOf = (locale: Locale | undefined): string =>
  (typeof locale === 'object' ? locale?.tag : locale) ?? 'und';

/** The tag if this runtime knows it. `Intl` itself would fall back on the machine's locale, or throw. */
export function supportedTag(locale: Locale | undefined): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tagOf(locale).replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

const cache = new Map<string, Record<string, unknown>>();

/** Remembers locale data. Tags come from requests, so their number and length are bounded. */
export function cached<Value>(topic: string, locale: Locale | undefined, make: (tag?: string) => Value): Value {
  const tag = `${tagOf(locale)}`.slice(0, 99);
  let topics = cache.get(tag);
  if (!topics) {
    if (cache.size > 500) cache.clear();
    cache.set(tag, (topics = {}));
  }
  // The cast: each topic is stored by one caller, with one type.
  return (topics[topic] ??= make(supportedTag(tag))) as Value;
}
