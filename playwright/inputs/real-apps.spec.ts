import { expect, type Page } from '@playwright/test';
import { test } from './fixtures.ts';

test.describe.configure({ mode: 'parallel' });

const click = (page: Page, name: string) => page.getByRole('button', { name }).click({ delay: 60 });
const logOf = (page: Page) => expect.poll(() => page.evaluate('log'));
const box = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const messages = (page: Page) => page.locator('.typedfield-message:not(:empty)');
const summary = (page: Page) => page.locator('.typedfield-summary li');
const csv = (text: string) => ({ name: 'stock.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
const issue = (path: string, message: string) => JSON.stringify([{ code: 'server', path: [path], message }]);

test.describe('submitting', () => {
  test("a button's pair takes the place of a default, and the rules see it", async ({ show }) => {
    const page = await show('App', { setup: 'intent' });
    await click(page, 'Draft');
    await logOf(page).toEqual([[{ intent: 'draft', title: '' }]]);
    await page.evaluate('answer()');
    await expect(page.locator('output')).toHaveText('saved');
    await expect(summary(page)).toHaveCount(0);
    await click(page, 'Send');
    await expect(summary(page)).toHaveText(['This field is required.']);
  });

  test('formNoValidate sends the texts as they stand, with those that are not on the page', async ({ show }) => {
    const page = await show('App', { setup: 'wizard' });
    await box(page, 'day').fill('bald');
    await click(page, 'Draft');
    await logOf(page).toEqual([[{ amount: '1,5', day: 'bald' }]]);
    await expect(page.locator('output')).toHaveText('busy');
    await page.evaluate('answer()');
    await expect(page.locator('output')).toHaveText('open');
    await expect(box(page, 'day')).toHaveValue('bald');
  });

  test('formNoValidate names each stored row and each file once', async ({ show }) => {
    const page = await show('App', { setup: 'stored' });
    await page.evaluate('append({ price: 6 })');
    await click(page, 'Remove a.pdf');
    await box(page, 'scans').setInputFiles(csv('1'));
    await click(page, 'Draft');
    await expect
      .poll(() => page.evaluate('log[0]?.[0].filter((entry) => !entry.startsWith("_locale")).sort()'))
      .toEqual([
        expect.stringMatching(/^rows\.0\._stored:\w+=$/),
        'rows.0.price=5',
        'rows.1._stored:=',
        'rows.1.price=6',
        'scans.0={"stored":"b.pdf"}',
        'scans.1=stock.csv',
      ]);
  });

  test('a refusal of a field that was edited meanwhile is no success, and is told', async ({ show }) => {
    const page = await show('App', { setup: 'named' });
    await box(page, 'name').pressSequentially('desk\ns');
    await page.evaluate(`answer(${issue('name', 'Taken.')})`);
    await expect(summary(page)).toHaveText([/not accepted/]);
    await expect(page.locator('output')).toHaveText('open');
    await expect(messages(page)).toHaveCount(0);
    await expect(box(page, 'name')).toBeFocused();
  });

  for (const [what, setup, label, keys, button, log] of [
    ['a notice that goes', 'code', 'code', '1x', 'Send', [[{ code: '1' }]]],
    ['a message that comes', 'amount', 'amount', 'x', 'Reset', ['reset']],
  ] as const) {
    test(`a click lands though ${what} at blur moves the button`, async ({ show }) => {
      const page = await show('App', { setup });
      await page.addStyleTag({ content: '.typedfield-notice, .typedfield-message:not(:empty) { height: 80px }' });
      await box(page, label).pressSequentially(keys);
      await click(page, button);
      await logOf(page).toEqual(log);
      await expect(messages(page)).toHaveCount(0);
    });
  }

  test('a submit while an input method composes sends what the box shows', async ({ show }) => {
    const page = await show('App', { setup: 'amount' });
    await box(page, 'amount').pressSequentially('1');
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.imeSetComposition', { text: '23', selectionStart: 2, selectionEnd: 2 });
    await page.evaluate("document.querySelector('form').requestSubmit()");
    await logOf(page).toEqual([[{ amount: '123' }]]);
  });
});

test.describe('values', () => {
  test('defaultText starts the fields of a form', async ({ show }) => {
    const page = await show('App', { setup: 'defaultText' });
    await expect(box(page, 'amount')).toHaveValue('1,5');
    await click(page, 'Send');
    await expect(box(page, 'day')).toHaveValue('soon');
    await expect(messages(page)).toHaveCount(1);
    expect(await page.evaluate("form.getValues('amount')")).toBe('1.5');
  });

  test('a file that replaces one of its name and size is sent, and a cancelled dialog keeps it', async ({ show }) => {
    const page = await show('App', { setup: 'file' });
    await box(page, 'stock').setInputFiles(csv('old'));
    await page.evaluate('form.reset(form.getValues())');
    await box(page, 'stock').setInputFiles(csv('new'));
    await box(page, 'stock').setInputFiles([]);
    expect(await box(page, 'stock').evaluate((input: HTMLInputElement) => input.files![0]?.text())).toBe('new');
    await click(page, 'Send');
    await expect.poll(() => page.evaluate('log[0]?.[0].stock.text()')).toBe('new');
  });

  test('a checkbox with our ref does not tick itself', async ({ show }) => {
    const page = await show('OwnCheckbox');
    await expect(page.getByRole('checkbox')).not.toBeChecked();
    await page.getByRole('checkbox').check();
    await logOf(page).toEqual([true]);
  });

  test('the locale of a suspended transition is not yet in force', async ({ show }) => {
    const page = await show('SuspendedLocale');
    await click(page, 'Deutsch');
    await box(page, 'amount').pressSequentially('1.234\n');
    await logOf(page).toEqual([[{ amount: '1.234' }]]);
  });

  test('a password is not trimmed', async ({ show }) => {
    const page = await show('StandaloneInputs');
    await box(page, 'word').fill(' open sesame ');
    await box(page, 'word').blur();
    await logOf(page).toEqual([' open sesame ']);
    await expect(box(page, 'word')).toHaveValue(' open sesame ');
  });

  test('default choices start ticked, and can all be unticked', async ({ show }) => {
    const page = await show('App', { setup: 'ways' });
    await expect(box(page, 'mail')).toBeChecked();
    await box(page, 'mail').uncheck();
    expect(await page.evaluate("new FormData(document.forms[0]).getAll('ways')")).toEqual(['']);
    await click(page, 'Send');
    await logOf(page).toEqual([[{ ways: [] }]]);
  });

  for (const [calls, texts, rows] of [
    [['insert(0, {})'], ['', '50'], [{ price: null }, { price: 50 }]],
    [['remove(0)', 'append({})'], [''], [{ price: null }]],
    [['remove(0); append({})'], [''], [{ price: null }]],
  ] as const) {
    test(`${calls.join(', ')} gives an empty row`, async ({ show }) => {
      const page = await show('App', { setup: 'rows', options: { defaultValues: { rows: [{ price: 50 }] } } });
      for (const call of calls) await page.evaluate(call);
      await click(page, 'Send');
      await logOf(page).toEqual([[{ rows }]]);
      expect(await box(page, 'price').evaluateAll((all) => all.map((one) => one.value))).toEqual(texts);
    });
  }

  for (const stored of [[{ price: 60 }], []]) {
    test(`an added row stays when ${stored.length} rows arrive under keepDirtyValues`, async ({ show }) => {
      const resetOptions = { keepDirtyValues: true };
      const page = await show('App', { setup: 'rows', options: { values: { rows: [{ price: 50 }] }, resetOptions } });
      await page.evaluate('append({ price: 7 })');
      await expect(box(page, 'price')).toHaveCount(2);
      await page.evaluate(`give(${JSON.stringify({ options: { values: { rows: stored }, resetOptions } })})`);
      await expect(box(page, 'price').first()).toHaveValue(stored[0] ? '60' : '7');
      await click(page, 'Send');
      await logOf(page).toEqual([[{ rows: [...stored, { price: 7 }] }]]);
    });
  }

  test('read-only choices cannot be changed', async ({ show }) => {
    const page = await show('App', { setup: 'readOnly' });
    await box(page, 'tick').click();
    await box(page, 'sms').click();
    await box(page, 'size').press('ArrowDown');
    await click(page, 'Send');
    await logOf(page).toEqual([[{ tick: false, size: 'S', way: 'mail' }]]);
    await expect(page.locator(':checked')).toHaveText(['S', '']);
    await expect(box(page, 'mail')).toBeChecked();
  });

  for (const [setup, name, value] of [
    ['file', 'stock', "'https://shop.test/stock.csv'"],
    ['instant', 'at', 'new Date(NaN)'],
    ['instant', 'at', "'2030-01-02T03:04:05Z'"],
    ['amount', 'amount', '{}'],
    ['ways', 'ways', "'mail'"],
  ] as const) {
    test(`${value} in the field of another kind gives words for the person`, async ({ show }) => {
      const page = await show('App', { setup });
      await page.evaluate(`form.setValue('${name}', ${value})`);
      await click(page, 'Send');
      await expect(messages(page)).toHaveText([/^(This entry cannot be used. Enter it again.|Choose a file.)$/]);
    });
  }
});

test.describe("props beside the form's type", () => {
  for (const radio of [false, true]) {
    test(`options load, are offered, and change (${radio ? 'radio buttons' : 'select'})`, async ({ show }) => {
      const page = await show('App', {
        setup: 'city',
        cities: [],
        radio,
        options: { defaultValues: { city: 'Nice' } },
      });
      const give = (cities: string[]) => page.evaluate(`give(${JSON.stringify({ cities, radio })})`);
      await click(page, 'Send');
      await logOf(page).toEqual([[{ city: 'Nice' }]]);
      await page.evaluate('answer()');
      await give(['Lyon', 'Nice']);
      await expect(page.locator(radio ? '.typedfield-option' : 'option')).toHaveText(['Lyon', 'Nice']);
      await expect(page.locator(':checked')).toHaveAttribute('value', 'Nice');
      await give(['Bonn', 'Kiel']);
      await expect(messages(page)).toHaveText(['Choose one of: Bonn, Kiel.']);
      await click(page, 'Send');
      await (radio ? box(page, 'Kiel').check() : box(page, 'city').selectOption('Kiel'));
      await click(page, 'Send');
      await logOf(page).toEqual([[{ city: 'Nice' }], [{ city: 'Kiel' }]]);
    });
  }

  test('a standalone select keeps its value while it has no options', async ({ show }) => {
    const page = await show('StandaloneInputs', { cities: [] });
    await box(page, 'word').pressSequentially('a\n');
    await logOf(page).toEqual(['a', [{ city: 'Lyon', word: 'a' }]]);
  });

  test('those that differ from it give a warning in development', async ({ show, page }) => {
    const warnings: string[] = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await show('App', { setup: 'overridden', currency: 'EUR' });
    await show('App', { setup: 'overridden', currency: 'JPY', trim: false });
    await expect
      .poll(() => warnings)
      .toEqual([expect.stringMatching(/"price".*currency="JPY"/), expect.stringMatching(/"name".*trim=false/)]);
  });
});

test.describe("react-hook-form's own words", () => {
  test('clearErrors() takes the message and aria-invalid away', async ({ show }) => {
    const page = await show('App', { setup: 'named' });
    await click(page, 'Send');
    await expect(messages(page)).toHaveCount(1);
    await page.evaluate('form.clearErrors()');
    await expect(page.locator('[aria-invalid], .typedfield-message:not(:empty)')).toHaveCount(0);
  });

  test("under mode 'onSubmit' a blur shows nothing", async ({ show }) => {
    const page = await show('App', { setup: 'amount', options: { mode: 'onSubmit' } });
    await box(page, 'amount').pressSequentially('x\t');
    await box(page, 'amount').blur();
    await expect.poll(() => page.evaluate("form.getFieldState('amount').isTouched")).toBe(true);
    await expect(messages(page)).toHaveCount(0);
  });

  test('a reset button resets under keepDirtyValues', async ({ show }) => {
    const options = { defaultValues: { name: 'first' }, resetOptions: { keepDirtyValues: true } };
    for (const setup of ['named', 'registered']) {
      const page = await show('App', { setup, options });
      await box(page, 'name').fill('second');
      await click(page, 'Reset');
      await expect(box(page, 'name')).toHaveValue('first');
      expect(await page.evaluate('form.getValues()')).toEqual({ name: 'first' });
    }
  });

  test('reset(undefined, options) with a registered input is one reset', async ({ show }) => {
    const page = await show('App', { setup: 'registered', options: { defaultValues: { name: 'first' } } });
    await box(page, 'name').fill('');
    await click(page, 'Send');
    await page.evaluate('form.reset(undefined, { keepErrors: true, keepIsSubmitted: true })');
    await expect(box(page, 'name')).toHaveValue('first');
    await expect(summary(page)).toHaveCount(1);
    await logOf(page).toEqual(['reset']);
  });

  test('defaultValues stay the defaults beside values', async ({ show }) => {
    const options = { defaultValues: { name: 'a' }, values: { name: 'b' }, resetOptions: { keepDefaultValues: true } };
    const page = await show('App', { setup: 'named', options });
    await expect(box(page, 'name')).toHaveValue('b');
    await click(page, 'Reset');
    await expect(box(page, 'name')).toHaveValue('a');
  });

  test('useFormContext() has setIssues', async ({ show }) => {
    const page = await show('App', { setup: 'context', options: { defaultValues: { name: 'a' } } });
    await click(page, 'Refuse');
    await expect(messages(page)).toHaveText(['No.']);
  });

  test('a disabled required input in a plain useForm has no message', async ({ show }) => {
    const page = await show('PlainHookForm');
    await click(page, 'Send');
    await expect(box(page, 'on')).toBeFocused();
    await expect(messages(page)).toHaveCount(1);
    await box(page, 'on').pressSequentially('1\n');
    await logOf(page).toEqual(['sent']);
  });

  test("standalone inputs keep their entries after a button's action", async ({ show }) => {
    const page = await show('StandaloneInputs');
    await box(page, 'word').fill('a');
    await box(page, 'tick').check();
    await page.evaluate("document.forms[0].addEventListener('reset', () => log.push('reset'))");
    await click(page, 'Send');
    await page.waitForTimeout(100);
    await page.evaluate('answer()');
    await logOf(page).toContain('reset');
    await expect(box(page, 'word')).toHaveValue('a');
    await expect(box(page, 'tick')).toBeChecked();
  });

  test('standalone inputs follow form.reset() after a blocked submit', async ({ show }) => {
    const page = await show('StandaloneInputs');
    await box(page, 'tick').check();
    await click(page, 'Send');
    await expect(messages(page)).toHaveCount(1);
    await page.evaluate('document.forms[0].reset()');
    await expect(box(page, 'tick')).not.toBeChecked();
    await expect(messages(page)).toHaveCount(0);
  });
});
