import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { afterEach, expect, test, vi } from 'vitest';
import { useTypedField } from '../binding/use-typed-field.ts';
import { play } from '../testing/keyboard.ts';
import { TypedForm, useTypedForm, ValidationSummary } from '../index.ts';
import { TypedField } from './typed-field.tsx';

afterEach(() => {
  vi.useRealTimers();
});

const exact = { spellCheck: false, autoCorrect: 'off', autoCapitalize: 'none' };

test.each([
  [t.email(), { ...exact, inputMode: 'email', autoComplete: 'email' }],
  [t.url(), { ...exact, inputMode: 'url', autoComplete: 'url' }],
  [t.uuid(), { ...exact, dir: 'ltr' }],
  [t.decimal(), { ...exact, autoComplete: 'off' }],
  [t.date(), { ...exact, inputMode: 'numeric' }],
  [t.text({ filter: { digits: true } }), { ...exact, inputMode: 'numeric' }],
  [t.text({ case: 'upper' }), { autoCapitalize: 'characters' }],
  [t.masked('L9', { case: 'upper' }), { autoCapitalize: 'characters', autoCorrect: 'off' }],
])('%#: a type tells a phone how it is entered', (type, hints) => {
  const { result } = renderHook(() => useTypedField(type as t.Type, { locale: 'de-DE' }));
  expect(result.current.inputProps).toMatchObject(hints);
});

test.each([
  t.text(),
  t.date({ formats: ['d MMMM yyyy'] }),
  t.dateTime(),
  t.text({ filter: { digits: true, valid: '-' } }),
])('%#: what needs more than digits gets no number pad', (type) => {
  const { result } = renderHook(() => useTypedField(type, { locale: 'en-US' }));
  expect(result.current.inputProps).not.toHaveProperty('inputMode');
});

test('the Enter key is labelled done where there is no form to send', () => {
  const field = (label: string) => <TypedField of={t.int32()} label={label} />;
  render(
    <>
      {field('Alone')}
      <form>{field('Inside')}</form>
    </>,
  );
  const hints = ['Alone', 'Inside'].map((label) => screen.getByLabelText(label).getAttribute('enterkeyhint'));
  expect(hints).toEqual(['done', null]);
});

const inFours = (typed: string) => typed.toUpperCase().replace(/\w{4}(?=\w)/g, '$& ');
const licence = t.custom({
  parse: (text) => /^[A-Z\d]{8}$/.exec(text.toUpperCase().replaceAll(' ', ''))?.[0],
  format: inFours,
  entry: { autoComplete: 'off', placeholder: 'XXXX XXXX', allows: (key) => /[\w ]/.test(key), decorate: inFours },
});

test('a custom type describes its entry as the built-in ones do', () => {
  render(<TypedField of={licence} label="Licence" />);
  expect(screen.getByLabelText('Licence')).toMatchObject({ placeholder: 'XXXX XXXX', autocomplete: 'off' });
  expect(play(licence, '', 'ab#12cd34')).toMatchObject({ shown: 'AB12 CD34|', refused: '#' });
  expect(play(licence, '', 'ab12 cd').shown).toBe('AB12 CD|');
  expect(play(licence, 'AB12 |CD34', '⌫').shown).toBe('AB1|C D34');
});

test.each([
  ['drops a character', (typed: string) => typed.slice(0, 2)],
  ['changes the value', (typed: string) => `${typed}0`],
])('a decoration that %s is not applied', (_, decorate) => {
  expect(play(t.custom({ parse: Number, entry: { decorate } }), '', '123').text).toBe('123');
});

const now = new Date('2024-01-30T12:00:00Z');

test.each([
  [t.date().check(t.min('2020-01-01'), t.min(t.today()), t.max('2024-12-31')), '2024-01-30', '2024-12-31'],
  [t.dateTime().check(t.between(t.today(), t.today({ days: 1 }))), '2024-01-30T00:00', '2024-01-31T23:59'],
  [t.time().check(t.min('09:00:00')), '09:00', ''],
  [t.date().check(t.min(t.context('opens')), t.max(t.field('end'))), '2024-05-01', ''],
])('%#: the picker is given the bounds', (type, min, max) => {
  const { container } = render(<TypedField of={type} picker now={now} context={{ opens: '2024-05-01' }} />);
  expect(container.querySelector('input[aria-hidden]')).toMatchObject({ min, max });
});

test('the button of a time is named for a time', () => {
  render(<TypedField of={t.time()} picker />);
  expect(screen.getByRole('button').getAttribute('aria-label')).toBe('Choose a time');
});

test('a key that is refused twice is announced in a text that differs', () => {
  render(<TypedField of={t.text({ filter: { digits: true } })} label="Code" />);
  const said = [1, 2].map(() => {
    fireEvent.input(screen.getByLabelText('Code'), { target: { value: 'a' }, inputType: 'insertText', data: 'a' });
    return document.querySelector('body > [aria-live]')!.textContent;
  });
  expect(said).toEqual(['“a” is not allowed here.', '“a” is not allowed here.\u00a0']);
});

test('an error at blur is spoken once, with the label of its field', () => {
  vi.useFakeTimers();
  const attach = vi.spyOn(Element.prototype, 'attachShadow');
  const { container } = render(<TypedField of={t.int32().check(t.min(5))} label="Count" defaultValue={1} />);
  fireEvent.blur(screen.getByLabelText('Count'));
  expect(container.querySelector('.typedfield-message')!.getAttribute('aria-live')).toBe('off');
  act(() => void vi.advanceTimersByTime(1000));
  expect(attach.mock.results.map(({ value }) => value.textContent)).toEqual(['Count: Enter 5 or more.']);
  act(() => void vi.advanceTimersByTime(10_000));
  expect(container.querySelector('.typedfield-message')!.getAttribute('aria-live')).toBe('polite');
});

test('after a failed submit each error is spoken once, but for the one that the focus leads to', async () => {
  const attach = vi.spyOn(Element.prototype, 'attachShadow');
  const person = t.object({ name: t.text().label('Name'), city: t.text().label('City'), age: t.int32().label('Age') });
  const Form = () => (
    <TypedForm form={useTypedForm(person)} onSubmit={() => {}}>
      <ValidationSummary />
      <TypedField name="name" />
      <TypedField name="city" />
    </TypedForm>
  );
  const { container } = render(<Form />);
  await act(async () => fireEvent.submit(container.querySelector('form')!));
  const spoken = () => attach.mock.results.map(({ value }) => value.textContent).filter(Boolean);
  await vi.waitFor(() => expect(spoken().sort()).toEqual(['Age is required.', 'City is required.']));
  expect(document.activeElement).toBe(screen.getByLabelText('Name'));
  expect(container.querySelector('.typedfield-summary')!.getAttribute('aria-live')).toBe('off');
});
