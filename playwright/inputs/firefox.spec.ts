// Playwright drives only its own build of Firefox, so an installed one is driven through Puppeteer.
import { launch, type Browser, type Page } from 'puppeteer-core';
import { findFirefox } from '../find-browser.ts';
import { test } from './fixtures.ts';
import { byHiddenKeys, walkHistory } from './history-menu.ts';
import { playRow } from './play-row.ts';
import { rows, titleOf } from './rows.ts';

let browser: Browser;
let page: Page;

test.beforeAll(async ({ pageUrl }) => {
  test.setTimeout(600_000);
  browser = await launch({ browser: 'firefox', executablePath: findFirefox() });
  page = await browser.newPage();
  await page.goto(pageUrl);
});

test.afterAll(() => browser?.close());

for (const row of rows) {
  test(titleOf(row), async () => {
    await playRow(page, 'Standalone', row);
    await playRow(page, 'InForm', row);
  });
}

test("the menu's undo and redo work after regrouping", () => walkHistory(page, byHiddenKeys(page)));
