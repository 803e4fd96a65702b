import { cached, type Locale } from '../locale/locale.ts';
import { numberConventions } from '../locale/number-conventions.ts';
import { scaleOf, shift } from '../number/decimal-string.ts';
import { readNumber } from '../number/read-number.ts';
import { Failure, tooPrecise } from '../type/failure.ts';
import { day, durationWords, hour, minute, second, week } from './duration-words.ts';
import { fold } from './words.ts';

type Term = readonly [amount: string | undefined, unit: bigint];

function sum(sign: string | undefined, terms: readonly Term[]): bigint | Failure {
  let total = 0n;
  for (const [amount = '0', unit] of terms) {
    const billionths = shift(amount.replace(',', '.'), 9);
    if (scaleOf(billionths) > 0 || (BigInt(billionths) * unit) % second) return tooPrecise(unit < second ? 6 : 9);
    total += (BigInt(billionths) * unit) / second;
  }
  return sign === '-' ? -total : total;
}

/** Years and months have no fixed length, so they are not read. */
export function readIsoDuration(text: string): bigint | Failure | undefined {
  const [whole, sign, ...amounts] =
    /^([+-])?P(?=T?\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?=\d)(?:(\d+(?:[.,]\d+)?)H)?(?:(\d+(?:[.,]\d+)?)M)?(?:(\d+(?:[.,]\d+)?)S)?)?$/i.exec(
      text,
    ) ?? [];
  const terms = [week, day, hour, minute, second].map((unit, index): Term => [amounts[index], unit]);
  return whole ? sum(sign, terms) : undefined;
}

/** `1:30`, `1:30:15.5`, and .NET's `2.01:30:00` with days. */
function clockTerms(text: string): Term[] | undefined {
  const [, days, hours, minutes, seconds] =
    /^(?:(\d+)\.(?=(?:[01]\d|2[0-3]):))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/.exec(text) ?? [];
  return hours
    ? [
        [days, day],
        [hours, hour],
        [minutes, minute],
        [seconds, second],
      ]
    : undefined;
}

/** An amount with the units that its word may mean. */
interface Piece {
  readonly amount: string;
  readonly units: readonly bigint[] | undefined;
}

// Each unit once, with room for a half. It keeps the cost of long nonsense low.
const longestText = 200;

/** Cuts `1 Stunde und 30 Minuten` or `1時間半` into its amounts. `undefined` if a word is no unit. */
function splitPieces(text: string, locale: Locale | undefined): Piece[] | undefined {
  const { units, and } = cached('durations', locale, durationWords);
  const [before, ...rest] = text.split(/((?:^[.,])?\d(?:[.,:]?\d)*)/);
  const pieces: Piece[] = [];
  for (let at = 0; at < rest.length; at += 2) {
    const amount = rest[at] ?? '';
    const words = (rest[at + 1] ?? '').split(/[ ,]+/).filter(Boolean);
    const isLast = at + 2 === rest.length;
    if (!isLast && words[1] && [and, 'and'].includes(words.at(-1) ?? '')) words.pop();
    const [, word = '', half] = /^(.*?)\.? ?([半반])?$/s.exec(words.join(' ')) ?? [];
    if ((word || !isLast) && !units.has(word)) return undefined;
    if (half && (!word || /\D/.test(amount))) return undefined;
    pieces.push({ amount: half ? `${amount}.5` : amount, units: units.get(word) });
  }
  return before ? undefined : pieces;
}

/** The terms of one piece, if it can follow a term of the `previous` unit. */
function termsOf(
  amount: string,
  unit: bigint | undefined,
  previous: bigint | undefined,
  locale: Locale | undefined,
): Term[] | undefined {
  // `1h30` and `2m30`
  if (!unit && /^[0-5]\d$/.test(amount))
    return previous === hour || previous === minute ? [[amount, previous / 60n]] : undefined;
  // `2 days, 4:13:02` and `1:30 h`
  if (amount.includes(':') && (!unit || unit === hour))
    return !previous || previous >= day ? clockTerms(amount) : undefined;
  if (!unit || (previous && unit >= previous)) return undefined;
  const [, minutes, seconds] = /^(\d+):([0-5]\d)$/.exec(amount) ?? [];
  if (minutes && unit === minute)
    return [
      [minutes, minute],
      [seconds, second],
    ];
  const [decimal, other] = readNumber(amount, numberConventions(locale, 'decimal'))?.decimals ?? [];
  return decimal && !other ? [[decimal, unit]] : undefined;
}

/** All the ways to read the pieces with their units from large to small. */
function readPieces([piece, ...rest]: readonly Piece[], locale: Locale | undefined, before: Term[] = []): Term[][] {
  if (!piece) return [before];
  return (piece.units ?? [undefined]).flatMap((unit) => {
    const terms = termsOf(piece.amount, unit, before.at(-1)?.[1], locale);
    return terms ? readPieces(rest, locale, [...before, ...terms]) : [];
  });
}

/** The lengths in nanoseconds that a text may mean. There are several where a word is that of several units. */
export function readDuration(input: string, locale: Locale | undefined): (bigint | Failure)[] {
  const text = fold(input, numberConventions(locale, 'decimal').digits).trim();
  const iso = readIsoDuration(text);
  if (iso !== undefined) return [iso];
  const [, sign, body = ''] = /^([+-])? ?(.*)$/s.exec(text) ?? [];
  const clock = clockTerms(body);
  if (clock) return [sum(sign, clock)];
  // Python's `-1 day, 23:00:00` is minus one hour.
  const isUnclear = sign === '-' && /\p{L}.*:/u.test(body.slice(0, longestText));
  const pieces = body.length > longestText || isUnclear ? undefined : splitPieces(body, locale);
  return pieces?.[0] ? readPieces(pieces, locale).map((terms) => sum(sign, terms)) : [];
}
