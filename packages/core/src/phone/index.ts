import {
  AsYouType,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from 'libphonenumber-js';
import type { Type } from '../type/type.ts';
import { type PhoneOptions, phoneType } from './phone-type.ts';

export type { PhoneOptions };

/** A phone number, held in E.164 form: `'+14155550132'`. It needs the package libphonenumber-js. */
export const phone = (options: PhoneOptions = {}): Type<string> =>
  phoneType({ AsYouType, isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength }, options);
