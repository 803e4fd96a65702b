import { test } from './fixtures.ts';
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
    await playRow(page, 'Lone', row);
    await playRow(page, 'InForm', row);
  });
}
