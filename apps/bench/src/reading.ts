import { NumberParser } from '@internationalized/number';
import { format, parse } from 'date-fns';
import { de } from 'date-fns/locale/de';
import * as t from 'typedfield';
import { type Race, seeded } from './race.ts';

const german = { locale: 'de-DE' };
const valueOf = <Value>(result: t.Result<Value>): Value | undefined => (result.ok ? result.value : undefined);

export function decimals(): Race<string> {
  const random = seeded(1);
  const writer = new Intl.NumberFormat('de-DE', { minimumFractionDigits: 2 });
  const numbers = Array.from(
    { length: 20_000 },
    () => ((random(10) ? 1 : -1) * (1 + random(10 ** (3 + random(8))))) / 100,
  );
  const ours = t.decimal();
  const peer = new NumberParser('de-DE');
  return {
    name: 'Read de-DE decimals',
    target: 20,
    cases: numbers.map((number) => [writer.format(number), number]),
    runners: [
      { name: 'typedfield', run: (text) => ours.parse(text, german), normalize: (result) => Number(valueOf(result)) },
      { name: '@internationalized/number', run: (text) => peer.parse(text) },
    ],
  };
}

export function dates(): Race<string> {
  const random = seeded(2);
  const days = Array.from({ length: 20_000 }, () => new Date(1950 + random(100), random(12), 1 + random(28)));
  const iso = (day: Date): string => format(day, 'yyyy-MM-dd');
  const ours = t.date();
  const reference = new Date(2000, 0, 1);
  const options = { locale: de };
  return {
    name: 'Read de-DE dates',
    target: 5,
    cases: days.map((day) => [format(day, random(4) ? 'dd.MM.yyyy' : 'd.M.yyyy'), iso(day)]),
    runners: [
      { name: 'typedfield', run: (text) => ours.parse(text, german), normalize: valueOf },
      { name: 'date-fns', run: (text) => parse(text, 'dd.MM.yyyy', reference, options), normalize: iso },
    ],
  };
}
