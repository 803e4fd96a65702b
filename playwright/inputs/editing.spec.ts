import { expect, type Page } from '@playwright/test';
import { test } from './fixtures.ts';
import { byScript, walkHistory } from './history-menu.ts';
import { playRow } from './play-row.ts';
import { rows, titleOf } from './rows.ts';

test.describe.configure({ mode: 'parallel' });

for (const row of rows) {
  test(titleOf(row), async ({ show }) => {
    const page = await show('Standalone', row);
    await test.step('alone', () => playRow(page, 'Standalone', row));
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
  const page = await show('Standalone', { type: 'amount', locale: 'de-DE' });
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

const compose = async (page: Page, steps: string[], replaced = {}) => {
  const session = await page.context().newCDPSession(page);
  for (const [index, text] of steps.entries()) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await session.send('Input.imeSetComposition', { text, ...caret, ...(index === 0 && replaced) });
  }
  return () => session.send('Input.insertText', { text: steps.at(-1)! });
};

for (const [scene, word, text, value] of [
  [{ type: 'dollars', locale: 'en-US', props: { centsFirst: true } }, '1234', '$12.34', '12.34'],
  [{ type: 'digits' }, '１２３', '123', '123'],
  [{ type: 'decimal', locale: 'ja-JP' }, 'ー１２。５', 'ー１２。５', '-12.5'],
  [{ type: 'date', locale: 'ja-JP' }, '２０２４・１・３０', '２０２４・１・３０', '2024-01-30'],
  [{ type: 'japaneseMask', locale: 'ja-JP' }, '１００ー０００１', '100-0001', '1000001'],
] as const) {
  test(`${scene.type}: the value follows ${word} while it is composed, and undo takes it back whole`, async ({
    show,
  }) => {
    const page = await show('InForm', scene);
    const box = page.getByLabel('Field');
    await box.focus();
    const commit = await compose(
      page,
      Array.from(word, (_, index) => word.slice(0, index + 1)),
    );
    await expect(box).toHaveValue(word);
    await expect(page.locator('#value')).toHaveText(value);
    await commit();
    await expect(box).toHaveValue(text);
    await expect(page.locator('#value')).toHaveText(value);
    await box.press('ControlOrMeta+z');
    await expect(box).toHaveValue('');
  });
}

test('a submit during a composition sends what is composed', async ({ show }) => {
  const page = await show('InForm', { type: 'amount', locale: 'en-US', value: '7.00' });
  await page.getByLabel('Field').selectText();
  await compose(page, ['4', '45']);
  await page.evaluate(() => document.forms[0]!.requestSubmit());
  await expect(page.locator('#sent')).toHaveText('1');
  await expect(page.locator('#value')).toHaveText('45.00');
});

for (const steps of [['1.23'], ['1.234', '1.23']]) {
  test(`Android's Backspace, which composes ${steps.join(' and ')} over 1.234, leaves 123`, async ({ show }) => {
    const page = await show('InForm', { type: 'decimal', locale: 'de-DE' });
    await page.getByLabel('Field').pressSequentially('1234');
    const commit = await compose(page, steps, { replacementStart: 0, replacementEnd: 5 });
    await commit();
    await expect(page.getByLabel('Field')).toHaveValue('123');
    await expect(page.locator('#value')).toHaveText('123');
  });
}

test('digits that are dragged land where they are dropped', async ({ show }) => {
  const style = { font: '20px monospace', padding: 0, border: 0 };
  const page = await show('Standalone', { type: 'decimal', locale: 'en-US', value: '1234567', props: { style } });
  const box = page.getByLabel('Field');
  await box.focus();
  await box.evaluate((input: HTMLInputElement) => input.setSelectionRange(2, 5));
  const { x, y, height } = (await box.boundingBox())!;
  await page.mouse.move(x + 42, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + height / 2, { steps: 5 });
  await page.mouse.up();
  await expect(box).toHaveValue('1,567,234');
  await box.press('ControlOrMeta+z');
  await expect(box).toHaveValue('1,234,567');
});

test("the menu's undo and redo work after regrouping", async ({ show }) => {
  const page = await show('Standalone', { type: 'decimal' });
  const session = await page.context().newCDPSession(page);
  await walkHistory(page, async (command) => {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [command] });
  });
});

test("a script's undo and redo work after regrouping", async ({ show }) => {
  const page = await show('Standalone', { type: 'decimal' });
  await walkHistory(page, byScript(page));
});

test('undo never goes back past a reset', async ({ show }) => {
  for (const scene of ['Standalone', 'InForm'] as const) {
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
  const page = await show('Standalone', { type: 'amount', locale: 'en-US' });
  const box = page.getByLabel('Field');
  await box.pressSequentially('6405');
  await box.evaluate((input: HTMLInputElement) => (input.readOnly = true));
  await box.press('ControlOrMeta+z');
  await box.press('ArrowUp');
  await expect(box).toHaveValue('6,405');
});

test('the wheel changes nothing', async ({ show }) => {
  const page = await show('Standalone', { type: 'int32', value: 10, props: { step: 5 } });
  await page.getByLabel('Field').click();
  await page.mouse.wheel(0, -300);
  await page.keyboard.press('ArrowUp');
  await expect(page.locator('#value')).toHaveText('15');
});

test('a refused key is announced', async ({ show }) => {
  const page = await show('Standalone', { type: 'version' });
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
    const page = await show('Standalone', { type: 'amount', locale: 'en-US' });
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
  const page = await show('Standalone', { type: 'decimal', locale: 'en-US', value: '19', delay: 60 });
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
