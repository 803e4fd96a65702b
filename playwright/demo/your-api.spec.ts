import type { Page } from '@playwright/test';
import { box, expect, expectAccessible, fillIn, test } from './fixtures.ts';

const schemaWith = (title: string) => JSON.stringify({ properties: { size: { title, type: 'integer', maximum: 9 } } });
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const open = (page: Page, buffer: Buffer) =>
  page.getByLabel('Open a file').setInputFiles({ name: 'api.json', mimeType: 'application/json', buffer });
const submit = (page: Page) => page.getByRole('button', { name: 'show the JSON' }).click();

test.beforeEach(({ page }) => page.goto('/your-api'));

test('a schema gives a working form and its skipped rules', async ({ page }) => {
  await expect(page.getByRole('region', { name: 'Skipped rules' })).toContainText('patternProperties');
  await page.getByRole('button', { name: /^Add: Extra/ }).click();
  await box(page, 'Room').selectOption('suite');
  await fillIn(page, { Email: 'desk@example.org', Arrival: '1/30/2031', Nights: '29', Name: 'Parking' });
  await submit(page);
  await expect(box(page, 'Nights')).toHaveAccessibleDescription(/28/);
  await expectAccessible(page);

  await fillIn(page, { Nights: '28' });
  await submit(page);
  expect(JSON.parse(await page.locator('pre').innerText())).toEqual({
    email: 'desk@example.org',
    room: 'suite',
    arrival: '2031-01-30',
    nights: 28,
    extras: [{ name: 'Parking', count: 1 }],
  });

  await page.getByRole('combobox', { name: 'Schema' }).selectOption('Extra');
  await expect(box(page, 'Nights')).toHaveCount(0);
  await fillIn(page, { 'JSON or YAML': schemaWith('<b>Size</b>') });
  await expect(box(page, '<b>Size</b>')).toBeVisible();
});

test('a property whose name a form cannot hold is named, and gets no box', async ({ page }) => {
  const text = { type: 'string' };
  const properties = { '@odata.type': text, 'tags[0]': text, constructor: text, note: text };
  await fillIn(page, { 'JSON or YAML': JSON.stringify({ properties }) });
  await expect(page.getByText('has no box').locator('code')).toHaveText(['@odata.type', 'tags[0]', 'constructor']);
  await expect(page.locator('form').getByRole('textbox')).toHaveCount(1);
});

test('a byte-order mark and UTF-16 read the same', async ({ page }) => {
  const encodings: Record<string, (text: string) => Buffer> = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
    'YAML with CR line ends': (text) => Buffer.from(`type: object\rallOf: [${text}]\r`),
    'UTF-16LE': utf16,
    'UTF-16LE with a mark': (text) => utf16(`\uFEFF${text}`),
    'UTF-16BE': (text) => utf16(text).swap16(),
    'UTF-16BE with a mark': (text) => utf16(`\uFEFF${text}`).swap16(),
  };
  for (const [name, encode] of Object.entries(encodings)) {
    await open(page, encode(schemaWith(`Größe in ${name}`)));
    await expect(box(page, `Größe in ${name}`)).toBeVisible();
  }
});

test('a broken file gets a message that names the cause', async ({ page }) => {
  const files: [Buffer, RegExp][] = [
    [Buffer.from(''), /is empty/],
    [Buffer.from('{\n"type": "object",\n}'), /not valid JSON.*line 3/],
    [Buffer.from('type: object\n  title: x'), /not valid YAML.*line 1/],
    [Buffer.from(schemaWith('Größe'), 'latin1'), /api.json is not text in UTF-8 or UTF-16/],
    [Buffer.from('// Orders\n{}'), /Remove the comment/],
    [Buffer.from('```json\n{}\n```'), /Markdown/],
    [Buffer.from('[1]'), /this is an array/],
    [Buffer.from('{"name": "a package"}'), /no schema with properties/],
    [Buffer.from('{"properties": {"a": {}}, "x-typedfield": {"version": 99}}'), /version 99/],
  ];
  for (const [buffer, cause] of files) {
    await open(page, buffer);
    await expect(page.getByRole('alert').filter({ hasText: cause })).toBeVisible();
  }
});
