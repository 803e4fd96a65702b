import { act, cleanup, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { useFormContext } from 'react-hook-form';
import { expect, test } from 'vitest';
import { type FieldComponent, TypedFields, useDraft } from '../index.ts';
import { box, click, expectMisuse, user } from '../testing/page.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

class Span {
  readonly ends: readonly [number, number];
  constructor(low: number, high: number) {
    this.ends = [low, high];
  }
}

const ends = t.object({
  low: t.int32().label('Low'),
  high: t
    .int32()
    .check(t.min(t.field('low')))
    .label('High'),
});
const span = t.transform(ends, {
  to: ({ low, high }) => new Span(low, high),
  from: ({ ends: [low, high] }) => ({ low, high }),
});
const search = t.object({ span });
const all = { children: <TypedFields /> };
const messageOf = ({ id }: Element) => document.getElementById(`${id}-error`)?.textContent;
const texts = () => screen.queryAllByRole<HTMLInputElement>('textbox').map(({ value }) => value);

test('the members are entered, and the form holds the transformed value', async () => {
  const { form, onSubmit } = renderTypedForm(search, { ...all, locale: 'de-DE' });
  expect([form().getValues(), box('Low').name]).toEqual([{ span: null }, 'span.low']);
  await user.type(box('Low'), '1');
  await user.tab();
  expect([form().getValues('span'), messageOf(box('High'))]).toEqual([expect.any(t.UnreadableText), '']);
  await user.type(box('High'), '2.000');
  expect(form().getValues()).toStrictEqual({ span: new Span(1, 2000) });
  await click('Send');
  expect(onSubmit.mock.calls).toStrictEqual([[{ span: new Span(1, 2000) }]]);
});

test('a stored group that makes no value shows each of its members', async () => {
  const defaultValues = t.load(search, { span: { low: 1, high: 'many' } });
  const { onSubmit } = renderTypedForm(search, { ...all, defaultValues });
  await click('Send');
  expect([texts(), onSubmit.mock.calls]).toEqual([['1', 'many'], []]);
  await user.clear(box('High'));
  await user.type(box('High'), '9');
  await click('Send');
  expect(onSubmit.mock.calls).toStrictEqual([[{ span: new Span(1, 9) }]]);
});

test("a control of the app's can give the whole value", async () => {
  const component: FieldComponent<Span> = ({ field }) => (
    <>
      <button type="button" onClick={() => field.valueProps.onValueChange(new Span(5, 2))}>
        Backwards
      </button>
      <button type="button" onClick={() => field.valueProps.onValueChange(new Span(2, 5))}>
        Forwards
      </button>
    </>
  );
  const { onSubmit } = renderTypedForm(search, { children: <TypedFields fieldProps={{ span: { component } }} /> });
  await click('Backwards');
  await click('Send');
  expect([document.querySelector('.typedfield-message')!.textContent, onSubmit.mock.calls]).toEqual([
    'Enter 5 or more.',
    [],
  ]);
  await click('Forwards');
  await click('Send');
  expect(onSubmit.mock.calls).toStrictEqual([[{ span: new Span(2, 5) }]]);
});

test("issues show at their members, also the server's", async () => {
  const { onSubmit } = renderTypedForm(search, { ...all, onSubmit: () => [t.issue('Taken.', { path: 'span.low' })] });
  const messages = () => [messageOf(box('Low')), messageOf(box('High'))];
  await user.type(box('Low'), '5');
  await click('Send');
  expect([messages(), summaryLines()]).toEqual([['', 'High is required.'], ['Span: High is required.']]);
  await user.type(box('High'), '4');
  expect(messages()).toEqual(['', expect.stringContaining('5')]);
  expect(onSubmit).not.toHaveBeenCalled();
  await user.type(box('High'), '0');
  await click('Send');
  expect(messages()).toEqual(['Taken.', '']);
});

test('an empty one is required, unless it is optional', async () => {
  renderTypedForm(search, all);
  await click('Send');
  expect(summaryLines()).toEqual(['Span: This field is required.']);
  cleanup();
  const { onSubmit } = renderTypedForm(t.object({ span: span.optional() }), all);
  await user.type(box('Low'), '5{Backspace}');
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ span: null }]]);
});

test('the members follow the defaults, setValue and a reset', async () => {
  const { form } = renderTypedForm(search, { ...all, defaultValues: { span: new Span(1, 2) } });
  const state = () => [texts(), form().formState.isDirty];
  expect(state()).toEqual([['1', '2'], false]);
  await user.type(box('High'), 'x');
  await user.clear(box('Low'));
  await click('Reset');
  expect(state()).toEqual([['1', '2'], false]);
  await user.type(box('High'), '0{Backspace}');
  expect(state()).toEqual([['1', '2'], false]);
  await act(async () => form().setValue('span', new Span(3, 4)));
  expect(texts()).toEqual(['3', '4']);
});

test('a transformed array has rows or boxes, and a half-entered row moves with its text', async () => {
  const asSet = <Item,>(item: t.Type<Item>) =>
    t.transform(t.array(item), { to: (items) => new Set(items), from: (set) => [...set] });
  const type = t.object({ ids: asSet(t.int32()), ways: asSet(t.choice(['mail', 'sms'])), spans: t.array(span) });
  const { onSubmit } = renderTypedForm(type, { ...all, defaultValues: { spans: [new Span(1, 2)] } });
  await click('Add: Ids');
  await user.keyboard('7');
  await user.click(box('sms'));
  await click('Add: Spans');
  await user.keyboard('3');
  await click('Move up: Spans 2');
  expect(texts()).toEqual(['7', '3', '', '1', '2']);
  await user.type(screen.getAllByLabelText('High')[0]!, '4');
  await click('Send');
  const spans = [new Span(3, 4), new Span(1, 2)];
  expect(onSubmit.mock.calls).toEqual([[{ ids: new Set([7]), ways: new Set(['sms']), spans }]]);
});

test('what a failed post held comes back', () => {
  const issues = [t.issue('Enter a number.', { path: 'span.high' })];
  renderTypedForm(search, { ...all, lastResult: { texts: { 'span.low': '1', 'span.high': 'x' }, issues } });
  expect([texts(), !!messageOf(box('Low')), !!messageOf(box('High'))]).toEqual([['1', 'x'], false, true]);
});

test('a draft keeps the members', async () => {
  function Drafted() {
    useDraft(useFormContext(), 'search', { storage: 'session' });
    return <TypedFields />;
  }
  renderTypedForm(search, { children: <Drafted /> });
  await user.type(box('High'), '9');
  cleanup();
  renderTypedForm(search, { children: <Drafted /> });
  await act(async () => undefined);
  expect(texts()).toEqual(['', '9']);
});

test('a transform of the whole form is refused by name', () => {
  expectMisuse(() => renderTypedForm(span, all), 'To transform it as a whole, do so in onSubmit');
});

test('a transformed variant follows its key, also within another transform and a disabled form', async () => {
  const shape = t.variant('kind', { dot: t.object({}), line: t.object({ span }) });
  const boxed = t.transform(shape, { to: (inner) => ({ inner }), from: ({ inner }) => inner });
  const { onSubmit, update } = renderTypedForm(t.object({ boxed }), all);
  await user.selectOptions(box('Kind'), 'line');
  await user.type(box('Low'), '1');
  await click('Send');
  expect([messageOf(box('High')), onSubmit.mock.calls]).toEqual(['High is required.', []]);
  await user.type(box('High'), '2');
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ boxed: { inner: { kind: 'line', span: new Span(1, 2) } } }]]);
  await act(async () => update({ disabled: true }));
  expect([texts(), box('Low').disabled]).toEqual([['1', '2'], true]);
});
