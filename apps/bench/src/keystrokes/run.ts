import { deepStrictEqual } from 'node:assert';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from '@typedfield/playwright/find-browser.ts';
import { build } from 'esbuild';
import { report, seeded } from '../race.ts';
import type { Typing } from './page.tsx';

const libraries = { ours: 'typedfield', peer: 'Controller, Zod and react-number-format' };
const rounds = 21;

export async function keystrokes(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page.tsx', import.meta.url))],
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.addStyleTag({ content: 'input { display: block }' });
    await page.addScriptTag({ content: outputFiles[0]?.text });
    const random = seeded(4);
    for (const count of [100, 1000]) {
      const times = new Map(Object.values(libraries).map((name): [string, number[]] => [name, []]));
      const renders = new Map<string, number>();
      for (let round = -2; round < rounds; round++) {
        const digits = `${1e7 + random(9e7)}`;
        for (const [library, name] of Object.entries(libraries)) {
          const typing = await page.evaluate<Typing>(`typeInto('${library}', ${count}, '${digits}')`);
          deepStrictEqual(
            [typing.text, typing.value],
            [Number(`7${digits}`).toLocaleString('en-US'), Number(`7${digits}`)],
          );
          renders.set(name, Math.max(renders.get(name) ?? 0, typing.fieldsRendered));
          if (round >= 0) times.get(name)?.push(typing.milliseconds);
        }
      }
      report(`A keystroke in a form of ${count} fields, Chromium ${browser.version()}`, 1, 'ms', times);
      console.log(`  Fields rendered: ${[...renders.values()].join(' and ')}`);
    }
  } finally {
    await browser.close();
  }
}
