import { expect } from '@playwright/test';
import { test } from './fixtures.ts';

const sequences = Number(process.env.FUZZ_RUNS ?? 100);
const seed = Number(process.env.FUZZ_SEED ?? 20240130);

for (const family of ['numbers', 'cents', 'masks', 'dates']) {
  test(`${family}: random edits in the browser's own editor give the person's value, or an issue`, async ({
    page,
    pageUrl,
  }) => {
    test.setTimeout(90_000 + sequences * 200);
    await page.goto(pageUrl);
    const { differences, compared } = await page.evaluate<{ differences: string[]; compared: number }>(
      `editAtRandom('${family}', ${seed}, ${sequences})`,
    );
    expect(differences.join('\n\n')).toBe('');
    expect(compared).toBeGreaterThan(sequences / 2);
  });
}
