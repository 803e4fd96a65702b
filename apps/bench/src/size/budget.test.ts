import { expect, test } from 'vitest';
import { bundles, measure } from './bundles.ts';

test.each(bundles)('$name stays within its budget, or its ceiling', async ({ source, budget, ceiling }) => {
  expect((await measure(source)).bytes).toBeLessThanOrEqual(ceiling ?? budget);
});

test.each(bundles)('$name brings no unused types, phone data or translations', async ({ source }) => {
  const { files } = await measure(source);
  expect(files.filter((file) => /number-codec/.test(file))).toHaveLength(1);
  expect(
    files.filter((file) =>
      /node_modules|translations|phone|duration|color|\/mask\/|registry|\/src\/record\/|variant|follow-cases|payment|text\/password|year-month|draft|characters-left|server-checks|verify-path|\/layout\/|use-bounds/.test(
        file,
      ),
    ),
  ).toEqual([]);
});
