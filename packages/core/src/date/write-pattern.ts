import type { DateConventions } from '../locale/date-conventions.ts';
import { trimZeros } from '../number/decimal-string.ts';
import { pad, type Wall, weekdayOf } from './calendar.ts';
import { patternSteps } from './pattern.ts';

export function writeOffset(offset: number, count = 3): string {
  const size = Math.abs(offset);
  const minutes = count > 2 ? `:${pad(Math.floor(size / 60) % 60)}${size % 60 ? `:${pad(size % 60)}` : ''}` : '';
  return (offset < 0 ? '-' : '+') + pad(Math.floor(size / 3600), Math.min(count, 2)) + minutes;
}

function writeField(letter: string, count: number, wall: Wall, conventions: DateConventions): string {
  const { year, month, day, hour, minute, second, fraction, offset } = wall;
  // Some locales shorten a month to its number, which would not read back as a name.
  const name = (names: readonly string[] = []): string =>
    [names[count > 3 ? 0 : 1], ...names].find((one) => one && /\p{L}/u.test(one)) ?? '';
  switch (letter) {
    case 'y':
      return pad(count > 2 ? year : year % 100, count);
    case 'M':
      return count > 2 ? name(conventions.months[month - 1]) : pad(month, count);
    case 'd':
      return count > 2 ? name(conventions.weekdays[weekdayOf(wall)]) : pad(day, count);
    case 'f':
      return fraction.padEnd(count, '0').slice(0, count);
    case 'F':
      return trimZeros(fraction.slice(0, count));
    case 't': {
      const initial = hour < 12 ? 'A' : 'P';
      // A few locales have no word of their own.
      return count > 1 ? conventions.dayPeriods[hour]?.[0] || `${initial}M` : initial;
    }
    case 'z':
      return writeOffset(offset ?? 0, count);
    case 'K':
      if (offset === undefined) return '';
      return offset ? writeOffset(offset) : 'Z';
    default:
      return pad({ H: hour, h: hour % 12 || 12, m: minute }[letter] ?? second, Math.min(count, 2));
  }
}

export function writePattern(wall: Wall, pattern: string, conventions: DateConventions): string {
  let text = '';
  for (const step of patternSteps(pattern)) {
    const piece = typeof step === 'string' ? step : writeField(step.letter, step.count, wall, conventions);
    const isEmptyFraction = typeof step === 'object' && step.letter === 'F' && !piece;
    text = isEmptyFraction ? text.replace(/\.$/, '') : text + piece;
  }
  return text;
}
