import { deepStrictEqual } from 'node:assert';
import { fileURLToPath } from 'node:url';
import { type CDPSession, chromium, type Page } from '@playwright/test';
import { findChromium } from '@typedfield/playwright/find-browser.ts';
import { build } from 'esbuild';
import { median, report, seeded } from '../race.ts';
import type { Library } from './page.tsx';

/** Milliseconds for each kind of work. */
type Round = Record<'mount' | 'keystroke' | 'addRow', number>;

const rows = 250;
const addedRows = 5;
const rounds = 21;
const works = [
  ['keystroke', 'A keystroke', 1.5],
  ['mount', 'Mounting', 1],
  ['addRow', 'Adding a row', 1],
] as const;

async function playRound(page: Page, devtools: CDPSession, library: string, digits: string): Promise<Round> {
  async function busyTime(): Promise<number> {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
  }
  async function timed(step: string): Promise<number> {
    // No step pays for the garbage of the one before.
    await devtools.send('HeapProfiler.collectGarbage');
    const start = await busyTime();
    const times = await page.evaluate<number>(step);
    return ((await busyTime()) - start) / times;
  }

  const mount = await timed(`mount('${library}', ${rows})`);
  await page.evaluate('startPrice()');
  const keystroke = await timed(`type('${digits}')`);
  const value = Number(`7${digits}`);
  deepStrictEqual(await page.evaluate('price()'), [
    library === 'bare' ? `${value}` : value.toLocaleString('en-US'),
    value,
  ]);
  const addRow = await timed(`addRows(${addedRows})`);
  deepStrictEqual(await page.evaluate('unmount()'), 4 * (rows + addedRows));
  return { mount, keystroke, addRow };
}

export async function invoice(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page.tsx', import.meta.url))],
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  const results: Record<Library, Round[]> = { ours: [], peer: [], bare: [] };
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0]?.text });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    const random = seeded(4);
    for (let round = -2; round < rounds; round++) {
      const digits = `${1e7 + random(9e7)}`;
      for (const [library, own] of Object.entries(results)) {
        const result = await playRound(page, devtools, library, digits);
        if (round >= 0) own.push(result);
      }
    }
  } finally {
    await browser.close();
  }

  for (const [work, name, target] of works) {
    const times = (library: Library): number[] => results[library].map((round) => round[work]);
    const peers = new Map([
      ['typedfield', times('ours')],
      ['useController, Zod and react-number-format', times('peer')],
    ]);
    report(`${name}, in an invoice of ${4 * rows} fields, Chromium ${browser.version()}`, target, 'ms', peers);
    const share = median(times('bare').map((time, round) => time / (times('ours')[round] ?? NaN)));
    const limit = median(times('bare')).toPrecision(3).padStart(8);
    console.log(`  ${'The limit: bare React'.padEnd(46)}${limit} ms  ${share.toFixed(2)}x`);
  }
}
