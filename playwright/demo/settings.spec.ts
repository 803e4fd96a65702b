import { box, expect, expectAccessible, fillIn, shownIssues, test, validOrder } from './fixtures.ts';

test.afterEach(({ request }) => request.put('/api/settings', { data: { phoneRequired: false, maxQuantity: 100 } }));

test('the order form and the server obey a changed rule', async ({ page, request }) => {
  await page.goto('/settings');
  await box(page, 'Every order needs a phone number').check();
  await fillIn(page, { 'Largest quantity': '40000' });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(box(page, 'Largest quantity')).toHaveAccessibleDescription(/32767/);
  await expectAccessible(page);

  await fillIn(page, { 'Largest quantity': '2' });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('region', { name: 'published rules' })).toContainText('maximum: 2,');
  await page.getByRole('link', { name: 'Try the order form' }).click();
  await page.getByRole('button', { name: 'Fill in an example' }).click();
  await fillIn(page, { Phone: '' });
  await page.getByRole('button', { name: 'Place the order' }).click();
  await expect.poll(async () => Object.keys(await shownIssues(page))).toEqual(['phone', 'lines.1.quantity']);

  const lines = [{ product: 'Lamp', quantity: 3, price: '1.00' }];
  const refused = await request.post('/api/orders', { data: { ...validOrder, reference: 'ST0001', lines } });
  expect((await refused.json()).errors).toMatchObject([{ code: 'required' }, { code: 'max', params: { max: 2 } }]);
});
