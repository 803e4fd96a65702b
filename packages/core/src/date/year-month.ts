import { dateConventions } from '../locale/date-conventions.ts';
import { plainText, visibleText } from '../locale/plain-text.ts';
import { askForFormat } from '../text/text.ts';
import { type Failure, suggesting, undecided, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import { formatHint } from './date-entry.ts';
import { pickerEntry } from './picker-entry.ts';
import { isoMonth, isYearFirst, readYearMonth } from './read-year-month.ts';
import { tokenize } from './tokens.ts';
import { fold } from './words.ts';

export interface YearMonthOptions {
  /** The last year that two digits can mean. Default 2049. */
  readonly twoDigitYearMax?: number;
}

/** The months of another calendar may not be the Gregorian ones, so there the text is ISO 8601. */
function patternOf({ locale }: Options): string {
  const conventions = dateConventions(locale);
  if (conventions.calendar !== 'gregory') return 'yyyy-MM';
  const mark = /[./-]/.exec(conventions.datePattern)?.[0] ?? '/';
  return isYearFirst(conventions) ? `yyyy${mark}MM` : `MM${mark}yyyy`;
}

/** A date or a date-time counts by its month, so that `min(today())` lets a card through until its month is over. */
const monthOf = (operand: unknown): string | undefined =>
  /^\d{4}-(0[1-9]|1[0-2])(?=$|-\d\d)/.exec(String(operand))?.[0];

function format(value: unknown, options: Options): string {
  const month = monthOf(value);
  return month ? patternOf(options).replace('yyyy', month.slice(0, 4)).replace('MM', month.slice(5)) : String(value);
}

function parse(input: string, options: Options, twoDigitYearMax: number): string | Failure {
  const conventions = dateConventions(options.locale);
  const text = fold(visibleText(input), conventions.digits);
  const tokens = tokenize(text, conventions) ?? [];
  const values = readYearMonth(tokens, conventions, twoDigitYearMax);
  const [first, second] = new Set(values.filter((value) => typeof value === 'string'));
  if (first && second) {
    const [one, other] = [format(first, options), format(second, options)];
    return suggesting(undecided(one, other), [one, other]);
  }
  const incomplete = tokens.length < 3 && text.replace(/\D/g, '').length < 6;
  return first ?? values[0] ?? askForFormat('yearMonth', 'a month and a year', format('2031-03', options), incomplete);
}

function accept(value: unknown): string | Failure {
  const [, year, month] = (typeof value === 'string' && /^(\d{4})-(\d\d)$/.exec(value)) || [];
  return year && month ? isoMonth(+year, +month) : wrongKind('yyyy-MM');
}

/** Digits alone get their mark, in whichever order they start. */
function decorate(typed: string, options: Options): string {
  const pattern = patternOf(options);
  const ownMark = pattern.replace(/[yM]/g, '');
  const split = (at: number, mark: string): string => typed.slice(0, at) + mark + typed.slice(at);
  if (/^(0[1-9]|1[0-2])\d{1,4}$/.test(plainText(typed))) return split(2, pattern[0] === 'M' ? ownMark : '/');
  return /^(19|20)\d{3,4}$/.test(plainText(typed)) ? split(4, pattern[0] === 'y' ? ownMark : '-') : typed;
}

/**
 * A month of a year, such as a card's expiry, held as `'2031-03'`.
 *
 * @example yearMonth().check(min(today())).parse('03/31') // '2031-03'
 */
export const yearMonth = (settings: YearMonthOptions = {}): Type<string> =>
  new Type<string>('yearMonth', settings, {
    parse: (input, options) => parse(input, options, settings.twoDigitYearMax ?? 2049),
    accept,
    format,
    show: format,
    pattern: patternOf,
    compare(first, second) {
      const [one, other] = [monthOf(first), monthOf(second)];
      return one && other ? Number(one > other) - Number(one < other) : NaN;
    },
    entry: {
      spellCheck: false,
      dir: 'ltr',
      inputMode: 'numeric',
      autoComplete: 'cc-exp',
      ...pickerEntry('month'),
      placeholder: (options) => formatHint(patternOf(options), options),
      decorate,
      // The mark says where the month ends, so it counts as typed.
      undecorate: (text) => text,
    },
  });
