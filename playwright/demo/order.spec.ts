import type { Page } from '@playwright/test';
import { box, expect, expectAccessible, fillIn, postOrder, shownIssues, test, validOrder } from './fixtures.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const panel = (page: Page, name: string) => page.getByRole('region', { name });
const listed = (page: Page, reference: string) => page.getByRole('listitem').filter({ hasText: reference });

test('the main job: mistakes show with no request, the server agrees, and the order outlives a restart', async ({
  page,
  request,
  server,
}) => {
  await page.goto('/');
  await press(page, 'Deutsch');
  await expect(panel(page, 'Gespeicherte Bestellungen')).toBeVisible();
  const requests: string[] = [];
  page.on('request', (sent) => sent.resourceType() === 'fetch' && requests.push(sent.url()));

  await box(page, 'Geschäftlich').check();
  await fillIn(page, {
    Name: 'x'.repeat(61),
    'E-Mail': 'einkauf@example.org',
    'E-Mail wiederholen': 'verkauf@example.org',
    Artikel: 'Stehpult',
    Menge: '0',
    Preis: '1.234,567',
    'Früheste Lieferung': '30.01.2031',
    'Späteste Lieferung (optional)': '29.01.2031',
    Referenz: 'AB-12',
    'Gutscheincode (optional)': 'A-1',
  });
  await press(page, 'Bestellen');
  await expect(box(page, 'Name')).toBeFocused();
  const inBrowser = await shownIssues(page);
  expect(requests).toEqual([]);

  const refused = await request.post('/api/orders', {
    headers: { 'accept-language': 'de' },
    data: {
      kind: 'business',
      name: 'x'.repeat(61),
      email: 'einkauf@example.org',
      emailAgain: 'verkauf@example.org',
      lines: [{ product: 'Stehpult', quantity: 0, price: '1234.567' }],
      earliest: '2031-01-30',
      latest: '2031-01-29',
      reference: 'AB12',
      voucher: 'A-1',
    },
  });
  expect(refused.status()).toBe(422);
  const errors: { pointer: string; code: string; detail: string }[] = (await refused.json()).errors;
  expect(errors.map(({ pointer, code }) => `${pointer} ${code}`)).toEqual([
    '#/name maxLength',
    '#/company required',
    '#/emailAgain equals',
    '#/lines/0/quantity min',
    '#/lines/0/price precision',
    '#/latest min',
    '#/reference format',
    '#/voucher format',
  ]);
  const onServer = errors.map(({ pointer, detail }) => [pointer.slice(2).replaceAll('/', '.'), detail]);
  expect(inBrowser).toEqual(Object.fromEntries(onServer));

  await fillIn(page, {
    Name: 'Einkauf',
    Firma: 'Beispiel GmbH',
    'E-Mail wiederholen': 'einkauf@example.org',
    Menge: '3',
    'Späteste Lieferung (optional)': '1.2.31',
  });
  for (const [label, keys] of [
    ['Preis', '1.234,50'],
    ['Referenz', 'mj1234'],
    ['Gutscheincode (optional)', 'mai-10'],
  ] as const) {
    await box(page, label).clear();
    await box(page, label).pressSequentially(keys);
  }
  await expect(box(page, 'Referenz')).toHaveValue('MJ-1234');
  await expect(panel(page, 'Typisierter Wert')).toContainText('price: "1234.50"');
  const posted = page.waitForRequest((sent) => sent.method() === 'POST');
  await press(page, 'Bestellen');
  const wire = {
    lines: [{ product: 'Stehpult', quantity: 3, price: '1234.50' }],
    earliest: '2031-01-30',
    latest: '2031-02-01',
    reference: 'MJ1234',
    voucher: 'MAI10',
  };
  const { id } = await (await (await posted).response())!.json();
  expect((await posted).postDataJSON()).toMatchObject(wire);
  await expect(listed(page, 'MJ-1234')).toContainText('3.703,50 €');
  await expect(box(page, 'Name')).toHaveValue('');
  expect(await shownIssues(page)).toEqual({});

  expect(await server.stop()).toBe(0);
  await server.start();
  await page.reload();
  await expect(listed(page, 'MJ-1234')).toContainText('3.703,50 €');
  expect(await (await request.get(`/api/orders/${id}`)).json()).toMatchObject(wire);
});

test('with the browser’s checks off, the server says the same', async ({ page, request }) => {
  await postOrder(request, { reference: 'SW0001' });
  await page.goto('/');
  await press(page, 'Fill in an example');
  await fillIn(page, { Company: '', 'Earliest delivery': '02/30/2031', Reference: 'SW-0001' });
  await fillIn(page.getByRole('group', { name: 'Item 2' }), { Quantity: '101' });
  await expect(box(page, 'Reference')).toHaveAccessibleDescription(/Another order has this reference/);
  await press(page, 'Place the order');
  const inBrowser = await shownIssues(page);
  expect(Object.keys(inBrowser)).toEqual(['company', 'lines.1.quantity', 'earliest', 'reference']);

  await page.getByRole('switch').uncheck();
  await expect(box(page, 'Company')).not.toHaveAttribute('aria-invalid');
  await press(page, 'Place the order');
  await expect(panel(page, 'Server’s reply')).toContainText('422');
  await expect.poll(() => shownIssues(page)).toEqual(inBrowser);
  await expectAccessible(page);
});

test('rows give an exact total; an order with a file is saved, edited, and its text stays text', async ({
  page,
  request,
}) => {
  const markup = '<img src=x><b>"&amp;</b>';
  await page.goto('/');
  await press(page, 'Fill in an example');
  await page.getByRole('button', { name: 'Remove' }).first().click();
  await press(page, 'Add an item');
  await expect(page.locator('output')).toHaveText('–');
  await fillIn(page.getByRole('group', { name: 'Item 2' }), { Product: markup, Quantity: '99', Price: '9999999.99' });
  await expect(page.locator('output')).toHaveText('€989,999,999.31');
  await fillIn(page, { Name: markup, Reference: 'ED-0001' });
  const file = { name: '<b>Größe.txt', mimeType: 'text/html', buffer: Buffer.from('<b>notes</b>') };
  await box(page, 'Attachment (optional)').setInputFiles(file);
  await press(page, 'Place the order');
  await expect(listed(page, 'ED-0001')).toContainText(markup);
  await expect(page.getByText('The order is saved.')).toBeVisible();

  await press(page, 'Edit ED-0001');
  await expect(box(page, 'Name')).toBeFocused();
  await expect(page.getByText('The order is saved.')).toBeHidden();
  await expect(box(page, 'Name')).toHaveValue(markup);
  await expect(box(page, 'Repeat email')).toHaveValue('orders@example.org');
  await page.getByRole('button', { name: 'Remove', exact: true }).last().click();
  await press(page, 'Save the changes');
  await expect(listed(page, 'ED-0001')).toContainText('€0.30');
  await expect(panel(page, 'New order')).toBeVisible();
  await expect(box(page, 'Name')).toHaveValue('');
  await expect(page.locator('main').locator('img, b')).toHaveCount(0);

  const download = await request.get((await page.getByRole('link', { name: file.name }).getAttribute('href'))!);
  expect(download.headers()['content-type']).toBe('application/octet-stream');
  expect(await download.text()).toBe('<b>notes</b>');
});

test('the list has typed and defaulted page and sort parameters', async ({ page, request }) => {
  for (const count of [1, 2, 3, 4, 5, 6])
    await postOrder(request, { reference: `PG000${count}`, name: `0${7 - count}` });
  expect(await (await request.get('/api/orders')).json()).toMatchObject({ page: 1, sort: 'newest' });
  const refused = await request.get('/api/orders?page=0&sort=colour');
  expect((await refused.json()).errors).toMatchObject([{ pointer: '#/page' }, { pointer: '#/sort' }]);

  await page.goto('/?page=nonsense');
  await expect(page.getByRole('listitem').first()).toContainText('PG-0006');
  await box(page, 'Sort by').selectOption('name');
  await press(page, 'Next');
  await expect(page).toHaveURL('/?page=2&sort=name');
  await expect(page.getByRole('listitem').first()).toContainText('PG-0001');
});

test('of several orders with one reference at the same moment, one is saved', async ({ request }) => {
  const data = { ...validOrder, reference: 'RC0001' };
  const replies = await Promise.all([1, 2, 3].map(() => request.post('/api/orders', { data })));
  expect(replies.map((reply) => reply.status()).sort()).toEqual([201, 422, 422]);
});

test('a form that could not be sent says so and keeps its texts', async ({ page }) => {
  await page.goto('/');
  await press(page, 'Fill in an example');
  await page.route('/api/orders', (route) => route.abort());
  await press(page, 'Place the order');
  await expect(page.getByText('The form could not be sent.')).toBeVisible();
  await expect(box(page, 'Company')).toHaveValue('Example Ltd');
});
