import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import * as t from 'typedfield';
import { toJSONSchema } from 'typedfield/json-schema';
import { phone } from 'typedfield/phone';
import { judge, type judgeBySchema } from './judge.ts';

declare const bundle: { judgeBySchema: typeof judgeBySchema };

const types: Record<string, t.Type> = {
  int32: t.int32().check(t.between(1, 1000)),
  uint64: t.uint64(),
  float32: t.float32(),
  float64: t.float64().check(t.multipleOf(0.1)),
  decimal: t.decimal({ precision: 6, scale: 2 }),
  money: t.money({ currency: 'EUR' }).check(t.min('0.01')),
  yen: t.money({ currency: 'JPY' }),
  percent: t.percent().check(t.max('1')),
  date: t.date().check(t.min(t.today())),
  time: t.time().check(t.max('17:30:00')),
  dateTime: t.dateTime().check(t.min('2024-01-30T17:30:00')),
  instant: t.instant({ timeZone: 'Europe/Berlin' }).check(t.max(t.today())),
  duration: t.duration(),
  text: t.text().check(t.maxLength(4), t.pattern(/^\p{L}+$/u)),
  filtered: t.text({ case: 'upper', filter: { letters: true } }),
  char: t.char(),
  email: t.email(),
  url: t.url(),
  uuid: t.uuid(),
  ip: t.ip(),
  color: t.color(),
  phone: phone(),
  masked: t.masked('LL-9999', { case: 'upper' }),
  boolean: t.boolean().optional(),
  choice: t.choice(['a', 'b', 1]),
  list: t.list(t.int32()).check(t.unique()),
  range: t.object({ from: t.date(), to: t.date().check(t.min(t.field('from'))) }),
};

const values = [
  [null, true, '', ' ', '\u00a0', '\0', '\ud800', {}, [], [1, 2], [1, 1], ['x']],
  [0, 1, -1, 0.3, 0.1 + 0.2, 1001, 2 ** 31, 2 ** 53, 1e39, 16777217],
  ['0', '1.5', '1,5', '0.001', '1234.50', '-9999.99', '1e3', '١٢٣', '18446744073709551615', '18446744073709551616'],
  ['2024-01-30', '2024-01-31', '2024-02-29', '2023-02-29', '0000-01-01', '0001-01-01', '30.01.2024'],
  ['09:05', '17:30:01', '24:00:00', '2024-01-30T09:05:00', '2024-10-27T02:30:00', '2024-03-31T02:30:00'],
  ['2024-01-30T09:05:00Z', '2024-10-27T02:30:00+02:00', '1890-01-01T00:00:00Z', 'PT90M', 'P1M'],
  ['a', 'ab1234', 'AB-1234', 'Größe', 'İı', 'e\u0301', '😀', '👩‍👩‍👧', '🇩🇪', 'क्षि', 'a\r\nb'],
  ['Desk@Example.org', 'a@bücher.example', 'a@faß.example', 'a@b', 'a@xn--.example', 'a b@example.org'],
  ['https://example.org', 'HTTP://bücher.example/ä?ö#ü', 'https://example.org/a|b^c', 'https://exa mple.org'],
  ['https://a*b.example', 'https://xn--.example', 'https://example.org:99999', 'https://[::1]/', 'ftp://example.org'],
  ['123E4567-E89B-12D3-A456-426614174000', '192.0.2.1', '2001:DB8::1', '#ABC', 'red', '+14155550132', '+1415'],
  [
    { from: '2024-01-30', to: '2024-01-31' },
    { from: '2024-01-30', to: '2024-01-29' },
  ],
].flat<unknown[][]>();

test('Chromium, from the schema, gives the verdicts and messages of Node on the same wire values', async ({ page }) => {
  const entryPoints = [fileURLToPath(new URL('judge.ts', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, globalName: 'bundle', write: false });
  await page.addScriptTag({ content: outputFiles[0]!.text });

  for (const [name, type] of Object.entries(types)) {
    // Everything crosses as JSON text, as it does between a server and a page.
    const sent = JSON.stringify([toJSONSchema(type).schema, values]);
    const reply = await page.evaluate(
      (json) => JSON.stringify(bundle.judgeBySchema(...(JSON.parse(json) as [unknown, unknown[]]))),
      sent,
    );
    expect.soft(JSON.parse(reply), name).toEqual(judge(type, values));
  }
});
