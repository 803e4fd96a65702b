import type { Locale } from '../locale/locale.ts';
import { numberConventions } from '../locale/number-conventions.ts';
import { writeNumber } from './write-number.ts';

/** A count for a message, with the locale's digits and group marks. With no locale, a group mark could be misread. */
export const writeCount = (count: number, locale: Locale | undefined): string =>
  writeNumber(`${count}`, numberConventions(locale, 'decimal'), locale !== undefined);
