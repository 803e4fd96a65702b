import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page, test } from '@playwright/test';

/** What a person does differently in each system: only how a day of January 2031 is entered. */
interface System {
  path: string;
  enterDay(page: Page, label: string, day: string): Promise<void>;
}

const systems: Record<string, System> = {
  MUI: {
    path: '/',
    async enterDay(page, label, day) {
      await page.getByRole('group', { name: label }).getByRole('spinbutton', { name: 'Month' }).click();
      await page.keyboard.type(`01${day}2031`);
    },
  },
  shadcn: {
    path: '/shadcn',
    enterDay: (page, label, day) => page.getByLabel(label).pressSequentially(`01${day}2031`),
  },
  Mantine: {
    path: '/mantine',
    async enterDay(page, label, day) {
      await page.getByRole('button', { name: label }).click();
      await page.getByRole('button', { name: `${day} January 2031` }).click();
      await expect(page.getByRole('dialog')).toHaveCount(0);
    },
  },
};

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const textbox = (scope: Page | Locator, name: string) => scope.getByRole('textbox', { name, exact: true });
const seats = (page: Page) => page.getByRole('combobox', { name: 'Seats' });
const guest = (page: Page, number: number) => page.getByRole('group', { name: `Guest ${number}` });
const summary = (page: Page) => page.locator('.typedfield-summary');
const sent = async (page: Page) => JSON.parse(await page.locator('pre').innerText());

async function expectAccessible(page: Page) {
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

async function fillRequired(page: Page, { enterDay }: System) {
  await seats(page).click();
  await page.getByRole('option', { name: 'Up to 10' }).click();
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await textbox(page, 'Budget').pressSequentially('1234.5');
  await enterDay(page, 'First day', '20');
  await page.getByRole('checkbox', { name: 'Forms' }).click();
  await page.getByRole('radio', { name: 'Invoice' }).click();
  await textbox(page, 'Reference').pressSequentially('ab1234');
  await page.getByRole('switch', { name: 'I accept the terms' }).click();
}

const required = {
  seats: 10,
  budget: '1234.50',
  firstDay: '2031-01-20',
  lastDay: null,
  hours: 4,
  topics: ['forms'],
  guests: [],
  payment: { method: 'invoice', reference: 'AB1234' },
  notes: null,
  agenda: null,
  terms: true,
};

let complaints: string[];
test.beforeEach(async ({ page }) => {
  complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  await page.clock.setFixedTime('2031-01-15T12:00:00Z');
});
test.afterEach(() => expect(complaints).toEqual([]));

for (const [name, system] of Object.entries(systems)) {
  test.describe(name, () => {
    test.beforeEach(({ page }) => page.goto(system.path));

    test('a failed submit leads to the first select, and the summary to each field in turn', async ({ page }) => {
      await press(page, 'Book');
      await expect(seats(page)).toBeFocused();
      await expect(seats(page)).toHaveAttribute('aria-invalid', 'true');
      await expect(seats(page)).toHaveAccessibleDescription(/required/);
      await expect(textbox(page, 'Budget')).toHaveAccessibleDescription(/At least €100/);
      await expect(textbox(page, 'Budget')).toHaveAccessibleDescription(/required/);
      await expect(page.getByRole('switch')).toHaveAccessibleDescription(/Tick/);

      const firstDay = page.getByRole('group', { name: 'First day' }).getByRole('spinbutton').first();
      const targets = {
        Seats: seats(page),
        Budget: textbox(page, 'Budget'),
        'First day': name === 'MUI' ? firstDay : page.getByLabel('First day'),
        Topics: page.getByRole('checkbox', { name: 'Forms' }),
        Method: page.getByRole('radio', { name: 'Invoice' }),
        'I accept the terms': page.getByRole('switch'),
      };
      await expect(summary(page).getByRole('link')).toHaveText(
        Object.keys(targets).map((label) => RegExp(`^${label}: `)),
      );
      for (const [label, target] of Object.entries(targets)) {
        await summary(page).getByRole('link', { name: label }).click();
        await expect(target).toBeFocused();
      }
      await expectAccessible(page);
    });

    test('every control gives its typed value, and a reset clears them', async ({ page }) => {
      await fillRequired(page, system);
      await expect(textbox(page, 'Budget')).toHaveValue('€1,234.50');
      await system.enterDay(page, 'Last day', '22');
      await page.getByRole('slider', { name: 'Hours a day' }).press('End');
      await page.getByRole('checkbox', { name: 'Types' }).click();
      await page.getByRole('radio', { name: 'Direct debit' }).click();
      await textbox(page, 'IBAN').pressSequentially('DE89370400440532013000');
      await textbox(page, 'Notes').fill('One\nTwo');
      await page
        .locator('[type=file]')
        .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Plan') });
      await press(page, 'Book');
      expect(await sent(page)).toEqual({
        ...required,
        lastDay: '2031-01-22',
        hours: 8,
        topics: ['forms', 'types'],
        payment: { method: 'debit', iban: 'DE89370400440532013000' },
        notes: 'One\nTwo',
        agenda: expect.objectContaining({ name: 'plan.txt' }),
      });
      await expectAccessible(page);
      await expect(page.getByRole('switch')).toBeChecked();
      await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);
      await expect(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '8');

      await press(page, 'Start over');
      await expect(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '4');
      await expect(page.locator('form [aria-checked=true], form input:checked, [aria-invalid=true]')).toHaveCount(0);
      await expect(page.locator('form')).not.toContainText(/2031|plan\.txt/);
      await press(page, 'Book');
      await expect(summary(page).getByRole('link')).toHaveCount(6);
    });

    test('rows are added, moved and removed by keyboard', async ({ page }) => {
      await fillRequired(page, system);
      for (const person of ['Ada', 'Bo', 'Cy', 'Di']) {
        await page.getByRole('button', { name: 'Add: Guest' }).press('Enter');
        await page.keyboard.type(person);
      }
      await press(page, 'Book');
      await expect(page.getByRole('group', { name: 'Guests' })).toBeFocused();
      await expect(page.getByRole('group', { name: 'Guests' })).toHaveAccessibleDescription(/at most 3/);
      await expectAccessible(page);

      await page.getByRole('button', { name: 'Move up: Guest 3' }).press('Enter');
      await page.keyboard.press('Enter');
      await expect(page.getByRole('button', { name: 'Move down: Guest 1' })).toBeFocused();
      await page.getByRole('button', { name: 'Remove: Guest 2' }).press('Enter');
      await expect(textbox(guest(page, 2), 'Name')).toBeFocused();
      await page.keyboard.press('Enter');
      expect(await sent(page)).toEqual({
        ...required,
        guests: ['Cy', 'Bo', 'Di'].map((one) => ({ name: one, email: null })),
      });
    });

    test('an open list is no reason for an error, and doubtful text gets suggestions', async ({ page }) => {
      await seats(page).click();
      await expect(page.getByRole('option', { name: 'Up to 5' })).toBeVisible();
      await expect(page.getByText('required')).toHaveCount(0);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('listbox')).toHaveCount(0);

      await textbox(page, 'Budget').fill('1.500');
      await page.keyboard.press('Tab');
      await page.getByRole('button', { name: /1,500/ }).click();
      await expect(textbox(page, 'Budget')).toBeFocused();
      await expect(textbox(page, 'Budget')).toHaveValue(/1,500/);
    });
  });
}

test("a date that is half typed in MUI's picker stays, and stops the submit", async ({ page }) => {
  await page.goto('/');
  await fillRequired(page, systems.MUI!);
  const lastDay = page.getByRole('group', { name: 'Last day' });
  await lastDay.getByRole('spinbutton', { name: 'Month' }).click();
  await page.keyboard.type('0122');
  await press(page, 'Book');
  await expect(summary(page).getByRole('link')).toHaveText([/^Last day: /]);
  await expect(lastDay.getByRole('spinbutton')).toHaveText(['01', '22', 'YYYY']);
  await press(page, 'Start over');
  await expect(lastDay.getByRole('spinbutton')).toHaveText(['MM', 'DD', 'YYYY']);
});
