import type * as LibPhoneNumber from 'libphonenumber-js';
import { type Locale, tagOf } from '../locale/locale.ts';
import { plainVisibleText, askForFormat } from '../text/text.ts';
import { codeEntry } from '../type/entry.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';

export interface PhoneOptions {
  /** Where numbers without a `+` belong, such as `DE`. Without it, the locale's region. */
  readonly country?: LibPhoneNumber.CountryCode;
}

/** libphonenumber-js with one of its sets of metadata. */
type Library = Pick<
  typeof LibPhoneNumber,
  'isSupportedCountry' | 'parsePhoneNumberFromString' | 'validatePhoneNumberLength'
> & { AsYouType: new (country?: LibPhoneNumber.CountryCode) => { input(text: string): string } };

/** The region that a tag names, or else the likeliest one for its language: `de` is Germany. */
function regionOf(locale: Locale | undefined): string | undefined {
  try {
    const given = new Intl.Locale(tagOf(locale).replaceAll('_', '-'));
    return /^und\b/.test(given.baseName) ? given.region : given.maximize().region;
  } catch {
    return undefined;
  }
}

export function phoneType(library: Library, options: PhoneOptions): Type<string> {
  const { AsYouType, isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength } = library;
  if (options.country && !isSupportedCountry(options.country)) {
    throw new RangeError("Give phone() an ISO 3166 country code, such as 'DE'.");
  }

  function read(input: string, region?: string): string | Failure {
    const country = region && isSupportedCountry(region) ? region : undefined;
    const text = plainVisibleText(input);
    const number = parsePhoneNumberFromString(text, { defaultCountry: country, extract: false });
    if (number?.isValid() && !number.ext) return number.number;
    const incomplete = text === '+' || validatePhoneNumberLength(text, country) === 'TOO_SHORT';
    const failure = askForFormat('phone', 'a phone number', '+1 415 555 0132', incomplete);
    // E.164 has no room for an extension, and dropping it would reach the wrong desk.
    if (!number?.ext) return failure;
    return new Failure('format', 'Leave out the extension.', { ...failure.params, fault: 'extension' });
  }

  /** Someone who types marks of their own keeps them, and gets no others. */
  function decorate(typed: string, { locale }: Options): string {
    if (!/^\+?\d+$/.test(typed)) return typed;
    const region = options.country ?? regionOf(locale);
    const text = new AsYouType(region && isSupportedCountry(region) ? region : undefined).input(typed);
    // A closing bracket comes with the digit after it, like any other mark.
    return text.replace(/\D+$/, '');
  }

  return new Type<string>('phone', options, {
    parse: (text, { locale }) => read(text, options.country ?? regionOf(locale)),
    accept: (value) => (typeof value === 'string' ? read(value) : wrongKind('string')),
    format: (value) => parsePhoneNumberFromString(value)?.formatInternational() ?? value,
    textual: true,
    entry: { ...codeEntry, inputMode: 'tel', autoComplete: 'tel', decorate },
  });
}
