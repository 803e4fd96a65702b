import { deepStrictEqual } from 'node:assert';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from '@typedfield/playwright/find-browser.ts';
import { build } from 'esbuild';
import { median, report, seeded } from '../race.ts';
import type { Library, Round } from './page.tsx';

const rows = 250;
const rounds = 21;
const works = [
  ['keystroke', 'A keystroke', 1.5],
  ['mount', 'Mounting', 1],
  ['addRow', 'Adding a row', 1],
] as const;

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
    const random = seeded(4);
    for (let round = -2; round < rounds; round++) {
      const digits = `${1e7 + random(9e7)}`;
      const value = Number(`7${digits}`);
      for (const [library, own] of Object.entries(results)) {
        const result = await page.evaluate<Round>(`play('${library}', ${rows}, '${digits}')`);
        const text = library === 'bare' ? `${value}` : value.toLocaleString('en-US');
        deepStrictEqual([result.text.replace('$', ''), result.value, result.fields], [text, value, 4 * rows]);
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
