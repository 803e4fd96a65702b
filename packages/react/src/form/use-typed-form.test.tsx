import { act, render, screen, waitFor } from '@testing-library/react';
import * as t from '@typedfield/core';
import { Profiler } from 'react';
import { useFieldArray, useFormState, useWatch } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { de } from '../../../core/src/translations/de.ts';
import { emptyValues, IntegerInput, TypedField, useTypedController, useTypedForm } from '../index.ts';
import { box, click, expectMisuse, messageOf, user } from '../testing/page.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

const account = t.object({
  email: t.email(),
  again: t.email().check(t.equals(t.field('email'))),
  age: t.uint8().optional(),
});

test('it starts from the defaults and submits typed values', async () => {
  const type = t.object({
    count: t.int32().default(1),
    gift: t.boolean(),
    note: t.text().optional(),
    price: t.money({ currency: 'EUR' }),
  });
  const { onSubmit } = renderTypedForm(type, { locale: 'de-DE' });
  await user.type(box('price'), '1.234,5{Enter}');
  expect(onSubmit.mock.calls).toEqual([[{ count: 1, gift: false, note: null, price: '1234.50' }]]);
});

test('a failed submit shows every issue, lists them, and moves to the first on the page', async () => {
  const children = ['age', 'again', 'email'].map((name) => <TypedField key={name} name={name} label={name} />);
  renderTypedForm(account, { children });
  await click('Send');
  expect(document.activeElement).toBe(box('again'));
  expect(summaryLines()).toEqual(['again: This field is required.', 'email: This field is required.']);
  await user.click(screen.getByRole('link', { name: /^email/ }));
  expect(document.activeElement).toBe(box('email'));
});

test("editing the first of two fields that must match updates the second's issue", async () => {
  const { form } = renderTypedForm(account);
  await user.type(box('email'), 'a@example.org');
  expect(messageOf(box('again'))).toBe('');
  await user.type(box('again'), 'a@example.orgs{Tab}');
  expect(messageOf(box('again'))).toBe('Enter the same as in email.');
  await user.type(box('email'), 's');
  expect([messageOf(box('again')), form().getFieldState('again').error]).toEqual(['', undefined]);
  await user.keyboard('s');
  expect(messageOf(box('again'))).toBe('Enter the same as in email.');
});

test.each([
  ['all', ['note: Use at most 2 characters.', 'Give a way to reach you.']],
  ['form', ['Give a way to reach you.']],
  ['none', []],
] as const)('the summary in mode %s', async (summary, lines) => {
  const type = t
    .object({ phone: t.text().optional(), note: t.text().check(t.maxLength(2)) })
    .check(t.ensure(t.field('phone').isPresent(), { message: 'Give a way to reach you.' }));
  const { onSubmit } = renderTypedForm(type, { summary });
  await user.type(box('note'), 'abc{Enter}');
  expect(summaryLines()).toEqual(lines);
  await user.keyboard('{Backspace}{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
  await user.type(box('phone'), '1');
  expect(summaryLines()).toEqual([]);
});

test('reset clears text, issues and summary', async () => {
  renderTypedForm(account);
  await user.type(box('age'), '-{Enter}');
  await click('Reset');
  expect([box('age').value, messageOf(box('age')), messageOf(box('email')), summaryLines()]).toEqual(['', '', '', []]);
});

test('reset and values may leave fields out', async () => {
  const { form, update } = renderTypedForm(account, { defaultValues: { age: 5, email: 'a@example.org' } });
  act(() => form().reset({ age: 6 }));
  expect([box('age').value, box('email').value]).toEqual(['6', '']);
  await act(async () => update({ values: { email: 'b@example.org' } }));
  expect([box('age').value, box('email').value]).toEqual(['', 'b@example.org']);
});

test('defaults can be loaded', async () => {
  renderTypedForm(account, { defaultValues: async () => ({ age: 7 }) });
  await waitFor(() => expect(box('age').value).toBe('7'));
});

test('rules, context and language that change at run time take effect at once', async () => {
  const limited = t.object({ count: t.int32().check(t.max(t.context('most'))) });
  const { update } = renderTypedForm(limited, { context: { most: 10 } });
  await user.type(box('count'), '12{Enter}');
  await act(async () => update({ context: { most: 11 } }));
  expect(summaryLines()).toEqual(['count: Enter 11 or less.']);
  await act(async () => update({ locale: 'de-DE', messages: de }));
  expect(messageOf(box('count'))).toMatch(/höchstens 10/);
  await act(async () => update({}, t.object({ count: t.int32(), added: t.text() })));
  expect([messageOf(box('count')), messageOf(box('added'))]).toEqual(['', 'This field is required.']);
});

test("an input in a typed form uses the form's type", async () => {
  renderTypedForm(account, { children: <IntegerInput name="age" label="age" /> });
  await user.type(box('age'), '300{Tab}');
  expect(messageOf(box('age'))).toBe('Enter a number from 0 to 255.');
});

test('an optional group that is left empty is null', async () => {
  const address = t.object({ street: t.text(), floor: t.int32().default(0), lift: t.boolean() }).optional();
  const children = Object.keys(address.fields).map((name) => (
    <TypedField key={name} name={`address.${name}`} label={name} />
  ));
  const { onSubmit } = renderTypedForm(t.object({ address }), { children });
  await click('Send');
  await user.type(box('street'), 'North Road{Enter}');
  expect(onSubmit.mock.calls).toEqual([
    [{ address: null }],
    [{ address: { street: 'North Road', floor: 0, lift: false } }],
  ]);
});

describe('rows', () => {
  const line = t.object({ count: t.int32() });
  const order = t.object({ lines: t.array(line).check(t.maxItems(3)) });

  function Rows() {
    const { fields, swap, remove, append } = useFieldArray({ name: 'lines' });
    const actions = { Swap: () => swap(0, 1), Remove: () => remove(1), Add: () => append(emptyValues(line)) };
    return (
      <>
        {fields.map(({ id }, index) => (
          <TypedField key={id} name={`lines.${index}.count`} label="count" />
        ))}
        {Object.entries(actions).map(([name, action]) => (
          <button key={name} type="button" onClick={action}>
            {name}
          </button>
        ))}
      </>
    );
  }
  const rows = () =>
    screen.getAllByLabelText<HTMLInputElement>('count').map((input) => `${input.value}${messageOf(input) && ' !'}`);
  const setup = { children: <Rows />, defaultValues: { lines: [{ count: 5 }, {}, { count: 9 }] } };

  test('text and issue move with their row', async () => {
    renderTypedForm(order, setup);
    await user.type(screen.getAllByLabelText('count')[1]!, '-{Tab}');
    expect(rows()).toEqual(['5', '- !', '9']);
    await click('Swap');
    expect(rows()).toEqual(['- !', '5', '9']);
    await click('Remove');
    expect(rows()).toEqual(['- !', '9']);
    await click('Add');
    expect(rows()).toEqual(['- !', '9', '']);
  });

  test('a removed row takes its unreadable text with it', async () => {
    const { onSubmit } = renderTypedForm(order, setup);
    await user.type(screen.getAllByLabelText('count')[1]!, '-{Enter}');
    await click('Remove');
    await click('Send');
    expect(onSubmit.mock.calls).toEqual([[{ lines: [{ count: 5 }, { count: 9 }] }]]);
  });

  test("the server's issues move with their rows", async () => {
    const soldOut = [1, 2].map((row) => t.issue('Sold out.', { path: `lines.${row}.count` }));
    renderTypedForm(order, {
      ...setup,
      defaultValues: { lines: [{ count: 5 }, { count: 7 }, { count: 9 }] },
      onSubmit: () => soldOut,
    });
    await click('Send');
    await click('Swap');
    expect(rows()).toEqual(['7 !', '5', '9 !']);
    await click('Remove');
    await user.type(screen.getAllByLabelText('count')[1]!, '{Tab}');
    expect(rows()).toEqual(['7 !', '9 !']);
  });

  test("the list's own issue shows in the summary beside those of its rows", async () => {
    renderTypedForm(order, setup);
    await click('Add');
    await click('Send');
    expect(summaryLines()).toEqual([
      '#2: count: This field is required.',
      '#4: count: This field is required.',
      'Give at most 3 items.',
    ]);
    await click('Remove');
    expect(summaryLines()).toEqual(['#3: count: This field is required.']);
  });
});

test('a keystroke renders only its own field and those whose verdict it changes', async () => {
  const rendered = new Set<string>();
  const children = Object.keys(account.fields).map((name) => (
    <Profiler key={name} id={name} onRender={(id) => rendered.add(id)}>
      <TypedField name={name} label={name} />
    </Profiler>
  ));
  renderTypedForm(account, { children, defaultValues: { email: 'a@example.org', again: 'a@example.org' } });
  const rendersOf = async (name: string, keys: string) => {
    await user.click(box(name));
    rendered.clear();
    await user.keyboard(keys);
    return [...rendered].sort();
  };
  expect(await rendersOf('age', '12x')).toEqual(['age']);
  await click('Send');
  expect(await rendersOf('age', '{Backspace}')).toEqual(['age']);
  expect(await rendersOf('email', 's')).toEqual(['again', 'email']);
  expect(await rendersOf('email', 's')).toEqual(['email']);
});

test.each(['x[0]', "it's", 'constructor', 'root'])('a field named %s throws, since its value would be lost', (name) => {
  expectMisuse(() => renderTypedForm(t.object({ [name]: t.text() })), 'cannot hold a field named');
});

test('fields that are disabled during the submit keep their values, and their unreadable text blocks it', async () => {
  const Busy = () => <TypedField name="age" label="age" disabled={useFormState().isSubmitting} />;
  const type = t.object({ age: t.uint8().optional(), name: t.text().check(t.serverCheck('free')) });
  const free = () => new Promise<boolean>((resolve) => setTimeout(resolve, 5, true));
  const { onSubmit } = renderTypedForm(type, { children: <Busy />, defaultValues: { name: 'desk' }, checks: { free } });
  await user.type(box('age'), '7x{Enter}');
  await waitFor(() => expect(summaryLines()).toHaveLength(1));
  await user.type(box('age'), '{Backspace}{Enter}');
  await waitFor(() => expect(onSubmit.mock.calls).toEqual([[{ age: 7, name: 'desk' }]]));
});

test('a field that returns under shouldUnregister submits what it shows', async () => {
  function Fields() {
    const isBusiness = useWatch({ name: 'business' });
    return (
      <>
        <TypedField name="business" label="business" />
        {isBusiness && <TypedField name="vat" label="vat" shouldUnregister />}
      </>
    );
  }
  const type = t.object({ business: t.boolean(), vat: t.int32().optional() });
  const { onSubmit } = renderTypedForm(type, { children: <Fields />, defaultValues: { business: true, vat: 7 } });
  await user.click(box('business'));
  await click('Send');
  await user.click(box('business'));
  await click('Send');
  expect(onSubmit.mock.calls.map(([value]) => String(value.vat ?? ''))).toEqual(['', box('vat').value]);
});

test('options may be written inline in a component that also has a field', async () => {
  const type = t.object({ count: t.int32().check(t.max(t.context('most'))) });
  function Form() {
    const form = useTypedForm(type, {
      context: { most: 1 },
      checks: {},
      messages: { max: 'Too many.' },
      translate: (text) => text,
    });
    const field = useTypedController(type.fields.count, { control: form.control, name: 'count' });
    return <input aria-label="Field" title={field.error} {...field.inputProps} />;
  }
  render(<Form />);
  await user.type(box(), '2{Tab}');
  expect(box().title).toBe('Too many.');
});

test('register() refuses a number, whose text it would take for a value', () => {
  const { form } = renderTypedForm(account);
  expect(() => form().register('age')).toThrow('Use TypedField or useTypedController');
  expect(form().register('email').name).toBe('email');
});

test('an optional group is left out if its boxes are unticked, but not if someone has answered No', async () => {
  const group = t.object({ isGift: t.boolean(), isInsured: t.boolean().optional() }).optional();
  const { onSubmit } = renderTypedForm(t.object({ untouched: group, answered: group }), {
    defaultValues: { answered: { isInsured: false } },
    children: <hr />,
  });
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ untouched: null, answered: { isGift: false, isInsured: false } }]]);
});
