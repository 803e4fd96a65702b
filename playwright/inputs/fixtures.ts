import { rmSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import { buildPage } from './page/build.ts';
import type { scenes } from './page/scenes.tsx';

export const test = base.extend<
  { show: (scene: keyof typeof scenes, props?: object) => Promise<Page> },
  { pageUrl: string }
>({
  pageUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const { folder, url } = await buildPage();
      await provide(url);
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  async show({ page, pageUrl }, provide) {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.goto(pageUrl);
    await provide(async (scene, props = {}) => {
      await page.evaluate(`show('${scene}', ${JSON.stringify(props)})`);
      return page;
    });
    expect(complaints).toEqual([]);
  },
});
