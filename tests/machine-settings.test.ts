import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { root } from './testing/commands.ts';

const script = `
  import * as t from 'typedfield';
  const now = new Date('2024-01-30T23:30Z');
  const cases = [
    [t.decimal(), ['1.234', '1,234', '1.234,5', 'x']],
    [t.money({ currency: 'EUR' }), ['1234.5', '12 Euro']],
    [t.percent(), ['12.5']],
    [t.date().check(t.max(t.today())), ['2024-01-30', '2024-01-31', '01/02/2024', '3. März 2023', '1994-12-31']],
    [t.time(), ['9:05 pm']],
    [t.dateTime(), ['2025-03-30 02:30', '2025-03-09 02:30']],
    [t.instant(), ['2024-01-30 12:00', '2024-01-30T12:00+02:00']],
    [t.instant({ timeZone: 'Europe/Berlin' }), ['2025-03-30 02:30', '2025-10-26 02:30', '2025-07-01 12:00', '1890-01-01 12:00']],
    [t.duration(), ['1h 30m', '2 Stunden']],
    [t.text({ case: 'upper' }), ['i']],
    [t.choice(['inch']), ['INCH']],
    [t.masked('99/99.9'), ['12345']],
  ];
  const results = [undefined, 'xx', 'en-US', 'de-DE', 'th-TH'].flatMap((locale) =>
    cases.flatMap(([type, texts]) =>
      texts.map((text) => {
        const result = type.parse(text, { locale, now });
        return [locale, text, result, result.ok && type.format(result.value, { locale })];
      }),
    ),
  );
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  console.log(JSON.stringify({ machine: [locale, timeZone], results }));
`;

let reference: unknown[];

function runWith(TZ: string, LANG: string): { machine: string[]; results: unknown[] } {
  const env = { ...process.env, TZ, LANG, LC_ALL: LANG };
  const args = ['--input-type=module', '--eval', script];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' }));
}

beforeAll(() => {
  reference = runWith('UTC', 'C').results;
});

test('with no locale, text is read in the invariant one', () => {
  expect(reference[0]).toEqual([null, '1.234', { ok: true, value: '1.234' }, '1.234']);
});

test.each([
  ['Europe/Berlin', 'de-DE'],
  ['America/Los_Angeles', 'tr-TR'],
  ['Pacific/Kiritimati', 'ar-EG'],
  ['Asia/Tehran', 'fa-IR'],
])('the results are the same on a machine in %s that speaks %s', (zone, language) => {
  const { machine, results } = runWith(zone, `${language.replace('-', '_')}.UTF-8`);
  expect(machine).toEqual([language, zone]);
  expect(results).toEqual(reference);
});
