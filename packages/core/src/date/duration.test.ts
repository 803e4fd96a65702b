import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { refused } from '../testing/outcome.ts';
import { reads, suggests } from '../testing/reads.ts';

const format = refused('format');

reads(t.duration(), 'en-US', [
  ['1:30', 'PT1H30M'],
  ['1h 30m', 'PT1H30M'],
  ['1h30', 'PT1H30M'],
  ['90 minutes', 'PT1H30M'],
  ['1.5h', 'PT1H30M'],
  ['1 hour and 30 minutes', 'PT1H30M'],
  ['pt90m', 'PT1H30M'],
  ['-0:00:01.5', '-PT1.5S'],
  ['P1W1D', 'PT192H'],
  ['0:00', 'PT0S'],
  ['2.01:30:00', 'PT49H30M'],
  ['1.30:00', format],
  ['90', refused('format.unit')],
  ['1:75', format],
  ['1h 5', format],
  ['30m 1h', format],
  ['P1M', format],
  ['P1Y', format],
  ['PT', format],
  ['500ms', 'PT0.5S'],
  ['.5h', 'PT30M'],
  ['2m30', 'PT2M30S'],
  ['1:30 min', 'PT1M30S'],
  ['2 days, 4:13:02', 'PT52H13M2S'],
  ['-1 day, 23:00:00', format],
  ['1h 1:30', format],
  ['1 2h', format],
  ['3 mon', format],
  ['0.0000000001s', refused('precision')],
]);
reads(t.duration(), 'de-DE', [
  ['1,5 Std.', 'PT1H30M'],
  ['1:30 h', 'PT1H30M'],
  ['30s', 'PT30S'],
  ['1 Stunde und 30 Minuten', 'PT1H30M'],
  ['2 Tage 3 Stunden', 'PT51H'],
]);
reads(t.duration(), 'fr-FR', [
  ['1 h 30', 'PT1H30M'],
  ['1.500 h', format],
]);
reads(t.duration(), 'ja-JP', [
  ['1時間30分', 'PT1H30M'],
  ['1時間半', 'PT1H30M'],
]);
reads(t.duration(), 'es-ES', [
  ['3 dias', 'PT72H'],
  ['20 seg', 'PT20S'],
  ['3 meses', format],
]);
suggests(t.duration(), 'tr-TR', [['2s', '2 sec', '2 hours']]);
suggests(t.duration(), 'en-US', [['90', '90 min', '90 h']]);

test.each([
  ['PT1H30M', '1:30'],
  ['PT49H5S', '49:00:05'],
  ['-PT0.5S', '-0:00:00.5'],
])('%s is written %s', (value, text) => {
  expect(t.duration().format(value)).toBe(text);
});
