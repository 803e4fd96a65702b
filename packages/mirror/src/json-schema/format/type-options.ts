import type * as t from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import { entriesOf, isText, isTexts } from './json.ts';
import type { StandardSyntaxOptions } from './standard-syntax.ts';

export type Test = (value: unknown) => boolean;

export const isFlag: Test = (value) => typeof value === 'boolean';

const isCount: Test = (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 10_000;

export const isAmong =
  (...allowed: readonly unknown[]): Test =>
  (value) =>
    allowed.includes(value);

export const isListOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);

export const isMapOf =
  (test: Test): Test =>
  (value) =>
    isRecord(value) && Object.values(value).every(test);

/** The first member that is unknown, missing or of the wrong shape. */
export function misfitOf(
  value: unknown,
  tests: Readonly<Record<string, Test>>,
  needed: readonly string[] = [],
): string | undefined {
  const entries = entriesOf(value);
  return (
    entries.find(([name, member]) => !Object.hasOwn(tests, name) || !tests[name]?.(member))?.[0] ??
    needed.find((name) => !entries.some(([given]) => given === name))
  );
}

export const isShaped =
  (tests: Readonly<Record<string, Test>>, needed?: readonly string[]): Test =>
  (value) =>
    isRecord(value) && misfitOf(value, tests, needed) === undefined;

const isFilter = isShaped({
  digits: isFlag,
  lower: isFlag,
  upper: isFlag,
  letters: isFlag,
  valid: isText,
  invalid: isText,
} satisfies Record<keyof t.Filter, Test>);

const isVariant = isShaped({ mask: isText, startsWith: isTexts }, ['mask', 'startsWith']);

const isChoice = isShaped({ value: (value) => isText(value) || Number.isFinite(value), name: isText, label: isText }, [
  'value',
  'name',
  'label',
]);

type OptionName =
  | keyof (t.MoneyOptions & t.TextOptions & t.MaskOptions & t.PasswordOptions & t.BooleanOptions & t.FileOptions)
  | keyof (t.InstantOptions & t.EmailOptions & t.UrlOptions & t.IpOptions & StandardSyntaxOptions)
  | 'key'
  | 'mask'
  | 'choices'
  | 'country'
  | 'name'
  | 'example';

/** Every option of every type. An option that the core gains is a compile error here until it can travel. */
export const optionTests: Readonly<Record<OptionName, Test>> = {
  prefix: isText,
  suffix: isText,
  grouping: isFlag,
  rounding: isAmong('halfExpand', 'halfEven', 'halfTrunc', 'ceil', 'floor', 'expand', 'trunc'),
  styles: isCount,
  currency: isText,
  precision: isCount,
  scale: isCount,
  wire: isAmong('string', 'number'),

  formats: isTexts,
  twoDigitYearMax: isCount,
  seconds: isFlag,
  fractionDigits: isCount,
  timeZone: isText,

  trim: isFlag,
  verbatim: isFlag,
  case: isAmong('upper', 'lower'),
  filter: isFilter,
  multiline: isFlag,
  autoComplete: isAmong('current-password', 'new-password'),
  ascii: isFlag,
  schemes: isTexts,
  defaultScheme: isText,
  version: isAmong(4, 6),
  country: isText,
  standardSyntax: isAmong(true),

  mask: (value) => isText(value) || isListOf((variant) => isText(variant) || isVariant(variant))(value),
  filtered: isText,
  slots: isMapOf(isFilter),
  prompt: isText,
  direction: isAmong('ltr', 'rtl'),

  trueWords: isTexts,
  falseWords: isTexts,
  choices: isListOf(isChoice),
  maxSize: Number.isFinite,
  accept: isTexts,
  key: isText,
  name: isText,
  example: isText,
};
