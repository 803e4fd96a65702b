import { render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test } from 'vitest';
import { phone } from '../../../core/src/phone/index.ts';
import { CardNumberInput, CharactersLeft, IbanInput, PasswordInput, TypedField, YearMonthInput } from '../index.ts';
import { play } from '../testing/keyboard.ts';
import { box, click, user } from '../testing/page.ts';
import { renderTypedForm } from '../testing/typed-form.tsx';

test.each<[string, t.Type, string, string, string, string?]>([
  ['a card', t.cardNumber(), '', '411111111', '4111 1111 1|'],
  ['a card, with its spaces typed', t.cardNumber(), '', '41111111 1x', '4111 1111 1|'],
  ['American Express', t.cardNumber(), '', '37828224631', '3782 822463 1|'],
  ['a card, corrected', t.cardNumber(), '4111 |2111 1', '⌫', '411|2 1111'],
  ['an IBAN', t.iban(), '', 'de893704', 'DE89 3704|'],
  ['an IBAN, corrected', t.iban(), 'DE89 3|040 0', '7', 'DE89 37|04 00'],
  ['a month', t.yearMonth(), '', '0331', '03/31|', 'en-US'],
  ['a month, with its mark typed', t.yearMonth(), '', '3/31', '3/31|', 'en-US'],
  ['a month, year first', t.yearMonth(), '', '203103', '2031/03|', 'ja-JP'],
  ['a national phone number', phone(), '', '4155550132', '(415) 555-0132|', 'en-US'],
  ['a phone number, taken back', phone(), '', '4155⌫⌫', '41|', 'en-US'],
  ['an international phone number', phone(), '', '+4930901820', '+49 30 901820|', 'en-US'],
  ['a phone number with its own marks', phone(), '', '030/901820', '030/901820|', 'de-DE'],
])('typing %s', (_, type, start, keys, shown, locale) => {
  expect(play(type, start, keys, { locale }).shown).toBe(shown);
});

test.each([
  [PasswordInput, 'password', null, 'current-password'],
  [CardNumberInput, 'text', 'numeric', 'cc-number'],
  [YearMonthInput, 'text', 'numeric', 'cc-exp'],
  [IbanInput, 'text', null, null],
])('each input asks for its keyboard and autocomplete (%#)', (Input, ...expected) => {
  render(<Input label="Field" />);
  expect(['type', 'inputmode', 'autocomplete'].map((name) => box().getAttribute(name))).toEqual(expected);
});

test('a password can be shown, and is hidden again when it is sent', async () => {
  const { onSubmit } = renderTypedForm(t.object({ word: t.password() }));
  await user.type(box('word'), ' a b ');
  await click('Show');
  expect([box('word').type, screen.queryByRole('button', { name: 'Show' })]).toEqual(['text', null]);
  await click('Send');
  expect([box('word').type, onSubmit.mock.calls]).toEqual(['password', [[{ word: ' a b ' }]]]);
});

test('the characters that are left are counted as the rule counts them', async () => {
  renderTypedForm(t.object({ bio: t.text().check(t.maxLength(3)) }), {
    children: <TypedField name="bio" label="Field" hint={<CharactersLeft name="bio" />} />,
  });
  const count = () => document.getElementById(box().getAttribute('aria-describedby')!.split(' ')[0]!)!.textContent;
  expect(count()).toBe('Characters left: 3');
  await user.click(box());
  await user.paste('a😀 ');
  expect(count()).toBe('Characters left: 1');
  await user.keyboard('bc');
  expect(count()).toBe('Characters too many: 2');
  await screen.findByText('Characters too many: 2', { selector: '[aria-live]' }, { timeout: 10_000 });
});
