import { box, expect, expectAccessible, fillIn, shownIssues, test } from './fixtures.ts';

test('each step is checked, a reload keeps all but the password, and the server’s issue leads back', async ({
  page,
  request,
}) => {
  const taken = { name: 'Desk', email: 'taken@example.org', address: { postcode: '94103' }, terms: true };
  expect((await request.post('/api/accounts', { data: { ...taken, password: 'a long passphrase' } })).status()).toBe(
    201,
  );
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();

  await page.goto('/sign-up');
  await box(page, 'Name').fill('Front desk');
  await press('Next');
  await expect(box(page, 'Email')).toBeFocused();
  expect(Object.keys(await shownIssues(page))).toEqual(['email']);
  await box(page, 'Email').fill(taken.email);
  await box(page, 'Phone (optional)').pressSequentially('4155550132');
  await expect(box(page, 'Phone (optional)')).toHaveValue('(415) 555-0132');
  await page.keyboard.press('Enter');

  await expect(box(page, 'Country')).toBeFocused();
  await box(page, 'Postcode').pressSequentially('1012');
  await box(page, 'Country').selectOption('NL');
  await box(page, 'Postcode').press('End');
  await page.keyboard.type('ab');
  await expect(box(page, 'Postcode')).toHaveValue('1012 AB');
  await box(page, 'About you (optional)').fill('Hello');
  await expect(box(page, 'About you (optional)')).toHaveAccessibleDescription('Characters left: 155');
  await press('Next');

  const password = page.getByRole('textbox', { name: 'Password' });
  await password.fill(' a long passphrase ');
  await page.reload();
  await expect(page.getByText('Step 3 of 3')).toBeVisible();
  await expect(password).toHaveValue('');
  await password.fill(' a long passphrase ');
  await press('Show');
  await expect(password).toHaveAttribute('type', 'text');
  await box(page, 'I know that this is only a demo').check();
  await expectAccessible(page);
  expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain('passphrase');
  await press('Sign up');

  await expect(box(page, 'Email')).toHaveAccessibleDescription('This email has an account already.');
  await fillIn(page, { Email: 'new@example.org' });
  await press('Next');
  await expect(page.getByText('Step 2 of 3')).toBeVisible();
  await press('Next');
  const sent = page.waitForRequest('/api/accounts');
  await press('Sign up');
  expect((await sent).postDataJSON()).toEqual({
    name: 'Front desk',
    email: 'new@example.org',
    phone: '+14155550132',
    address: { country: 'NL', postcode: '1012AB' },
    about: 'Hello',
    password: ' a long passphrase ',
    terms: true,
  });
  await expect(page.getByRole('status')).toContainText('Your account is ready.');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
