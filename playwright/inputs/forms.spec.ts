import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from './fixtures.ts';

const scan = { name: 'scan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
const violations = async (page: Page) =>
  (await new AxeBuilder({ page }).options({ preload: false, rules: { 'target-size': { enabled: true } } }).analyze())
    .violations;

for (const [colorScheme, props] of [
  ['light', { locale: 'en-US' }],
  ['dark', { locale: 'ar-EG', dir: 'rtl' }],
] as const) {
  test(`axe finds nothing in ${colorScheme}, ${props.locale}, with and without issues`, async ({ show }) => {
    const page = await show('Everything', props);
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByRole('link')).toHaveCount(9);
    expect(await violations(page)).toEqual([]);
  });
}

test('a mistake is visible in forced colours', async ({ show }) => {
  const page = await show('Everything');
  await page.emulateMedia({ forcedColors: 'active' });
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByLabel('Name')).toHaveCSS('border-style', 'dashed');
});

test('a form can be filled and mended with the keyboard alone', async ({ show }) => {
  const page = await show('Everything', { locale: 'de-DE' });
  await page.getByLabel('Scan').setInputFiles(scan);
  const keys = async (...steps: string[]) => {
    for (const step of steps)
      await (/^(Tab|Space|Enter)$/.test(step) ? page.keyboard.press(step) : page.keyboard.type(step));
  };
  await page.getByLabel('Name').focus();
  await keys('North Wing', 'Tab', 'Tab', '12x', 'Tab', '30012024', 'Tab', 'Tab', 'ab1234', 'Tab', 'M');
  await keys('Tab', 'Space', 'Tab', 'Space', 'Tab', 'Tab', 'Space', 'Enter');
  await expect(page.getByLabel('Price')).toBeFocused();
  await expect(page.getByLabel('Price')).toHaveAccessibleDescription(/Enter a number like 12,50\s€/);
  await page.keyboard.press('ControlOrMeta+a');
  await keys('1234,5', 'Enter');
  await expect(page.locator('#sent')).not.toBeEmpty();
  expect(JSON.parse(await page.locator('#sent').innerText())).toEqual({
    name: 'North Wing',
    notes: null,
    price: '1234.50',
    day: '2024-01-30',
    reference: 'AB1234',
    size: 'M',
    kind: 'private',
    extras: ['wrap'],
    terms: true,
    scan: { name: 'scan.pdf', size: 4, type: 'application/pdf' },
  });
});

test('after a React action every control keeps its entry, and a reset button still clears them', async ({ show }) => {
  const page = await show('WithAction');
  const shown = () =>
    page.evaluate(() =>
      [...new FormData(document.forms[0])].map(([name, value]) => `${name}=${(value as File).name ?? value}`),
    );
  await page.getByLabel('Amount').fill('1234');
  await page.getByLabel('Size').selectOption('M');
  await page.getByLabel('Gift').check();
  await page.getByLabel('Scan').setInputFiles(scan);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('#sent')).toHaveText(
    '[["amount","1.234"],["size","M"],["gift","true"],["scan","scan.pdf"],["_locale","de-DE"]]',
  );
  await expect.poll(shown).toEqual(['amount=1.234', 'size=M', 'gift=true', 'scan=scan.pdf', '_locale=de-DE']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(shown).toEqual(['amount=', 'size=', 'scan=', '_locale=de-DE']);
});

test("the browser's picker opens on the date, and its choice goes into the box", async ({ show }) => {
  const page = await show('WithPicker');
  await page.getByRole('button', { name: 'Open the calendar' }).click();
  await expect(page.locator('input[type=date]:open')).toHaveValue('2024-01-30');
  await page.locator('input[type=date]').fill('2025-03-04');
  await expect(page.getByLabel('Day')).toHaveValue('04.03.2025');
});

test("a field in another locale than its native form's posts its value in the form's", async ({ show }) => {
  const page = await show('TwoLocales');
  for (const label of ['English', 'German']) await page.getByLabel(label).fill('1234');
  const posted = await page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
  expect(posted).toEqual({ first: '1,234', second: '1,234', _locale: 'en-US' });
});

test('a URL as the action gets the fields that are not on the page too', async ({ show }) => {
  const page = await show('WithUrl');
  await page.getByLabel('Second step').pressSequentially('1234\n');
  await expect(page).toHaveURL(/\?_locale=de-DE&first=1%2C5&second=1\.234$/);
});
