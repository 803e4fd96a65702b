import { between, type DateOptions, dateTime, min, type Type } from '@typedfield/core';

/**
 * A date and time that SQL Server's `datetime` keeps unchanged: from 1753, in hundredths of a second.
 * The column counts in three-hundredths, so it would round most thousandths.
 */
export const sqlServerDateTime = (options: DateOptions = {}): Type<string> =>
  dateTime({ ...options, fractionDigits: 2 }).check(min('1753-01-01T00:00:00'));

/** A date and time that SQL Server's `smalldatetime` keeps unchanged: from 1900 to 6 June 2079, in whole minutes. */
export const sqlServerSmallDateTime = (options: DateOptions = {}): Type<string> =>
  dateTime({ ...options, seconds: false }).check(between('1900-01-01T00:00:00', '2079-06-06T23:59:00'));
