import { cached, type Locale } from './locale.ts';
import { numberConventions, type NumberConventions } from './number-conventions.ts';

function percentWords(tag = 'en'): string[] {
  const format = new Intl.NumberFormat(tag, { style: 'unit', unit: 'percent', unitDisplay: 'long' });
  const parts = [1, 2, 5].flatMap((count) => format.formatToParts(count));
  return [...new Set(parts.filter(({ type }) => type === 'unit').map(({ value }) => value))];
}

/** Like `numberConventions`, with the locale's word for percent. */
export function percentConventions(locale: Locale | undefined): NumberConventions {
  const own = numberConventions(locale, 'percent');
  if (typeof locale === 'object' && locale?.numbers?.percent) return own;
  return { ...own, units: [...own.units, ...cached('percent words', locale, percentWords)] };
}
