import { screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test } from 'vitest';
import { TypedFields } from '../index.ts';
import { box, click, user } from '../testing/page.ts';
import { renderTypedForm } from '../testing/typed-form.tsx';

const euros = t.money({ currency: 'EUR' });
const cents = t.transform(euros, { to: (amount) => Math.round(+amount * 100), from: (all) => (all / 100).toFixed(2) });

test.each<[string, t.Type, unknown, string, string, unknown]>([
  ['money', euros, 2.345, '2,345', '{Backspace}', '2.34'],
  ['money as text', euros, '-2.345', '-2,345', '{Backspace}', '-2.34'],
  ['an integer', t.int32(), 2.005, '2,005', '{Backspace}', 2],
  ['a percentage', t.percent({ scale: 4 }), 0.12345, '12,345%', '{ArrowLeft}{Backspace}', '0.1234'],
  ['a transform', cents, 2.345, '2,345', '{Backspace}', 234],
  ['a list', t.list(t.decimal({ scale: 2 })), [1.5, 2.345], '1,5; 2,345', '{Backspace}', ['1.50', '2.34']],
])('a stored number that %s refuses is corrected in the locale', async (_, field, stored, shown, keys, value) => {
  const type = t.object({ field });
  const { onSubmit } = renderTypedForm(type, { locale: 'de-DE', values: t.load(type, { field: stored }) });
  expect([box('field').value, box('field').ariaInvalid]).toEqual([shown, 'true']);
  await user.type(box('field'), keys);
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ field: value }]]);
});

test.each(['1,234.567', '1.234.567,891', 'about 2.345'])('the stored text %s stays as it is', (stored) => {
  const type = t.object({ field: euros });
  renderTypedForm(type, { locale: 'de-DE', values: t.load(type, { field: stored }) });
  expect(box('field').value).toBe(stored);
});

test('a number that code gives as a string is shown in the locale too', () => {
  renderTypedForm(t.object({ field: t.float64() }), { locale: 'de-DE', defaultValues: { field: '2.345' } });
  expect(box('field').value).toBe('2,345');
});

test('a stored number keeps its meaning through a change of case', async () => {
  const type = t.variant('currency', {
    EUR: t.object({ amount: euros }),
    USD: t.object({ amount: t.money({ currency: 'USD' }) }),
  });
  const values = t.load(type, { currency: 'EUR', amount: 2.345 });
  renderTypedForm(type, { locale: 'de-DE', values, children: <TypedFields /> });
  await user.selectOptions(screen.getByRole('combobox'), 'USD');
  expect(box('Amount').value).toBe('2,345');
});
