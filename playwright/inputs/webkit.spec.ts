import { expect } from '@playwright/test';
import { test } from './fixtures.ts';
import { byScript, walkHistory } from './history-menu.ts';
import { playRow } from './play-row.ts';
import { rows, titleOf } from './rows.ts';
import { openInWebKit } from './webkit-driver.ts';

let page: Awaited<ReturnType<typeof openInWebKit>>;

test.beforeAll(async ({ pageUrl }) => {
  test.setTimeout(600_000);
  page = await openInWebKit(pageUrl);
});

test.afterAll(() => page?.close());

for (const row of rows) {
  test(titleOf(row), async () => {
    await playRow(page, 'Standalone', row);
    await playRow(page, 'InForm', row);
  });
}

test('a picker button is there only if it can open something', async () => {
  const buttonsOf = async (type: string) => {
    await page.evaluate(`show('Standalone', { type: '${type}', props: { picker: true } })`);
    return page.evaluate(`document.querySelectorAll('.typedfield-picker').length`);
  };
  expect([await buttonsOf('date'), await buttonsOf('time')]).toEqual([1, 0]);
});

test("the menu's undo and redo work after regrouping", () => walkHistory(page, byScript(page)));
