import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { type APIRequestContext, test as base, expect, type Locator, type Page } from '@playwright/test';
import { buildClientOnce, DemoServer } from './server.ts';

export { expect };

export const test = base.extend<object, { server: DemoServer }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      await buildClientOnce(project.outputDir);
      const server = new DemoServer(mkdtempSync(join(tmpdir(), 'typedfield-demo-')));
      await server.start();
      await use(server);
      await server.stop();
      rmSync(server.folder, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),

  // Every test also fails on an uncaught error, or on anything that the Content-Security-Policy blocks.
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const box = (scope: Page | Locator, label: string): Locator => scope.getByLabel(label, { exact: true });

export async function fillIn(scope: Page | Locator, texts: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(texts)) await box(scope, label).fill(text);
}

/** The messages that stand beside fields, by the fields' names. */
export const shownIssues = (page: Page): Promise<Record<string, string>> =>
  page
    .locator('input[aria-invalid]')
    .evaluateAll((inputs: HTMLInputElement[]) =>
      Object.fromEntries(inputs.map(({ name, id }) => [name, document.getElementById(`${id}-error`)!.textContent!])),
    );

/** WCAG 2.2 AA in light and dark, and no sideways scrolling on a narrow phone. */
export async function expectAccessible(page: Page): Promise<void> {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

export const validOrder = {
  kind: 'private',
  name: 'Front desk',
  email: 'desk@example.org',
  emailAgain: 'desk@example.org',
  lines: [{ product: 'Lamp', quantity: 2, price: '19.90' }],
  earliest: '2031-01-30',
};

/** Saves an order through the API, and gives its id. */
export async function postOrder(request: APIRequestContext, changes: object): Promise<number> {
  const response = await request.post('/api/orders', { data: { ...validOrder, ...changes } });
  expect(response.status(), await response.text()).toBe(201);
  return (await response.json()).id;
}
