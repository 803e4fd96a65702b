import { cached } from '../locale/locale.ts';
import { numberConventions } from '../locale/number-conventions.ts';
import { plainText } from '../locale/plain-text.ts';
import { scaleOf, shift, trimZeros } from '../number/decimal-string.ts';
import { readNumber } from '../number/read-number.ts';
import { Failure, tooPrecise, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';

// Lengths are whole nanoseconds, so that `0.1h` is exact.
const second = 1_000_000_000n;
const unitSeconds = { week: 604800, day: 86400, hour: 3600, minute: 60, second: 1 };
const shortUnits = {
  w: 604800,
  d: 86400,
  h: 3600,
  hr: 3600,
  hrs: 3600,
  m: 60,
  min: 60,
  mins: 60,
  s: 1,
  sec: 1,
  secs: 1,
};

type Term = readonly [amount: string | undefined, seconds: number];

const unreadable = (incomplete?: boolean): Failure =>
  new Failure('format', 'Enter a duration like {example}.', {
    reason: 'duration',
    example: '1:30',
    ...(incomplete && { incomplete }),
  });

function sum(sign: string | undefined, terms: readonly Term[]): bigint | Failure {
  let total = 0n;
  for (const [amount = '0', seconds] of terms) {
    const nanoseconds = shift(amount.replace(',', '.'), 9);
    if (scaleOf(nanoseconds) > 0) return tooPrecise(9);
    total += BigInt(nanoseconds) * BigInt(seconds);
  }
  return sign === '-' ? -total : total;
}

/** Years and months have no fixed length, so they are not read. */
function readIso(text: string): bigint | Failure | undefined {
  const match =
    /^([+-])?P(?=T?\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?=\d)(?:(\d+(?:[.,]\d+)?)H)?(?:(\d+(?:[.,]\d+)?)M)?(?:(\d+(?:[.,]\d+)?)S)?)?$/i.exec(
      text,
    );
  return match
    ? sum(
        match[1],
        Object.values(unitSeconds).map((seconds, index) => [match[index + 2], seconds]),
      )
    : undefined;
}

/** `1:30`, `1:30:15.5`, and .NET's `2.01:30:00` with days. */
function readClock(text: string): bigint | Failure | undefined {
  const [, sign, days, hours, minutes, seconds] =
    /^([+-])?(?:(\d+)\.(?=(?:[01]\d|2[0-3]):))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/.exec(text) ?? [];
  return hours
    ? sum(sign, [
        [days, 86400],
        [hours, 3600],
        [minutes, 60],
        [seconds, 1],
      ])
    : undefined;
}

function unitWords(tag = 'en'): Map<string, number> {
  const english = Object.entries(shortUnits);
  const own = new Map<string, number>();
  for (const [unit, seconds] of Object.entries(unitSeconds)) {
    english.push([unit, seconds], [`${unit}s`, seconds]);
    for (const unitDisplay of ['long', 'short'] as const) {
      const format = new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay });
      const parts = [1, 2, 5].flatMap((count) => format.formatToParts(count)).filter(({ type }) => type === 'unit');
      for (const { value } of parts) {
        const word = value.toLowerCase().replace(/\.$/, '');
        // A word that two units share gets 0, and is not read.
        own.set(word, (own.get(word) ?? seconds) === seconds ? seconds : 0);
      }
    }
  }
  return new Map([...english, ...own]);
}

/** `1h 30m`, `1h30`, `90 minutes`, `1,5 Std.`: amounts with units, from large to small. */
function readUnits(text: string, { locale }: Options): bigint | Failure {
  const [, sign, body = ''] = /^([+-])? ?(.*)$/s.exec(text.toLowerCase()) ?? [];
  const words = cached('durations', locale, unitWords);
  const terms: Term[] = [];
  let length = 0;
  for (const [whole, amount = '', word] of body.matchAll(
    /(\d+(?:[.,]\d+)?) ?(?:([\p{L}\p{M}]+)\.?,? ?(?:and )?|$)/guy,
  )) {
    const previous = terms.at(-1)?.[1];
    const isMinutes = !word && previous === 3600 && /^[0-5]\d$/.test(amount);
    const seconds = isMinutes ? 60 : words.get(word ?? '');
    const readings = readNumber(amount, numberConventions(locale, 'decimal'))?.decimals;
    if (!seconds || seconds >= (previous ?? Infinity) || readings?.length !== 1) return unreadable(!word);
    terms.push([readings[0], seconds]);
    length += whole.length;
  }
  return terms.length > 0 && length === body.length ? sum(sign, terms) : unreadable(/^\d*(:\d?)*$/.test(body));
}

function split(length: bigint): [sign: string, hours: bigint, minutes: bigint, seconds: bigint, fraction: string] {
  const size = length < 0n ? -length : length;
  const seconds = size / second;
  const fraction = trimZeros(`${size % second}`.padStart(9, '0'));
  return [length < 0n ? '-' : '', seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n, fraction && `.${fraction}`];
}

function toValue(length: bigint | Failure): string | Failure {
  if (length instanceof Failure) return length;
  const [sign, hours, minutes, seconds, fraction] = split(length);
  const rest = seconds || fraction || !length ? `${seconds}${fraction}S` : '';
  return `${sign}PT${hours ? `${hours}H` : ''}${minutes ? `${minutes}M` : ''}${rest}`;
}

function lengthOf(value: unknown): bigint | undefined {
  const length = typeof value === 'string' ? readIso(value) : undefined;
  return length instanceof Failure ? undefined : length;
}

/** A length of time, held as `'PT1H30M'`. Days and weeks become hours. It reads `1:30`, `1h 30m` and ISO 8601. */
export const duration = (): Type<string> =>
  new Type<string>(
    'duration',
    {},
    {
      parse(input, options) {
        const text = plainText(input).trim();
        return toValue(readIso(text) ?? readClock(text) ?? readUnits(text, options));
      },
      accept: (value) => toValue((typeof value === 'string' ? readIso(value) : undefined) ?? wrongKind('PT1H30M')),
      format(value) {
        const length = lengthOf(value);
        if (length === undefined) return value;
        const [sign, hours, minutes, seconds, fraction] = split(length);
        const two = (count: bigint): string => `${count}`.padStart(2, '0');
        return `${sign}${hours}:${two(minutes)}${seconds || fraction ? `:${two(seconds)}${fraction}` : ''}`;
      },
      entry: { spellCheck: false },
      compare(first, other) {
        const [one, two] = [lengthOf(first), lengthOf(other)];
        return one === undefined || two === undefined ? NaN : Number(one - two);
      },
    },
  );
