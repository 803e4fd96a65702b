import { cached, type Locale } from './locale.ts';

/** How a locale writes one style of number. */
export interface NumberConventions {
  readonly decimal: string;
  /** Empty in the invariant locale, which does not group. */
  readonly group: string;
  /** The size of the last group and of those before it: `[3, 3]`, or `[3, 2]` in India. */
  readonly groupSizes: readonly [number, number];
  /** Whole parts with fewer digits are not grouped. */
  readonly groupFrom: number;
  /** The ten digits, from zero. */
  readonly digits: string;
  /** The text around a number, which stands for `#`: `# €`. */
  readonly positive: string;
  readonly negative: string;
  /** The spellings of the currency or the percent sign. */
  readonly units: readonly string[];
}

function describe(style: string, tag?: string): NumberConventions {
  const isMoney = style.length === 3;
  const partsOf = (value: number, more?: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(tag ?? 'en', {
      // The cast: a style that is no currency code is one of Intl's own.
      ...(isMoney ? { style: 'currency', currency: style } : { style: style as 'percent' }),
      minimumFractionDigits: 1,
      ...more,
    }).formatToParts(style === 'percent' ? value / 100 : value);
  const valuesOf = (parts: Intl.NumberFormatPart[], type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const patternOf = (sign: number): string =>
    isMoney && !tag
      ? `${sign < 0 ? '-' : ''}# ${style}`
      : partsOf(sign)
          .map(({ type, value }) => (type === 'integer' ? '#' : /decimal|fraction/.test(type) ? '' : value))
          .join('');

  const sample = partsOf(9876543210);
  const groups = valuesOf(sample, 'integer').map((group) => [...group]);
  const symbols = isMoney
    ? (['narrowSymbol', 'symbol', 'name'] as const).flatMap((currencyDisplay) =>
        valuesOf(partsOf(2, { currencyDisplay }), 'currency'),
      )
    : [];
  return {
    decimal: valuesOf(sample, 'decimal')[0] ?? '.',
    group: (tag && valuesOf(sample, 'group')[0]) ?? '',
    groupSizes: [groups.at(-1)?.length ?? 3, groups.at(-2)?.length ?? 3],
    groupFrom: valuesOf(partsOf(1000), 'group').length > 0 ? 4 : 5,
    digits: groups.flat().reverse().join(''),
    positive: patternOf(1),
    negative: patternOf(-1),
    // People also write a dollar with its country, as in US$.
    units: isMoney ? [style, ...symbols, style.slice(0, 2) + symbols[0]] : valuesOf(sample, 'percentSign'),
  };
}

/** `style` is `decimal`, `percent` or a currency code. */
export function numberConventions(locale: Locale | undefined, style: string): NumberConventions {
  const given = typeof locale === 'object' ? locale?.numbers : undefined;
  if (given?.[style]) return given[style];
  const derived = cached(style, locale, (tag) => describe(style, tag));
  if (!given) return derived;
  // For a currency that the conventions lack, only the symbol and its place come from this runtime.
  return { ...given.decimal, positive: derived.positive, negative: derived.negative, units: derived.units };
}
