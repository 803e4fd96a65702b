import { plainText } from '../locale/plain-text.ts';
import { trimZeros } from '../number/decimal-string.ts';
import { Failure, suggesting, undecided, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import { second } from './duration-words.ts';
import { readDuration, readIsoDuration } from './read-duration.ts';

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
  const length = typeof value === 'string' ? readIsoDuration(value) : undefined;
  return length instanceof Failure ? undefined : length;
}

/** `2 hours 30 min`, which says what its numbers count where `2:30` would not. */
function spell(length: bigint): string {
  const [sign, hours, minutes, seconds, fraction] = split(length);
  const parts = [
    hours && `${hours} hours`,
    minutes && `${minutes} min`,
    (seconds || fraction) && `${seconds}${fraction} sec`,
  ];
  return sign + (parts.filter(Boolean).join(' ') || '0 min');
}

function unreadable(input: string): Failure {
  const text = plainText(input).trim();
  // The text may still grow into a duration while it ends in a number.
  const mayGoOn = /^[+-]?\d*(:\d?)*$|[\p{L} ]\d[\d.,]{0,20}$/u.test(text.slice(0, 200));
  const params = { reason: 'duration', example: '1:30', ...(mayGoOn && { incomplete: true }) };
  if (!/^[+-]?\d+([.,]\d+)?$/.test(text)) return new Failure('format', 'Enter a duration like {example}.', params);
  const failure = new Failure('format', 'Add a unit, such as min or h.', {
    ...params,
    fault: 'unit',
    incomplete: true,
  });
  return suggesting(failure, [`${text} min`, `${text} h`]);
}

function parse(text: string, { locale }: Options): string | Failure {
  const readings = [...new Set(readDuration(text, locale))];
  const lengths = readings.filter((reading) => typeof reading === 'bigint');
  const [first, other] = lengths.map(spell);
  if (first && other) return suggesting(undecided(first, other), lengths.map(spell));
  return toValue(readings[0] ?? unreadable(text));
}

/** A length of time, held as `'PT1H30M'`. Days and weeks become hours. It reads `1:30`, `1h 30m` and ISO 8601. */
export const duration = (): Type<string> =>
  new Type<string>(
    'duration',
    {},
    {
      parse,
      accept: (value) =>
        toValue((typeof value === 'string' ? readIsoDuration(value) : undefined) ?? wrongKind('PT1H30M')),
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
