import { expect } from '@playwright/test';
import { test } from './fixtures.ts';
import { playRow } from './play-row.ts';
import { rows, titleOf } from './rows.ts';

test.describe.configure({ mode: 'parallel' });

for (const row of rows) {
  test(titleOf(row), async ({ show }) => {
    const page = await show('Lone', row);
    await test.step('alone', () => playRow(page, 'Lone', row));
    await test.step('in a form', () => playRow(page, 'InForm', row));
  });
}

test('a minus alone shows no issue and is incomplete', async ({ show }) => {
  const page = await show('InForm', { type: 'amount', locale: 'en-US' });
  await page.getByLabel('Field').pressSequentially('-');
  await expect(page.getByLabel('Field')).toHaveAttribute('data-status', 'incomplete');
  await expect(page.locator('.typedfield-message')).toBeEmpty();
});

test('the numpad point is a decimal mark in German', async ({ show }) => {
  const page = await show('Lone', { type: 'amount', locale: 'de-DE' });
  await page.getByLabel('Field').pressSequentially('12');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    code: 'NumpadDecimal',
    key: '.',
    text: '.',
    isKeypad: true,
  });
  await page.keyboard.type('5');
  await expect(page.locator('#value')).toHaveText('12.50');
});

for (const [type, locale, start, composing, value] of [
  ['int32', 'ja-JP', '12', '12５', '125'],
  ['amount', 'ja-JP', '1234', '1,234５', '12345.00'],
]) {
  test(`${type}: a composition is not interrupted, and counts when it ends`, async ({ show }) => {
    const page = await show('InForm', { type, locale });
    const box = page.getByLabel('Field');
    await box.pressSequentially(start!);
    const session = await page.context().newCDPSession(page);
    // A second update replaces the first only if the composition is still going on.
    for (const text of ['４', '５'])
      await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await expect(box).toHaveValue(composing!);
    await session.send('Input.insertText', { text: '５' });
    await expect(page.locator('#value')).toHaveText(value!);
  });
}

test('undo never goes back past a reset', async ({ show }) => {
  for (const scene of ['Lone', 'InForm'] as const) {
    const page = await show(scene, { type: 'amount', locale: 'en-US', value: '7.00' });
    const box = page.getByLabel('Field');
    await box.fill('640');
    await page.click('#reset');
    await box.press('ControlOrMeta+z');
    await expect(box).toHaveValue('7.00');
    await expect(page.locator('#value')).toHaveText('7.00');
  }
});

test('a read-only box ignores undo and the arrow keys', async ({ show }) => {
  const page = await show('Lone', { type: 'amount', locale: 'en-US' });
  const box = page.getByLabel('Field');
  await box.pressSequentially('6405');
  await box.evaluate((input: HTMLInputElement) => (input.readOnly = true));
  await box.press('ControlOrMeta+z');
  await box.press('ArrowUp');
  await expect(box).toHaveValue('6,405');
});

test('the wheel changes nothing', async ({ show }) => {
  const page = await show('Lone', { type: 'int32', value: 10, props: { step: 5 } });
  await page.getByLabel('Field').click();
  await page.mouse.wheel(0, -300);
  await page.keyboard.press('ArrowUp');
  await expect(page.locator('#value')).toHaveText('15');
});

test('a refused key is announced', async ({ show }) => {
  const page = await show('Lone', { type: 'version' });
  await page.getByLabel('Field').pressSequentially('1a');
  await expect(page.locator('body > [aria-live=polite]')).toHaveText('“a” is not allowed here.');
});

test('autofill, which comes with no key events, fills a mask wherever the caret is', async ({ show }) => {
  for (const caret of [0, 2, 5]) {
    const page = await show('InForm', { type: 'tripleMask' });
    const box = page.getByLabel('Field');
    await box.pressSequentially('1111');
    await box.evaluate((input: HTMLInputElement, at) => {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, '246813579');
      input.setSelectionRange(at, at);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }, caret);
    await expect(box).toHaveValue('246-813-579');
    await expect(page.locator('#value')).toHaveText('246813579');
  }
});

for (const [text, value] of [
  ['1.234,56', '1234.56'],
  ['100\n200', 'none'],
]) {
  test(`dropped ${JSON.stringify(text)} gives ${value}`, async ({ show }) => {
    const page = await show('Lone', { type: 'amount', locale: 'en-US' });
    const { x, y } = (await page.getByLabel('Field').boundingBox())!;
    const session = await page.context().newCDPSession(page);
    const data = { items: [{ mimeType: 'text/plain', data: text! }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
    }
    await expect(page.getByLabel('Field')).toHaveValue(text!.replace('\n', '\t'));
    await expect(page.locator('#value')).toHaveText(value!);
  });
}

test('a parent that updates late moves neither text nor caret', async ({ show }) => {
  const page = await show('Lone', { type: 'decimal', locale: 'en-US', value: '19', delay: 60 });
  const box = page.getByLabel('Field');
  await box.focus();
  await box.evaluate((input: HTMLInputElement) => input.setSelectionRange(1, 1));
  await page.keyboard.type('2345678', { delay: 25 });
  await expect(page.locator('#value')).toHaveText('123456789');
  expect(await box.evaluate((input: HTMLInputElement) => [input.value, input.selectionStart])).toEqual([
    '123,456,789',
    10,
  ]);
});

test('Enter sends the form once, with the new value', async ({ show }) => {
  const page = await show('InForm', { type: 'amount', locale: 'en-US' });
  await page.getByLabel('Field').pressSequentially('12.5\n');
  await expect(page.locator('#sent')).toHaveText('1');
  await expect(page.locator('#value')).toHaveText('12.50');
});
