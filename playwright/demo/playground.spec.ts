import { box, expect, expectAccessible, test } from './fixtures.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const tries = [
  ['en-US', 'Decimal', '1.234', 'Value "1.234"'],
  ['de-DE', 'Decimal', '1.234', 'Value "1234"'],
  ['fr-FR', 'Decimal', '1.234', 'Issue ambiguous'],
  ['de-CH', 'Decimal', '1’234.5', 'Value "1234.5"'],
  ['en-IN', 'Decimal', '12,34,567.8', 'Value "1234567.8"'],
  ['ja-JP', 'Integer', '１２３', 'Value 123'],
  ['en-US', 'Date', '01/02/2024', 'Value "2024-01-02"'],
  ['de-DE', 'Date', '01/02/2024', 'Value "2024-02-01"'],
  ['de-DE', '64-bit integer', '9007199254740993', 'Value 9007199254740993n'],
  ['ar-EG', 'Decimal', '١٢٣٫٤٥', 'Value "123.45"'],
  ['ar-EG', 'Money', '0.129', 'Issue precision'],
] as const;

test('hard texts give each locale’s value or issue, and the code can be copied', async ({ page }) => {
  const card = (label: string) => box(page, `${label} example`);
  await page.goto('/playground');
  for (const [locale, label, text, outcome] of tries) {
    await page.getByRole('button', { name: locale }).click();
    await card(label).getByRole('button', { name: text, exact: true }).click();
    await expect(card(label).locator('.outcome')).toHaveText(outcome);
  }
  await expect(box(page, 'Money')).toHaveValue('0.129');
  await expect(box(page, 'Money')).toHaveAccessibleDescription(/منزلتين عشريتين/);

  await card('List of integers').getByText('Code').click();
  await card('List of integers').getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`import { int32 } from "typedfield";
import { ListInput } from "typedfield/react";

<ListInput
  label="List of integers"
  of={int32()}
  locale="ar-EG"
  onValueChange={console.log}
/>`);
  await page.evaluate(() => scrollTo(0, 0));
  await expectAccessible(page);
});
