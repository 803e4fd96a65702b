import {
  AsYouType,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from 'libphonenumber-js/max';
import type { Type } from '../type/type.ts';
import { type PhoneOptions, phoneType } from './phone-type.ts';

export type { PhoneOptions };

/** Like the `phone` of `typedfield/phone`, with the full metadata, which checks the digits and not only their count. */
export const phone = (options: PhoneOptions = {}): Type<string> =>
  phoneType({ AsYouType, isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength }, options);
