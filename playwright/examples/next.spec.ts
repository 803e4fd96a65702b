import { expect, type Page, test } from '@playwright/test';

async function open(page: Page, path: string, hasScripts: boolean) {
  await page.goto(path);
  // React marks an element once it has hydrated it.
  if (hasScripts) await page.waitForFunction(() => Object.keys(document.querySelector('form')!).length > 0);
}

const messageOf = (page: Page, label: string) =>
  page.locator('.typedfield', { has: page.getByLabel(label) }).locator('.typedfield-message');

async function fillDonation(page: Page, amount: string, voucher = '') {
  await page.getByLabel('Amount').fill(amount);
  await page.getByLabel('Email').fill('office@example.org');
  await page.getByLabel('Voucher').fill(voucher);
  await page.getByLabel('You may store').check();
}

const scripts = '**/_next/static/**/*.js';

/** The scripts never reach this page, but may reach the next. */
async function fillBeforeScripts(page: Page, amount: string, voucher: string) {
  await page.route(scripts, (route) => route.abort());
  await page.goto('/');
  await fillDonation(page, amount, voucher);
  await page.unrouteAll();
}

const donate = (page: Page) => page.getByRole('button', { name: 'Donate' }).click();

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? 'on' : 'off'}, in German`, () => {
    test.use({ javaScriptEnabled, locale: 'de-DE' });
    let complaints: string[];
    test.beforeEach(({ page }) => {
      complaints = [];
      page.on('pageerror', (error) => complaints.push(error.message));
    });
    test.afterEach(() => expect(complaints).toEqual([]));

    test('1.500 is fifteen hundred, and the action redirects', async ({ page }) => {
      await open(page, '/', javaScriptEnabled);
      await fillDonation(page, '1.500');
      await donate(page);
      await expect(page.locator('main')).toHaveText('Thank you for 1500.00 EURYou will get news about trees.');
    });

    test('a bound from the server refuses in the language of the page', async ({ page }) => {
      await open(page, '/', javaScriptEnabled);
      await fillDonation(page, '5.000,01');
      await page.getByLabel('You may store').uncheck();
      await donate(page);
      await expect(messageOf(page, 'Amount')).toHaveText(/höchstens 5\.000,00/);
      await expect(page.locator('.typedfield-summary li')).toHaveCount(2);
      await expect(page.getByLabel('You may store')).not.toBeChecked();
    });

    test('a refused post keeps its texts and ticks, shows its issue, and can be mended', async ({ page }) => {
      await open(page, '/', javaScriptEnabled);
      await fillDonation(page, '1.234,5', 'OLD');
      await page.getByLabel('Trees').uncheck();
      await donate(page);
      await expect(messageOf(page, 'Voucher')).toHaveText('This voucher has run out.');
      await expect(page.getByLabel('Voucher')).toHaveAttribute('aria-invalid', 'true');
      await expect(page.getByLabel('Amount')).toHaveValue(javaScriptEnabled ? /^1\.234,50/ : '1.234,5');
      await expect(page.getByLabel('Email')).toHaveValue('office@example.org');
      await expect(page.getByLabel('You may store')).toBeChecked();
      await expect(page.getByLabel('Trees')).not.toBeChecked();

      await page.getByLabel('Voucher').fill('double');
      await donate(page);
      await expect(page.locator('main')).toHaveText('Thank you for 1234.50 EUR');
    });

    test('unreadable text comes back as it was typed, and stays text', async ({ page }) => {
      await open(page, '/', javaScriptEnabled);
      await fillDonation(page, '"><b>viel');
      await donate(page);
      await expect(page.getByLabel('Amount')).toHaveAttribute('aria-invalid', 'true');
      await expect(page.getByLabel('Amount')).toHaveValue('"><b>viel');
    });

    test('rules that came as JSON Schema, and the route handler, refuse and then accept', async ({ page }) => {
      await open(page, '/volunteer', javaScriptEnabled);
      const signUp = () => page.getByRole('button', { name: 'Sign up' }).click();
      await page.getByLabel('Team').fill('Rangers');
      await page.getByLabel('Day').selectOption('Sunday');
      await page.getByLabel('Hours').fill('8,5');
      await signUp();
      await expect(messageOf(page, 'Hours')).toHaveText(/höchstens 8/);
      await page.getByLabel('Hours').fill('2,5');
      await signUp();
      await expect(messageOf(page, 'Team')).toHaveText('This team has signed up already.');
      await expect(page.getByLabel('Day')).toHaveValue('Sunday');
      await page.getByLabel('Team').fill('Diggers');
      await signUp();
      await expect(page.getByRole('heading')).toHaveText('Thank you for 2.5 hours');
    });
  });
}

test('a redirect is no failure: the form is busy until it leaves, and sends once', async ({ page }) => {
  const posts: string[] = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && posts.push(message.text()));
  await open(page, '/', true);
  await fillDonation(page, '20');
  await page.evaluate(() => {
    const seen: string[] = [];
    const look = () => {
      const now = document.querySelector('.typedfield-summary li, form button, h1:only-of-type + p')?.textContent;
      if (now && now !== seen.at(-1)) seen.push(now);
      // An impatient person presses Enter whenever the form is there.
      if (seen.length > 1) document.querySelector('form')?.requestSubmit();
    };
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true });
    look();
    Object.assign(window, { seen });
  });
  await donate(page);
  await expect(page.getByRole('heading')).toHaveText('Thank you for 20.00 EUR');
  expect(await page.evaluate('seen')).toEqual(['Donate', 'Sending…', 'You will get news about trees.']);
  expect(posts).toHaveLength(1);
});

test('a field that is mended while the scripts are on their way loses its issue when they arrive', async ({ page }) => {
  await fillBeforeScripts(page, '12', 'OLD');
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(scripts, (route) => released.then(() => route.continue()));
  await donate(page);
  await expect(messageOf(page, 'Voucher')).toHaveText('This voucher has run out.');
  await page.getByLabel('Voucher').fill('double');
  release();
  await expect(messageOf(page, 'Voucher')).toBeEmpty();
  await expect(page.locator('.typedfield-summary li')).toHaveCount(0);
  await expect(page.getByLabel('Voucher')).toHaveValue('double');
  await donate(page);
  await expect(page.getByRole('heading')).toHaveText('Thank you for 12.00 EUR');
});

test('a failed post that is made before the scripts arrive is taken over by them', async ({ page }) => {
  await fillBeforeScripts(page, '12', 'OLD');
  await donate(page);
  await page.waitForFunction(() => Object.keys(document.querySelector('form') ?? {}).length > 0);
  await expect(messageOf(page, 'Voucher')).toHaveText('This voucher has run out.');
  await page.getByLabel('Voucher').clear();
  await expect(messageOf(page, 'Voucher')).toBeEmpty();
  await donate(page);
  await expect(page.getByRole('heading')).toHaveText('Thank you for 12.00 EUR');
});
