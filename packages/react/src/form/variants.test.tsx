import { act, fireEvent, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { useFieldArray } from 'react-hook-form';
import { expect, test } from 'vitest';
import { TypedField } from '../index.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

const box = (name: string) => document.querySelector<HTMLInputElement>(`[name="${name}"]`);
async function enter(name: string, value: string) {
  await act(async () => void fireEvent.change(box(name)!, { target: { value } }));
  await act(async () => void fireEvent.blur(box(name)!));
}
const send = () => act(async () => screen.getByText('Send').click());
const fields = (...names: string[]) => names.map((name) => <TypedField key={name} name={name} label={name} />);

const payment = t.variant('method', {
  card: t.object({ number: t.masked('9999 9999'), save: t.boolean() }),
  bank: t.object({ account: t.int32() }),
});
const price = t.variant('currency', {
  EUR: t.object({ amount: t.money({ currency: 'EUR' }) }),
  JPY: t.object({ amount: t.money({ currency: 'JPY' }) }),
  free: t.object({}),
});

test("another case's fields leave the page, block nothing, and come back with their text", async () => {
  const { onSubmit } = renderTypedForm(payment, { reValidateMode: 'onSubmit' });
  expect(box('number')).toBeNull();
  await enter('method', 'card');
  await enter('number', '123');
  await send();
  expect(summaryLines()).toHaveLength(1);
  await enter('method', 'bank');
  expect([box('number'), summaryLines()]).toEqual([null, []]);
  await enter('account', '7');
  await send();
  expect(onSubmit.mock.calls).toEqual([[{ method: 'bank', account: 7 }]]);
  await enter('method', 'card');
  expect(box('number')!.value).toBe('123');
});

test('an amount follows its currency: the text is kept and read again', async () => {
  const { onSubmit, form } = renderTypedForm(price, {
    locale: 'de-DE',
    defaultValues: { currency: 'EUR', amount: '1234.50' },
  });
  expect(form().formState.isDirty).toBe(false);
  await enter('currency', 'JPY');
  await send();
  expect([box('amount')!.value, box('amount')!.getAttribute('aria-invalid')]).toEqual(['1234,50', 'true']);
  await enter('currency', 'free');
  await enter('currency', 'EUR');
  expect([box('amount')!.value, form().formState.isDirty]).toEqual(['1.234,50\u00a0€', false]);
  await enter('amount', '1500');
  await act(async () => form().setValue('currency', 'JPY', { shouldValidate: true }));
  await send();
  expect(onSubmit.mock.calls).toEqual([[{ currency: 'JPY', amount: '1500' }]]);
});

test('values that come together with their case are not read again', async () => {
  const size = t.variant('by', { part: t.object({ size: t.percent() }), count: t.object({ size: t.decimal() }) });
  const { form } = renderTypedForm(t.object({ size }), {
    defaultValues: { size: { by: 'part', size: '0.5' } },
    children: fields('size.by', 'size.size'),
  });
  await act(async () => form().reset({ size: { by: 'count', size: '0.25' } }));
  expect(box('size.size')!.value).toBe('0.25');
  await act(async () => form().setValue('size', { by: 'part', size: '0.75' }));
  expect(box('size.size')!.value).toMatch(/^75 ?%$/);
});

test('a group follows a country, and what is no text is kept for each case', async () => {
  const type = t.variant('country', {
    DE: t.object({ at: t.object({ zip: t.masked('99999'), city: t.choice(['Bonn']) }), extra: t.boolean() }),
    US: t.object({
      at: t.object({ zip: t.masked('99-999'), city: t.choice(['Reno']), state: t.text() }),
      extra: t.text(),
    }),
  });
  const { form } = renderTypedForm(type, {
    defaultValues: { country: 'DE', at: { zip: '53111', city: 'Bonn' }, extra: true },
    children: fields('country', 'at.zip', 'at.city', 'at.state', 'extra'),
  });
  await enter('country', 'US');
  await send();
  expect(['at.zip', 'at.city', 'extra'].map((name) => box(name)!.value)).toEqual(['53-111', 'Bonn', '']);
  expect(summaryLines().join()).toMatch(/Reno.*required.*required/);
  await enter('country', 'DE');
  expect(form().getValues()).toMatchObject({ at: { zip: '53111', city: 'Bonn' }, extra: true });
});

function Rows({ names }: { names: string[] }) {
  const { fields: rows, swap, remove, append } = useFieldArray({ name: 'rows' });
  return (
    <>
      {rows.map(({ id }, index) => (
        <div key={id}>{fields(...names.map((name) => `rows.${index}.${name}`))}</div>
      ))}
      <input type="button" value="Swap" onClick={() => swap(0, 1)} />
      <input type="button" value="Remove" onClick={() => remove(rows.length - 1)} />
      <input type="button" value="Add" onClick={() => append({})} />
    </>
  );
}
const press = (name: string) => act(async () => screen.getByDisplayValue(name).click());

test('rows of a loaded record take their case and their unknown members along', async () => {
  const type = t.object({ rows: t.array(price) });
  const base = {
    rows: [
      { id: 1, currency: 'EUR', amount: 1.5 },
      { id: 2, currency: 'JPY', amount: 'lots' },
      { id: 3, currency: 'free' },
    ],
  };
  const { onSubmit } = renderTypedForm(type, {
    values: t.load(type, base),
    children: <Rows names={['currency', 'amount']} />,
  });
  await press('Swap');
  expect([box('rows.0.amount')!.value, box('rows.2.amount')]).toEqual(['lots', null]);
  await enter('rows.0.amount', '9');
  await enter('rows.0.currency', 'EUR');
  await press('Remove');
  await press('Add');
  await enter('rows.2.currency', 'free');
  await send();
  expect(t.toPatch<unknown>(type, onSubmit.mock.lastCall![0], { base })).toEqual({
    rows: [{ id: 2, currency: 'EUR', amount: '9.00' }, base.rows[0], { currency: 'free' }],
  });
});

test('an optional variant whose key is blank is left out, whatever is hidden in it', async () => {
  const { onSubmit } = renderTypedForm(t.object({ payment: payment.optional() }), {
    defaultValues: { payment: { method: null, account: 5 } },
    children: fields('payment.method', 'payment.account'),
  });
  await send();
  expect(onSubmit.mock.calls).toEqual([[{ payment: null }]]);
});

test('a field with a default that is cleared or holds null sends null', async () => {
  const limit = t.int32().default(10).optional();
  const { onSubmit } = renderTypedForm(t.object({ a: limit, b: limit, c: limit }), { defaultValues: { a: null } });
  await enter('b', '');
  await send();
  expect(onSubmit.mock.calls).toEqual([[{ a: null, b: null, c: 10 }]]);
});

test('a stored value that cannot be read shows beside its issue from the start', async () => {
  const type = t.object({ count: t.int32(), size: t.choice(['s']), tags: t.array(t.choice(['a'])), name: t.text() });
  renderTypedForm(type, { defaultValues: t.load(type, { count: 'x', size: 'xl', tags: ['a', 'old'], name: null }) });
  await act(async () => undefined);
  expect([box('count')!.value, box('size')!.value]).toEqual(['x', 'xl']);
  expect(screen.getByLabelText<HTMLInputElement>('old').checked).toBe(true);
  const messages = [...document.querySelectorAll('.typedfield-message')].map((line) => line.textContent);
  expect(messages).toEqual([expect.stringMatching(/number/), 'Choose one of: s.', 'Choose one of: a.', '']);
});

test('stored files are kept, removed and added to', async () => {
  const type = t.object({ photo: t.file().optional(), scans: t.array(t.file()) });
  const base = { photo: '/files/me.png', scans: ['/files/a.pdf', '/files/b.pdf'] };
  const { onSubmit } = renderTypedForm(type, { defaultValues: t.load(type, base) });
  await send();
  expect(t.toPatch<unknown>(type, onSubmit.mock.lastCall![0], { base })).toEqual({});
  for (const name of ['me.png', 'a.pdf']) await act(async () => screen.getByLabelText(`Remove ${name}`).click());
  const file = new File(['1'], 'c.txt');
  await act(async () => void fireEvent.change(screen.getByLabelText('scans'), { target: { files: [file] } }));
  await send();
  expect(onSubmit.mock.lastCall![0]).toEqual({
    photo: null,
    scans: [expect.objectContaining({ name: 'b.pdf' }), file],
  });
});
