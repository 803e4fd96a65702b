import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { anyLocale, fuzz } from '../testing/fuzz.ts';
import { outcome } from '../testing/outcome.ts';

const locales = anyLocale.filter((locale) => locale !== undefined);
const minutes = fc.integer({ min: -10e6, max: 40e6 }).map((count) => new Date(count * 60_000));

test('an amount that Intl writes is read', () => {
  const currencies = fc.constantFrom('EUR', 'USD', 'GBP', 'CHF', 'INR', 'BRL', 'SEK', 'EGP');
  const displays = fc.constantFrom('symbol', 'narrowSymbol', 'code' as const);
  fuzz(
    fc.property(locales, currencies, displays, fc.integer(), (locale, currency, currencyDisplay, cents) => {
      // There `$` is the decimal mark, and the reader refuses it as a symbol too.
      fc.pre(locale !== 'pt-CV' || currencyDisplay !== 'narrowSymbol');
      const text = (cents / 100).toLocaleString(locale, { style: 'currency', currency, currencyDisplay });
      expect(outcome(t.money({ currency }).parse(text, { locale })), text).toBe((cents / 100).toFixed(2));
    }),
  );
});

test('a date and time that Intl writes is read', () => {
  const dateStyles = fc.constantFrom('medium', 'long', 'full' as const);
  fuzz(
    fc.property(locales, dateStyles, minutes, (locale, dateStyle, moment) => {
      const write = (options: Intl.DateTimeFormatOptions): string =>
        moment.toLocaleString(locale, { ...options, timeZone: 'UTC' });
      const text = `${write({ dateStyle })} ${write({ timeStyle: 'short' })}`;
      expect(outcome(t.dateTime().parse(text, { locale })), text).toBe(moment.toISOString().slice(0, 19));
    }),
  );
});
