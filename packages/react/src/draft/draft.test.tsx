import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { type ReactNode, StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import {
  type DraftOptions,
  TypedField,
  TypedForm,
  useDraft,
  useTypedForm,
  type UseTypedFormOptions,
  type UseTypedFormReturn,
  useUnsavedWarning,
} from '../index.ts';

type Values = Record<string, unknown>;
interface Props extends UseTypedFormOptions<Values>, DraftOptions {
  of: t.Type;
  id?: string;
  onSubmit?: (value: Values) => unknown;
  children?: ReactNode;
}

const expose = vi.fn();
const form = () => expose.mock.lastCall![0] as UseTypedFormReturn<Values>;

function Form({ of, id = 'order', storage, onSubmit, children, ...options }: Props) {
  const own = useTypedForm(of as t.Type<Values>, options);
  const { isRestored } = useDraft(own, id, { storage });
  useUnsavedWarning(own);
  expose(own);
  return (
    <TypedForm form={own} onSubmit={onSubmit}>
      {children ?? Object.keys((of as t.ObjectType).fields).map((name) => <TypedField key={name} name={name} />)}
      <button>Send</button>
      {isRestored && <p>Restored</p>}
    </TypedForm>
  );
}

/** Leaves the page that is open, if any, and opens this one. */
async function open(props: Props) {
  fireEvent(window, new Event('pagehide'));
  cleanup();
  const { rerender } = render(<Form {...props} />, { wrapper: StrictMode });
  await act(async () => undefined);
  return (changes: Partial<Props>) => act(async () => rerender(<Form {...props} {...changes} />));
}
const box = (name: string) => document.querySelector<HTMLInputElement>(`[name="${name}"]`)!;
const enter = (name: string, value: string) => act(async () => void fireEvent.change(box(name), { target: { value } }));
const send = () => act(async () => screen.getByText('Send').click());
function stored(id = 'order') {
  act(() => void fireEvent(window, new Event('pagehide')));
  return localStorage.getItem(`typedfield:draft:${id}`);
}
const warns = () => !fireEvent(window, new Event('beforeunload', { cancelable: true }));

afterEach(() => {
  cleanup();
  localStorage.clear();
});

const order = t.object({ name: t.text(), price: t.money({ currency: 'EUR' }).optional(), day: t.date().optional() });

test('values and half-typed text survive a reload, also into another locale', async () => {
  await open({ of: order, locale: 'de-DE' });
  expect([stored(), screen.queryByText('Restored')]).toEqual([null, null]);
  await enter('price', '1.234');
  await enter('day', '30.01.');
  expect(JSON.parse(stored()!)).toEqual({
    version: 1,
    members: { price: { text: t.money({ currency: 'EUR' }).format('1234') }, day: { text: '30.01.', locale: 'de-DE' } },
  });
  await open({ of: order, locale: 'en-US' });
  await open({ of: order, locale: 'en-US' });
  expect([box('price').value, box('day').value]).toEqual(['€1,234.00', '30.01.']);
  expect(screen.getByText('Restored')).toBeTruthy();
  expect(warns()).toBe(true);
  await act(async () => form().reset());
  expect([stored(), box('price').value, warns()]).toEqual([null, '', false]);
});

test('only a submit that succeeds clears it, and ends the warning', async () => {
  const onSubmit = vi.fn().mockReturnValueOnce([t.issue('Try later.')]);
  await open({ of: order, onSubmit });
  await enter('name', 'Ann');
  await send();
  expect([stored(), warns()]).toEqual([expect.stringContaining('Ann'), true]);
  await send();
  expect([stored(), warns()]).toEqual([null, false]);
  await enter('name', 'Anna');
  expect([stored(), warns()]).toEqual([expect.stringContaining('Anna'), true]);
});

test('a submit that closes the form clears it', async () => {
  await open({ of: order, onSubmit: async () => cleanup() });
  await enter('name', 'Ann');
  await send();
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(stored()).toBeNull();
});

test('it holds no passwords, card numbers or files', async () => {
  const pay = t.variant('by', { bank: t.object({ number: t.text() }), card: t.object({ number: t.cardNumber() }) });
  const of = t.object({ name: t.text(), word: t.password(), pin: t.text(), code: t.text(), scan: t.file(), pay });
  const children = (
    <>
      {['name', 'word', 'scan', 'pay.by', 'pay.number'].map((name) => (
        <TypedField key={name} name={name} />
      ))}
      <TypedField name="pin" type="password" />
      <TypedField name="code" autoComplete="cc-csc" />
    </>
  );
  await open({ of, children });
  await enter('pay.by', 'card');
  for (const name of ['name', 'word', 'pin', 'code', 'pay.number']) await enter(name, '4111');
  await act(async () => form().setValue('scan', new File([''], 'a.txt')));
  await enter('pay.by', 'bank');
  expect(box('pay.number').value).toBe('');
  expect(JSON.parse(stored()!).members).toEqual({ name: { text: '4111' }, pay: { members: { by: { text: 'bank' } } } });
});

test('a draft from an older definition restores what still fits', async () => {
  const older = t.object({ n: t.int32(), price: order.fields.price, size: t.choice(['s', 'm']), gone: t.text() });
  await open({ of: older });
  for (const [name, text] of Object.entries({ n: '5', price: '2', size: 'm', gone: 'x' })) await enter(name, text);
  const newer = t.object({
    n: t.decimal(),
    price: t.money({ currency: 'USD' }),
    size: t.choice(['s']).default('s'),
    added: t.text(),
  });
  await open({ of: newer });
  expect(form().getValues()).toEqual({ n: '5', price: null, size: 's', added: null });
});

test.each([
  '{',
  'null',
  '{"version":2,"members":{"name":{"text":"x"}}}',
  '{"version":1,"members":{"name":{"text":5},"day":{"rows":[1]},"price":7,"__proto__":{"text":"x"}}}',
])('the broken draft %s changes nothing', async (text) => {
  localStorage.setItem('typedfield:draft:order', text);
  await open({ of: order });
  expect(form().getValues()).toEqual({ name: null, price: null, day: null });
});

test('a storage that is full or forbidden breaks nothing', async () => {
  const refuse = () => {
    throw new DOMException('No.', 'SecurityError');
  };
  const onSubmit = vi.fn();
  await open({ of: order, onSubmit, storage: { getItem: refuse, setItem: refuse, removeItem: refuse } });
  await enter('name', 'Ann');
  expect(stored()).toBeNull();
  await send();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('it waits for a record that comes later, and leaves the rest of that as it is', async () => {
  await open({ of: order, values: { name: 'Ann', price: '1.00' } });
  await enter('name', 'Bea');
  const update = await open({ of: order });
  await new Promise((resolve) => setTimeout(resolve, 300));
  await update({ values: { name: 'Ann', price: '2.00' } });
  expect(form().getValues()).toEqual({ name: 'Bea', price: '2.00', day: null });
  await open({ of: order, defaultValues: async () => ({ name: 'Ann', price: '3.00' }) });
  expect(form().getValues()).toEqual({ name: 'Bea', price: '3.00', day: null });
});

test('each key has its own draft', async () => {
  const update = await open({ of: order, id: '1', values: { name: 'One' } });
  await enter('price', '1');
  await update({ id: '2', values: { name: 'Two' } });
  expect([form().getValues('price'), stored('2')]).toEqual([null, null]);
  await update({ id: '1', values: { name: 'One' } });
  expect(form().getValues()).toEqual({ name: 'One', price: '1.00', day: null });
});

test('rows of a record keep their stored files and unknown members', async () => {
  const of = t.object({ rows: t.array(t.object({ name: t.text(), scan: t.file().optional() })) });
  const base = { rows: [1, 2].map((id) => ({ id, name: 'same', scan: `/${id}.pdf` })) };
  const onSubmit = vi.fn();
  const props = { of, onSubmit, defaultValues: t.load(of, base), children: <i /> };
  await open(props);
  await act(async () => form().setValue('rows', [{ ...props.defaultValues.rows[1], name: 'new' }, { name: 'added' }]));
  await open(props);
  await send();
  expect(t.toJSON(of, onSubmit.mock.lastCall![0], { base })).toEqual({
    rows: [
      { id: 2, name: 'new', scan: '/2.pdf' },
      { name: 'added', scan: null },
    ],
  });
});

test("the form's reset button discards a draft that was just restored", async () => {
  const of = t.object({ subject: t.text() });
  await open({ of, id: 'discarded' });
  await enter('subject', 'Hello');
  await open({ of, id: 'discarded' });
  expect(box('subject').value).toBe('Hello');
  await act(async () => box('subject').form!.reset());
  expect(box('subject').value).toBe('');
  await open({ of, id: 'discarded' });
  expect([box('subject').value, screen.queryByText('Restored')]).toEqual(['', null]);
});

test('unreadable text comes back with its error', async () => {
  const of = t.object({ count: t.int32(), name: t.text() });
  await open({ of, id: 'unreadable' });
  await enter('count', '3x');
  await open({ of, id: 'unreadable' });
  expect([box('count').value, box('count').ariaInvalid, box('name').ariaInvalid]).toEqual(['3x', 'true', null]);
});
