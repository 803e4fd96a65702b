import { render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test, vi } from 'vitest';
import { Checkbox, MoneyInput, TextInput, TypedField } from '../index.ts';
import { box, expectMisuse, messageOf, user } from '../testing/page.ts';

test.each([
  [t.text(), 'text'],
  [t.text({ multiline: true }), 'textarea'],
  [t.list(t.choice(['a'])), 'text'],
  [t.choice(['a']), 'select-one'],
  [t.boolean(), 'checkbox'],
  [t.boolean().optional(), 'select-one'],
  [t.file(), 'file'],
  [t.array(t.file()), 'file'],
])('%#: the control is picked from the type', (type, control) => {
  render(<TypedField of={(type as t.Type).label('Field')} />);
  expect(box().type).toBe(control);
});

test('an array of choices is a group of checkboxes', async () => {
  const onValueChange = vi.fn();
  render(<TypedField of={t.array(t.choice({ Wrap: 1, Card: 2 }))} label="Extras" onValueChange={onValueChange} />);
  for (const name of ['Card', 'Wrap', 'Card']) await user.click(screen.getByRole('checkbox', { name }));
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([[2], [1, 2], [1]]);
});

test('labels, hints and choices are translated, and stay text', () => {
  const type = t
    .choice(['a'], { labels: { a: 'First' } })
    .label('Pick')
    .hint('<b>Help</b>');
  const { container } = render(<TypedField of={type} translate={(text) => `${text}!`} />);
  expect(container.textContent).toBe('Pick!Choose…First!<b>Help</b>!');
});

test('a controlled checkbox whose parent refuses the change stays as it is', async () => {
  render(<Checkbox label="Field" value={false} />);
  await user.click(box());
  expect(box().checked).toBe(false);
});

test('a checkbox that is ticked by default can be posted unticked', async () => {
  const form = t.object({ news: t.boolean().default(true) });
  render(
    <form>
      <TypedField of={form.fields.news} name="news" label="Field" />
    </form>,
  );
  const posted = () => form.parse(new FormData(box().form!));
  expect(posted()).toEqual({ ok: true, value: { news: true } });
  await user.click(box());
  expect(posted()).toEqual({ ok: true, value: { news: false } });
});

test('min and maxLength are rules, which refuse and never cut', async () => {
  render(
    <>
      <TextInput label="Field" maxLength={5} />
      <MoneyInput label="Price" currency="USD" locale="en-US" min={1} />
    </>,
  );
  await user.type(box(), 'abcdefg{Tab}0.5{Tab}');
  expect([box().value, messageOf(box()), messageOf(box('Price'))]).toEqual([
    'abcdefg',
    'Use at most 5 characters.',
    'Enter $1.00 or more.',
  ]);
});

test('without a label an input is the bare element', () => {
  const { container } = render(<MoneyInput currency="EUR" aria-label="Price" />);
  expect([...container.children].map(({ tagName }) => tagName)).toEqual(['INPUT']);
});

test.each([
  [<TypedField name="price" />, 'TypedField has no type for "price"'],
  [<TypedField of={t.object({})} />, 'Give each member its own field'],
])('%#: misuse says what to do', (element, message) => {
  expectMisuse(() => render(element), message);
});

test('defaultText is shown as it was posted, readable or not', () => {
  render(
    <>
      <TypedField of={t.decimal()} label="Field" defaultText="1,2,3" />
      <TypedField of={t.choice(['S', 'M'])} label="Size" defaultText="m" />
      <TypedField of={t.boolean()} label="Gift" defaultText="on" />
    </>,
  );
  expect([box().value, box().dataset.status, box('Size').value, box('Gift').checked]).toEqual([
    '1,2,3',
    'invalid',
    'M',
    true,
  ]);
});
