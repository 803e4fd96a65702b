import { plainVisibleText, stringCodec, askForFormat } from '../text/text.ts';
import { codeEntry } from '../type/entry.ts';
import { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { grouped, inFours, mistyped, withoutSeparators } from './groups.ts';

/** The countries of the ISO 13616 registry, by the length of their IBANs. */
const countries: Readonly<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** ISO 7064's MOD 97-10. It never makes 00, 01 or 99, though each passes where 97, 98 or 02 is right. */
function hasCheckDigits(iban: string): boolean {
  let remainder = 0;
  for (const character of iban.slice(4) + iban.slice(0, 4)) remainder = +`${remainder}${parseInt(character, 36)}` % 97;
  return remainder === 1 && !/^..(0[01]|99)/.test(iban);
}

function normalize(input: string): string | Failure {
  const text = withoutSeparators(plainVisibleText(input)).replace(/^iban:?/i, '');
  const iban = text.toUpperCase();
  const country = iban.slice(0, 2);
  const length = Number(Object.entries(countries).find(([, codes]) => codes.split(' ').includes(country))?.[0]);
  if (!length || !/^[a-z]{2}\d\d[a-z\d]*$/i.test(text)) {
    return askForFormat('iban', 'an IBAN', 'DE89 3704 0044 0532 0130 00', /^([a-z]|[a-z]{2}\d?)?$/i.test(text));
  }
  if (iban.length === length) return hasCheckDigits(iban) ? iban : mistyped();
  return new Failure('format', 'Enter exactly {length} characters for an IBAN that starts with {country}.', {
    reason: 'ibanLength',
    country,
    length,
    ...(iban.length < length && { incomplete: true }),
  });
}

const decorate = (typed: string): string => grouped(typed, inFours);

/** An international bank account number, held without spaces. Its country's length and its check digits are verified. */
export const iban = (): Type<string> =>
  new Type(
    'iban',
    {},
    {
      ...stringCodec(normalize),
      format: decorate,
      entry: {
        ...codeEntry,
        autoCapitalize: 'characters',
        joinsLines: true,
        fold: (inserted) => inserted.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
        decorate,
      },
    },
  );
