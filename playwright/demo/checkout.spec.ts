import type { Page } from '@playwright/test';
import { box, expect, expectAccessible, fillIn, postOrder, shownIssues, test } from './fixtures.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const drafts = (page: Page) => page.evaluate(() => Object.values(localStorage).join());

async function bodyOf(page: Page, method: string, button: string) {
  const sent = page.waitForRequest((request) => request.method() === method);
  await press(page, button);
  const request = await sent;
  expect((await request.response())!.ok()).toBe(true);
  await expect(page.getByText('The order is saved.')).toBeVisible();
  return request;
}

test('a half-typed card number neither blocks a payment by bank nor is sent', async ({ page }) => {
  await page.goto('/');
  await press(page, 'Fill in an example');
  await fillIn(page, { Reference: 'CO-0001', IBAN: '' });
  await box(page, 'Card').check();
  await box(page, 'Card number').pressSequentially('424242');
  await press(page, 'Place the order');
  await expect.poll(async () => Object.keys(await shownIssues(page))).toEqual(['payment.number', 'payment.until']);

  await box(page, 'Bank').check();
  await expect(box(page, 'Card number')).toBeHidden();
  await box(page, 'IBAN').pressSequentially('no9386011117947');
  await box(page, 'Card').check();
  await expect(box(page, 'Card number')).toHaveValue('4242 42');
  await box(page, 'Bank').check();
  await expect(box(page, 'IBAN')).toHaveValue('NO93 8601 1117 947');
  const { payment } = (await bodyOf(page, 'POST', 'Place the order')).postDataJSON();
  expect(payment).toEqual({ method: 'bank', iban: 'NO9386011117947' });
});

test('a draft outlives a reload without its card number, and a card order is edited without one', async ({ page }) => {
  await page.goto('/');
  await press(page, 'Fill in an example');
  await fillIn(page, { Reference: 'CO-0002', 'Latest delivery (optional)': '12/3' });
  await box(page, 'Card').check();
  await box(page, 'Card number').fill('4242424242424242');
  await box(page, 'Valid until').pressSequentially('1249');
  await page.reload();
  await expect(box(page, 'Latest delivery (optional)')).toHaveValue('12/3');
  await expect(box(page, 'Valid until')).toHaveValue('12/2049');
  await expect(box(page, 'Card number')).toHaveValue('');
  await expect(page.locator('output')).toHaveText('€2,469.30');
  expect(await drafts(page)).not.toMatch(/4242 ?4242/);

  await fillIn(page, { 'Latest delivery (optional)': '', 'Card number': '4242424242424242' });
  await bodyOf(page, 'POST', 'Place the order');
  await expect.poll(() => drafts(page)).toBe('');

  await box(page, 'Name').fill('The next order');
  await press(page, 'Edit CO-0002');
  await expect(box(page, '•••• 4242')).toBeChecked();
  const patch = page.waitForRequest((request) => request.method() === 'PATCH');
  await press(page, 'Save the changes');
  expect((await patch).postDataJSON()).toEqual({});
  await expect(box(page, 'Name')).toHaveValue('The next order');
});

test('an edit sends only what has changed, warns before it is lost, and can remove the file', async ({
  page,
  request,
}) => {
  const id = await postOrder(request, { reference: 'CO0003', voucher: 'OLD' });
  const attachment = { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('notes') };
  await page.goto(`/?edit=${id}`);
  await expect(box(page, 'Name')).toHaveValue('Front desk');
  await box(page, 'Attachment (optional)').setInputFiles(attachment);
  await bodyOf(page, 'PATCH', 'Save the changes');

  await press(page, 'Edit CO-0003');
  await expect(page.getByRole('button', { name: 'Remove notes.txt' })).toBeVisible();
  await fillIn(page, { 'Voucher code (optional)': '' });
  const asked: string[] = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(page.getByText('Your draft is back')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Remove notes.txt');
  expect((await bodyOf(page, 'PATCH', 'Save the changes')).postDataJSON()).toEqual({ voucher: null, attachment: null });
  expect((await request.get(`/api/orders/${id}/attachment`)).status()).toBe(404);
  expect(await (await request.get(`/api/orders/${id}`)).json()).toMatchObject({ name: 'Front desk', voucher: null });
});
