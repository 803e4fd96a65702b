import {
  creditCard,
  equals,
  field,
  maxItems,
  maxLength,
  minItems,
  minLength,
  pattern,
  required,
  type Rule,
  type Type,
} from '@typedfield/core';
import { escapePattern } from '../json-schema/kinds/text-patterns.ts';
import type { Validator } from './control.ts';
import { translateDotNetPattern } from './dotnet-pattern.ts';
import { rangeRules } from './range.ts';

/** Gives the path for `field()` from a name such as `*.Password`, or throws. */
export type FindOther = (name: string) => string;

// These follow the server's attributes, which are far more lenient than the scripts that ASP.NET ships.
const email = /^[^@]+@[^@]+$/u;
const url = /^(?:[Hh][Tt][Tt][Pp][Ss]?|[Ff][Tt][Pp]):\/\//u;
const phone = /^[\s+.()-]*\p{Nd}[\p{Nd}\s+.()-]*(?:(?:[Ee][Xx][Tt]\.?|[Xx])[\s+]*\p{Nd}[\p{Nd}+]*(?:\s[\s+]*)?)?$/u;

function parameterOf({ parameters }: Validator, name: string): string {
  const value = parameters.get(name);
  if (value === undefined) throw new TypeError(`Its parameter ${name} is missing.`);
  return value;
}

function lengthRules({ message, parameters }: Validator, type: Type): Rule<never>[] {
  const [atLeast, atMost] = 'item' in type ? [minItems, maxItems] : [minLength, maxLength];
  const options = 'item' in type ? { message } : { message, units: 'utf16' as const };
  const [lower, upper] = [parameters.get('min'), parameters.get('max')];
  if (!lower && !upper) throw new TypeError('It has neither min nor max.');
  // `[MaxLength]` with no length writes -1.
  return [
    ...(lower ? [atLeast(Number(lower), options)] : []),
    ...(upper && upper !== '-1' ? [atMost(Number(upper), options)] : []),
  ];
}

/** The extensions, in lower case and each with its dot. */
export const extensionsOf = (validator: Validator): string[] =>
  (validator.parameters.get('extensions') ?? 'png,jpg,jpeg,gif')
    .split(',')
    .map((extension) => `.${extension.replace(/[ .]/g, '').toLowerCase()}`);

function extensionRule(validator: Validator): Rule<never> {
  const endings = extensionsOf(validator).map(escapePattern);
  return pattern(new RegExp(`(?:${endings.join('|')})$`, 'iu'), { message: validator.message });
}

/** The rules for one `data-val-*` attribute. Throws the reason if there are none that say the same. */
export function rulesOf(name: string, validator: Validator, type: Type, findOther: FindOther): Rule<never>[] {
  const { message } = validator;
  switch (name) {
    case 'required':
      return [required({ message })];
    case 'length':
    case 'minlength':
    case 'maxlength':
      return lengthRules(validator, type);
    case 'range':
      return rangeRules(validator, type, { message });
    case 'regex':
      return [pattern(translateDotNetPattern(parameterOf(validator, 'pattern')), { whole: true, message })];
    case 'email':
      return [pattern(email, { message })];
    case 'url':
      return [pattern(url, { message })];
    case 'phone':
      return [pattern(phone, { message })];
    case 'creditcard':
      return [creditCard({ message })];
    case 'equalto':
      return [equals(field(findOther(parameterOf(validator, 'other'))), { message })];
    case 'fileextensions':
      return [extensionRule(validator)];
    case 'remote':
      throw new TypeError(`Only the server can answer this, at ${parameterOf(validator, 'url')}.`);
    default:
      throw new TypeError('This rule is not one of those that come with ASP.NET.');
  }
}
