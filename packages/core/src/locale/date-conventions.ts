import { littleWordsOf, type OtherYears, otherYearsOf } from './date-customs.ts';
import { cached, type Locale } from './locale.ts';
import { numberConventions } from './number-conventions.ts';
import { plainText } from './plain-text.ts';

/** How a locale writes dates and times. Patterns are in .NET's language. */
export interface DateConventions {
  readonly calendar: 'gregory' | 'buddhist' | 'persian';
  /** Set for the invariant locale, which has no usual order of day and month. */
  readonly invariant?: boolean;
  readonly language?: string;
  /** The orders in which people write a date, such as `dmy`. */
  readonly orders?: readonly string[];
  readonly otherYears?: OtherYears;
  readonly datePattern: string;
  readonly timePattern: string;
  readonly timeWithSecondsPattern: string;
  readonly digits: string;
  /** The names of each Gregorian month: the long one, the short one, then other forms. */
  readonly months: readonly (readonly string[])[];
  /** Likewise for the Persian months; empty with other calendars. */
  readonly persianMonths: readonly (readonly string[])[];
  /** Likewise for the weekdays, from Sunday. */
  readonly weekdays: readonly (readonly string[])[];
  /** For each hour from 0 to 23: the word for its half of the day, then other words for its period. */
  readonly dayPeriods: readonly (readonly string[])[];
  /** Text that stands between the parts of a date and means nothing, such as `de`. */
  readonly fillers: readonly string[];
  /** Likewise before and in a time, such as `um` or `Uhr`. */
  readonly timeFillers: readonly string[];
}

type Part = Intl.DateTimeFormatPart;

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

function patternOf(parts: Part[], letters: Record<string, string>): string {
  const isField = (part: Part): boolean => part.type in letters;
  const literal = (text: string): string => text.replace(/\s/g, ' ').replace(/[a-z'"\\%]/gi, '\\$&');
  return parts
    .slice(parts.findIndex(isField), parts.findLastIndex(isField) + 1)
    .map(({ type, value }) => letters[type] ?? literal(value))
    .join('');
}

const twelveHours = { hour: 'numeric', hourCycle: 'h12' } as const;
const isoPattern = 'yyyy-MM-dd';

const orderOf = (parts: Part[]): string => parts.map(({ type }) => /^[ydm](?=ear|ay|onth)/.exec(type) ?? '').join('');

function nameIn(parts: Part[], type: string): string {
  const name = parts.find((part) => part.type === type)?.value ?? '';
  // A Japanese month comes as a number and the literal 月.
  return parts.length === 2 && /^\d+$/.test(name) ? parts.map(({ value }) => value).join('') : name;
}

function describe(supported?: string): DateConventions {
  const tag = supported ?? 'en';
  const own = new Intl.DateTimeFormat(tag).resolvedOptions().calendar;
  const calendar = own === 'buddhist' || own === 'persian' ? own : 'gregory';
  const locale = new Intl.Locale(tag).maximize();
  const { language } = locale;
  const otherYears = calendar === 'gregory' && otherYearsOf(locale);
  const fillers = new Set([littleWordsOf(language)]);

  const writer = (options: Intl.DateTimeFormatOptions): ((time: number) => Part[]) => {
    const format = new Intl.DateTimeFormat(tag, { calendar, timeZone: 'UTC', ...options });
    return (time) => {
      const parts = format.formatToParts(time);
      for (const { type, value } of parts) if (type === 'literal' || type === 'era') fillers.add(value);
      return parts;
    };
  };
  const names = (type: string, styles: Intl.DateTimeFormatOptions[], moments: number[]): string[][] => {
    const writers = styles.map(writer);
    return moments.map((time) => {
      const [long = '', short = '', ...others] = writers.map((write) => nameIn(write(time), type));
      return [long, short, ...new Set(others.filter((name) => name && name !== long && name !== short))];
    });
  };
  const monthNames = (inCalendar: string, firstMonth: number): string[][] => {
    const styles: Intl.DateTimeFormatOptions[] = [
      { month: 'long', day: 'numeric' },
      { month: 'short', day: 'numeric' },
      { month: 'long' },
      { month: 'short' },
      { dateStyle: 'medium' },
      { dateStyle: 'long' },
      { dateStyle: 'full' },
    ];
    const moments = times(12, (month) => Date.UTC(2023, firstMonth + month, 10));
    return names(
      'month',
      styles.map((style) => ({ ...style, calendar: inCalendar })),
      moments,
    );
  };
  const timePattern = (timeStyle: 'short' | 'medium'): string => {
    const parts = writer({ timeStyle })(9 * 36e5);
    const width = plainText(parts.find(({ type }) => type === 'hour')?.value ?? '').length;
    const hour = (parts.some(({ type }) => type === 'dayPeriod') ? 'h' : 'H').repeat(width);
    return patternOf(parts, { hour, minute: 'mm', second: 'ss.FFFFFFFFF', dayPeriod: 'tt' });
  };

  const numeric = writer({ year: 'numeric', month: '2-digit', day: '2-digit' })(0);
  const ownPattern = patternOf(numeric, { year: 'yyyy', month: 'MM', day: 'dd' });
  const orders = new Set([numeric, writer({})(0), writer({ dateStyle: 'short' })(0)].map(orderOf));
  // With both of these in use, only ISO 8601 is read without doubt.
  const needsIso = !supported || (orders.has('dmy') && orders.has('mdy'));
  // Dashes after a leading year mean ISO 8601, so another order or calendar must not look like it.
  const datePattern = needsIso
    ? isoPattern
    : ownPattern.replace(/^yyyy-(dd-MM|MM-dd)$/, calendar === 'gregory' ? isoPattern : 'yyyy/MM/dd');
  // Where the year comes first only officially, people write the day first as well.
  const isOfficial = datePattern === isoPattern || orderOf(writer({ dateStyle: 'long' })(0))[0] !== 'y';
  if (isOfficial && !/^(sv|lt)$/.test(language)) orders.add('dmy');
  const months = monthNames(calendar === 'persian' ? 'gregory' : calendar, 0);
  const persianMonths = calendar === 'persian' ? monthNames(calendar, 3) : [];
  const weekdays = names(
    'weekday',
    [{ weekday: 'long' }, { weekday: 'short' }, { dateStyle: 'full' }],
    times(7, (day) => Date.UTC(2023, 0, 1 + day)),
  );
  // Only times are written from here on.
  const dateFillers = [...fillers];
  writer({ hour: 'numeric' })(0);
  writer({ dateStyle: 'long', timeStyle: 'short' })(0);
  return {
    calendar,
    ...(!supported && { invariant: true }),
    language,
    orders: [...orders],
    ...(otherYears && { otherYears }),
    datePattern,
    timePattern: supported ? timePattern('short') : 'HH:mm',
    timeWithSecondsPattern: supported ? timePattern('medium') : 'HH:mm:ss.FFFFFFFFF',
    digits: numberConventions(supported, 'decimal').digits,
    months,
    persianMonths,
    weekdays,
    dayPeriods: names(
      'dayPeriod',
      [
        twelveHours,
        { timeStyle: 'short' },
        { timeStyle: 'medium' },
        { ...twelveHours, dayPeriod: 'long' },
        { ...twelveHours, dayPeriod: 'short' },
        { dayPeriod: 'long' },
      ],
      times(24, (hour) => (hour + 0.5) * 36e5),
    ),
    fillers: dateFillers,
    timeFillers: [...fillers].slice(dateFillers.length),
  };
}

export const dateConventions = (locale: Locale | undefined): DateConventions =>
  (typeof locale === 'object' && locale?.dates) || cached('dates', locale, describe);
