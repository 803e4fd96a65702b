import {
  type CountryCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from 'libphonenumber-js';
import { tagOf } from '../locale/locale.ts';
import { plainVisibleText, unlike } from '../text/text.ts';
import { codeEntry } from '../type/entry.ts';
import { type Failure, wrongKind } from '../type/failure.ts';
import { Type } from '../type/type.ts';

export interface PhoneOptions {
  /** Where numbers without a `+` belong, such as `DE`. Without it, the region that the locale names. */
  readonly country?: CountryCode;
}

function read(input: string, defaultCountry?: string): string | Failure {
  const country = defaultCountry && isSupportedCountry(defaultCountry) ? defaultCountry : undefined;
  const text = plainVisibleText(input);
  const number = parsePhoneNumberFromString(text, { defaultCountry: country, extract: false });
  // E.164 has no room for an extension, and dropping it would reach the wrong desk.
  if (number?.isValid() && !number.ext) return number.number;
  return unlike(
    'phone',
    'a phone number',
    '+1 415 555 0132',
    text === '+' || validatePhoneNumberLength(text, country) === 'TOO_SHORT',
  );
}

/** A phone number, held in E.164 form: `'+14155550132'`. It needs the package libphonenumber-js. */
export function phone(options: PhoneOptions = {}): Type<string> {
  if (options.country && !isSupportedCountry(options.country)) {
    throw new RangeError("Give phone() an ISO 3166 country code, such as 'DE'.");
  }
  return new Type<string>('phone', options, {
    parse: (text, { locale }) =>
      read(
        text,
        options.country ?? /[-_]([a-z]{2})([-_]|$)/i.exec(tagOf(locale).replace(/-[a-z]-.*/i, ''))?.[1]?.toUpperCase(),
      ),
    accept: (value) => (typeof value === 'string' ? read(value) : wrongKind('string')),
    format: (value) => parsePhoneNumberFromString(value)?.formatInternational() ?? value,
    textual: true,
    entry: { ...codeEntry, inputMode: 'tel', autoComplete: 'tel' },
  });
}
