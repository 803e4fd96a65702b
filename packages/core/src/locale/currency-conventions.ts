import { cached, type Locale } from './locale.ts';
import { numberConventions, type NumberConventions } from './number-conventions.ts';

/** After each code, the signs that people write for the currency at home and that Intl lacks. */
const homeSigns = [
  'AED Dh Dhs',
  'BYN руб р',
  'CAD C$',
  'CHF Fr. SFr.',
  'CNY 元 块 RMB',
  'HKD 元',
  'ILS ש״ח',
  'INR Rs.',
  'JPY 円',
  'KWD KD',
  'PEN S/.',
  'PLN zl',
  'RSD дин din',
  'RUB руб р',
  'SGD S$',
  'THB บาท',
  'TRY TL',
  'TWD 元',
  'UAH грн',
  'USD ドル',
  'VND đ VNĐ',
];

function namesIn(tag: string, currency: string): string[] {
  return (['narrowSymbol', 'symbol', 'name'] as const).flatMap((currencyDisplay) => {
    const format = new Intl.NumberFormat(tag, {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
    });
    return [1, 2, 5].map((count) => format.formatToParts(count).find(({ type }) => type === 'currency')?.value ?? '');
  });
}

function describe(currency: string, tag?: string): Partial<NumberConventions> {
  const names = [...namesIn(tag ?? 'en', currency), ...namesIn('en', currency)];
  const [sign = ''] = names;
  const country = currency.slice(0, 2);
  const spellings = [
    ...(homeSigns.find((signs) => signs.startsWith(currency)) ?? currency).split(' '),
    ...names,
    // Each word of a name may stand alone, as in `5 dollars`.
    ...names.flatMap((name) => name.split(/[\s-]/).filter((word) => !/^[!-~]{0,2}$/.test(word))),
    // A dollar is written with its country, as in `US $`, and `Rs` with a point.
    `${country} ${sign}`,
    sign.replace(/[a-z]$/, '$&.'),
  ];
  // In a currency's name, unlike in a unit's, an M has no meaning of its own.
  const units = [
    ...new Set(spellings.flatMap((name) => (/m/i.test(name) ? [name, name.toLowerCase(), name.toUpperCase()] : name))),
  ];
  return tag ? { units } : { units, positive: `# ${currency}`, negative: `-# ${currency}` };
}

/** Like `numberConventions`, with all the ways in which people name the currency. */
export const currencyConventions = (locale: Locale | undefined, currency: string): NumberConventions =>
  (typeof locale === 'object' && locale?.numbers?.[currency]) || {
    ...numberConventions(locale, currency),
    ...cached(`${currency} names`, locale, (tag) => describe(currency, tag)),
  };
