import { cached, type Locale } from './locale.ts';
import { numberConventions, type NumberConventions } from './number-conventions.ts';

function describe(currency: string, tag?: string): Partial<NumberConventions> {
  const symbols = (['narrowSymbol', 'symbol', 'name'] as const).map((currencyDisplay) => {
    const format = new Intl.NumberFormat(tag ?? 'en', { style: 'currency', currency, currencyDisplay });
    return format.formatToParts(2).find(({ type }) => type === 'currency')?.value ?? '';
  });
  // People also write a dollar with its country, as in US$.
  const names = [currency, ...symbols, currency.slice(0, 2) + symbols[0]];
  // In a currency's name, unlike in a unit's, an M has no meaning of its own.
  const units = [
    ...new Set(names.flatMap((name) => (/m/i.test(name) ? [name, name.toLowerCase(), name.toUpperCase()] : name))),
  ];
  return tag ? { units } : { units, positive: `# ${currency}`, negative: `-# ${currency}` };
}

/** Like `numberConventions`, with all the ways in which people name the currency. */
export const currencyConventions = (locale: Locale | undefined, currency: string): NumberConventions =>
  (typeof locale === 'object' && locale?.numbers?.[currency]) || {
    ...numberConventions(locale, currency),
    ...cached(`${currency} names`, locale, (tag) => describe(currency, tag)),
  };
