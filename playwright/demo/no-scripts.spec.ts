import { box, expect, expectAccessible, fillIn, shownIssues, test } from './fixtures.ts';

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the form comes back with its texts and issues, and is saved once it is right', async ({ page }) => {
    const item = (number: number) => page.getByRole('group', { name: `Position ${number}` });
    const texts = {
      Name: 'Am "><b>Empfang</b>',
      'E-Mail': 'empfang@example.org',
      'E-Mail wiederholen': 'empfang@example.org',
      'Früheste Lieferung': '31.2.2031',
      Referenz: 'ns0001',
    };
    await page.goto('/no-scripts');
    await page.getByRole('link', { name: 'Deutsch' }).click();
    await box(page, 'Geschäftlich').check();
    await fillIn(page, texts);
    await page.getByRole('button', { name: 'Position hinzufügen' }).click();
    await fillIn(item(2), { Artikel: 'Stehpult', Menge: 'zwei', Preis: '1.234,5' });
    await item(1).getByRole('button', { name: 'Entfernen' }).click();
    await expect(item(2)).toHaveCount(0);
    await box(page, 'Name').press('Enter');

    await expect(page.getByRole('alert')).toContainText('nicht gespeichert');
    expect(Object.keys(await shownIssues(page))).toEqual(['company', 'lines.1.quantity', 'earliest']);
    for (const [label, text] of Object.entries({ ...texts, Menge: 'zwei', Preis: '1.234,5' }))
      await expect(box(page, label)).toHaveValue(text);
    await expect(box(page, 'Geschäftlich')).toBeChecked();
    await expect(page.locator('script, b')).toHaveCount(0);

    await fillIn(page, { Firma: 'Beispiel GmbH', Menge: '2', 'Früheste Lieferung': '28.2.2031' });
    await page.getByRole('button', { name: 'Bestellen' }).click();
    await expect(page.getByRole('status')).toHaveText('Die Bestellung ist gespeichert. Summe: 2.469,00 €');
  });
});

// axe is a script itself, so it needs them on.
test('the form with its issues is accessible', async ({ page }) => {
  await page.goto('/no-scripts');
  await page.getByRole('button', { name: 'Place the order' }).click();
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
});
