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
  const format = new Intl.NumberFormat(tag ?? 'en', {
    // The cast: a style that is no currency code is one of Intl's own.
    ...(style.length === 3 ? { style: 'currency', currency: style } : { style: style as 'percent' }),
    minimumFractionDigits: 1,
  });
  const partsOf = (value: number): Intl.NumberFormatPart[] =>
    format.formatToParts(style === 'percent' ? value / 100 : value);
  const valuesOf = (type: string, value = 9876543210): string[] =>
    partsOf(value)
      .filter((part) => part.type === type)
      .map((part) => part.value);
  const patternOf = (sign: number): string =>
    partsOf(sign)
      .map(({ type, value }) => (type === 'integer' ? '#' : /decimal|fraction/.test(type) ? '' : value))
      .join('');

  const groups = valuesOf('integer')
    .map((group) => [...group])
    .reverse();
  return {
    decimal: valuesOf('decimal').join(),
    group: (tag && valuesOf('group')[0]) ?? '',
    groupSizes: [groups[0]?.length ?? 3, groups[1]?.length ?? 3],
    groupFrom: valuesOf('group', 1000)[0] ? 4 : 5,
    digits: groups.flatMap((group) => group.reverse()).join(''),
    positive: patternOf(1),
    negative: patternOf(-1),
    units: patternOf(1).split('#'),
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
