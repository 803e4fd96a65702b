import { act, render, screen, within } from '@testing-library/react';
import * as t from '@typedfield/core';
import { describe, expect, test, vi } from 'vitest';
import { de } from '../../../core/src/translations/de.ts';
import { type Components, TypedFields, TypedProvider } from '../index.ts';
import { box, click, expectMisuse, messageOf, user } from '../testing/page.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

const all = { children: <TypedFields /> };
const labels = () => [...document.querySelectorAll('label, legend')].map(({ textContent }) => textContent);
const texts = () => screen.queryAllByRole<HTMLInputElement>('textbox').map(({ value }) => value);
const group = (name: string) => screen.getByRole('group', { name });

const line = t.object({ item: t.text(), count: t.int32().default(1) }).label('Line');
const order = t.object({ lines: t.array(line).check(t.minItems(1)) });
const threeLines = { lines: ['a', 'b', 'c'].map((item) => ({ item })) };
const payment = t.variant('method', {
  card: t.object({ holder: t.text() }),
  bank: t.object({ account: t.object({ number: t.int32() }) }),
});

test('a row that is shown by itself is named after its list, and counted from one', () => {
  const type = t.object({ guests: t.array(t.object({ name: t.text() })) });
  renderTypedForm(type, { defaultValues: { guests: [{}, {}] }, children: <TypedFields name="guests.1" /> });
  expect(labels()).toEqual(['Guests 2', 'Name']);
});

test('every field has its label, or one made from its key', async () => {
  const type = t.object({
    firstName: t.text(),
    vat_ID: t.text().label('Tax number'),
    homeAddress: t.object({ postalCodeUS: t.text() }).hint('Where you live'),
  });
  const { onSubmit } = renderTypedForm(type, all);
  expect(labels()).toEqual(['First name', 'Tax number', 'Home address', 'Postal code US']);
  expect(screen.getByRole('group', { description: 'Where you live' })).toBe(group('Home address'));
  for (const input of screen.getAllByRole('textbox')) await user.type(input, 'x');
  await click('Send');
  expect(onSubmit).toHaveBeenCalledWith({ firstName: 'x', vat_ID: 'x', homeAddress: { postalCodeUS: 'x' } });
});

test('it shows one part, and hands props to single fields', () => {
  const children = <TypedFields name="lines.1" fieldProps={{ 'lines.*.item': { as: 'textarea', label: 'What' } }} />;
  renderTypedForm(order, { children, defaultValues: threeLines });
  expect([labels(), texts(), box('What').tagName]).toEqual([['Line 2', 'What', 'Count'], ['b', '1'], 'TEXTAREA']);
});

test('misuse is named', () => {
  expectMisuse(() => render(<TypedFields />), 'TypedFields is in no typed form');
  expectMisuse(() => renderTypedForm(order, { children: <TypedFields name="line" /> }), 'no part named "line"');
});

test('a name that a form cannot hold is left out, with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  renderTypedForm(t.object({ '@odata.type': t.text().optional(), note: t.text() }), all);
  expect([labels(), warn.mock.calls]).toEqual([['Note'], [[expect.stringContaining('"@odata.type"')]]]);
  warn.mockRestore();
});

describe('rows', () => {
  test('a new row starts from its defaults, with the focus in it', async () => {
    renderTypedForm(order, { ...all, defaultValues: { lines: [{ item: 'a', count: 5 }] } });
    await click('Add: Line');
    expect(texts()).toEqual(['a', '5', '', '1']);
    expect(document.activeElement).toBe(within(group('Line 2')).getByLabelText('Item'));
  });

  test('after a removal the focus is in the next row, else in the last, else on the button that adds', async () => {
    renderTypedForm(order, { ...all, defaultValues: threeLines });
    await click('Remove: Line 1');
    expect(document.activeElement).toHaveProperty('value', 'b');
    await click('Remove: Line 2');
    expect(document.activeElement).toHaveProperty('value', 'b');
    await click('Remove: Line 1');
    expect(document.activeElement?.getAttribute('aria-label')).toBe('Add: Line');
  });

  test('the focus finds a row whose group keeps the id off the page', async () => {
    const group: Components['group'] = ({ groupProps, children, buttons }) => (
      <div {...groupProps} id={undefined}>
        {children}
        {buttons}
      </div>
    );
    const children = (
      <TypedProvider components={{ group }}>
        <TypedFields />
      </TypedProvider>
    );
    renderTypedForm(order, { children, defaultValues: threeLines });
    await click('Remove: Line 1');
    expect(document.activeElement).toHaveProperty('value', 'b');
    await click('Add: Line');
    expect(document.activeElement).toHaveProperty('name', 'lines.2.item');
  });

  test('a row moves with its unreadable text, its message and the focus', async () => {
    renderTypedForm(order, { ...all, defaultValues: threeLines });
    await user.type(within(group('Line 1')).getByLabelText('Count'), 'x{Tab}');
    await click('Move down: Line 1');
    expect(document.activeElement?.getAttribute('aria-label')).toBe('Move down: Line 2');
    await user.keyboard('{Enter}');
    expect(document.activeElement?.getAttribute('aria-label')).toBe('Move up: Line 3');
    expect(texts()).toEqual(['b', '1', 'c', '1', 'a', '1x']);
    expect(screen.getAllByLabelText('Count').map((input) => input.hasAttribute('aria-invalid'))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('rows that are blank or 0 are kept', async () => {
    const type = t.object({ scores: t.array(t.int32().optional()) });
    const { onSubmit } = renderTypedForm(type, { ...all, defaultValues: { scores: [0, 7] } });
    await click('Add: Scores');
    await click('Add: Scores');
    await user.keyboard('9');
    await click('Move up: Scores 2');
    await click('Send');
    expect(texts()).toEqual(['7', '0', '', '9']);
    expect(onSubmit).toHaveBeenCalledWith({ scores: [7, 0, null, 9] });
  });

  test('lists within rows move with them, and a reset brings the first ones back', async () => {
    const type = t.object({ grid: t.array(t.array(t.text().label('Cell')).label('Row')) });
    const { onSubmit, form } = renderTypedForm(type, { ...all, defaultValues: { grid: [['a', 'b'], ['c']] } });
    await click('Move down: Row 1');
    await user.click(within(group('Row 1')).getByRole('button', { name: 'Add: Cell' }));
    await user.keyboard('d');
    await click('Send');
    expect(onSubmit.mock.lastCall![0].grid).toEqual([
      ['c', 'd'],
      ['a', 'b'],
    ]);
    act(() => form().reset());
    expect(texts()).toEqual(['a', 'b', 'c']);
  });

  test("a list's own message stands on it, in the summary, and gets the focus", async () => {
    renderTypedForm(order, all);
    await click('Send');
    const message = messageOf(group('Lines'));
    expect([message, summaryLines()]).toEqual([expect.stringContaining('1'), [`Lines: ${message}`]]);
    expect(document.activeElement).toBe(group('Lines'));
    await click('Add: Line');
    await vi.waitFor(() => expect(messageOf(group('Lines'))).toBe(''));
  });

  test('the buttons follow the language and a disabled form', () => {
    const { update } = renderTypedForm(order, { ...all, messages: de });
    update({ disabled: true });
    expect(screen.getByRole('button', { name: 'Hinzufügen: Line' })).toHaveProperty('disabled', true);
  });
});

describe('variants', () => {
  test('the key chooses the fields, and what was typed in another case comes back', async () => {
    const { onSubmit } = renderTypedForm(payment, all);
    expect(labels()).toEqual(['Method']);
    await user.selectOptions(box('Method'), 'card');
    await user.type(box('Holder'), 'Ada');
    await user.selectOptions(box('Method'), 'bank');
    expect(labels()).toEqual(['Method', 'Account', 'Number']);
    await user.type(box('Number'), '12');
    await click('Send');
    expect(onSubmit).toHaveBeenCalledWith({ method: 'bank', account: { number: 12 } });
    await user.selectOptions(box('Method'), 'card');
    expect(texts()).toEqual(['Ada']);
  });

  test('rows of different cases change places', async () => {
    const rows = [
      { method: 'card', holder: 'Ada' },
      { method: 'bank', account: { number: 12 } },
    ];
    const { onSubmit } = renderTypedForm(t.object({ parts: t.array(payment) }), {
      ...all,
      defaultValues: { parts: rows },
    });
    await click('Move up: Parts 2');
    await click('Send');
    expect([texts(), onSubmit.mock.lastCall![0]]).toEqual([['12', 'Ada'], { parts: rows.toReversed() }]);
  });

  test('a part of one case shows only while that is chosen', () => {
    const { form } = renderTypedForm(t.object({ payment }), { children: <TypedFields name="payment.account" /> });
    expect(labels()).toEqual([]);
    act(() => form().setValue('payment.method', 'bank'));
    expect(labels()).toEqual(['Account', 'Number']);
  });
});

test("groups and buttons can be the app's own", async () => {
  const components: Components = {
    group: ({ groupProps, labelProps, label, children, buttons }) => (
      <section {...groupProps} aria-labelledby={labelProps.id}>
        <h2 {...labelProps}>{label}</h2>
        {children}
        {buttons}
      </section>
    ),
    button: ({ action, buttonProps }) => <button {...buttonProps}>{action === 'add' ? '+' : '·'}</button>,
  };
  renderTypedForm(order, { children: <TypedProvider components={components}>{all.children}</TypedProvider> });
  await user.click(screen.getByText('+'));
  expect(document.activeElement).toBe(within(screen.getByRole('region', { name: 'Line 1' })).getByLabelText('Item'));
});
