import { act, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import { useFieldArray, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { IntegerInput, TypedField } from '../index.ts';
import { box, click, user } from '../testing/page.ts';
import { renderTypedForm } from '../testing/typed-form.tsx';

const count = t.int32().optional();
const texts = () => [...document.querySelectorAll<HTMLInputElement>('[type=text]')].map(({ value }) => value);

function renderRows(item: t.Type, row: (name: string) => React.ReactNode, options: object) {
  const expose = vi.fn();
  function Rows() {
    const list = useFieldArray({ name: 'rows' });
    expose(list);
    return list.fields.map(({ id }, index) => <div key={id}>{row(`rows.${index}`)}</div>);
  }
  const page = renderTypedForm(t.object({ rows: t.array(item) }), { ...options, children: <Rows /> });
  return {
    change: (how: (list: ReturnType<typeof useFieldArray>) => void) => act(async () => how(expose.mock.lastCall![0])),
    async sent() {
      page.onSubmit.mockClear();
      await click('Send');
      return page.onSubmit.mock.lastCall?.[0].rows;
    },
  };
}

test.each(['nothing', 'the form', 'each field'])(
  'a new row starts from its type, with shouldUnregister on %s',
  async (where) => {
    const line = t.object({ count: t.int32().default(1), isGift: t.boolean() });
    const rows = [{ count: 5, isGift: true }];
    const fresh = { count: 1, isGift: false };
    const { change, sent } = renderRows(
      line,
      (row) =>
        Object.keys(fresh).map((key) => (
          <TypedField key={key} name={`${row}.${key}`} shouldUnregister={where === 'each field'} />
        )),
      { defaultValues: { rows }, shouldUnregister: where === 'the form' },
    );
    expect([texts(), await sent()]).toEqual([['5'], rows]);
    await change((list) => list.prepend({}));
    expect([texts(), await sent()]).toEqual([
      ['1', '5'],
      [fresh, ...rows],
    ]);
    await change((list) => list.replace([{}]));
    expect([texts(), await sent()]).toEqual([['1'], [fresh]]);
    await click('Reset');
    expect([texts(), await sent()]).toEqual([['5'], rows]);
  },
);

test('a row of one value stays when it is 0 or blank', async () => {
  const { change, sent } = renderRows(count, (name) => <TypedField name={name} />, {
    defaultValues: { rows: [0, null, 2] },
  });
  await change((list) => list.append(3));
  expect(texts()).toEqual(['0', '', '2', '3']);
  expect(await sent()).toEqual([0, null, 2, 3]);
});

test('a field that returns under shouldUnregister has the default of the last reset', async () => {
  const field = <TypedField name="count" label="count" shouldUnregister />;
  const { form, update } = renderTypedForm(t.object({ count }), { defaultValues: { count: 1 }, children: field });
  await act(async () => form().reset({ count: 2 }));
  await act(async () => update({ children: <hr /> }));
  await act(async () => update({ children: field }));
  expect(box('count').value).toBe('2');
});

test.each(['9', '-'])('the rules of a name hold for %s when the second of its two fields has left', async (text) => {
  const onSubmit = vi.fn();
  function Page({ labels }) {
    const { control, handleSubmit } = useForm({ defaultValues: { count: null } });
    return (
      <form onSubmit={handleSubmit(onSubmit)}>
        {labels.map((label) => (
          <IntegerInput key={label} control={control} name="count" label={label} max={5} />
        ))}
        <button>Send</button>
      </form>
    );
  }
  render(<Page labels={['first', 'second']} />).rerender(<Page labels={['first']} />);
  await user.type(box('first'), `${text}{Enter}`);
  expect([onSubmit.mock.calls, box('first').getAttribute('aria-invalid')]).toEqual([[], 'true']);
});

test('a read-only date has no picker to open, though it is not disabled', () => {
  renderTypedForm(t.object({ day: t.date() }), {
    children: <TypedField name="day" picker readOnly disabled={false} />,
  });
  expect(document.querySelector<HTMLButtonElement>('.typedfield-picker')!.disabled).toBe(true);
});

test('new values under shouldUnregister fill the fields, and leave no rows behind', async () => {
  function Rows() {
    const { fields } = useFieldArray({ name: 'rows' });
    return fields.map(({ id }, index) => <TypedField key={id} name={`rows.${index}.count`} />);
  }
  const { onSubmit, update } = renderTypedForm(t.object({ count, rows: t.array(t.object({ count })) }), {
    shouldUnregister: true,
    values: { count: 1, rows: [{ count: 2 }, { count: 3 }] },
    children: [<TypedField key="count" name="count" />, <Rows key="rows" />],
  });
  const values = { count: 4, rows: [{ count: 5 }] };
  await act(async () => update({ values }));
  await click('Send');
  expect([texts(), onSubmit.mock.calls]).toEqual([['4', '5'], [[values]]]);
});

test('two groups of radio buttons for one name keep its value', async () => {
  const { onSubmit } = renderTypedForm(t.object({ size: t.choice(['S', 'M']).optional() }), {
    defaultValues: { size: 'M' },
    children: ['narrow', 'wide'].map((layout) => <TypedField key={layout} name="size" as="radio" />),
  });
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ size: 'M' }]]);
});

test('a plain form that is disabled leaves its typed inputs out, until it is enabled', async () => {
  const onSubmit = vi.fn();
  function Form({ disabled }) {
    const { control, handleSubmit } = useForm({ disabled, defaultValues: { count: 1 } });
    return (
      <form onSubmit={handleSubmit((value) => onSubmit(value))}>
        <IntegerInput control={control} name="count" />
        <button>Send</button>
      </form>
    );
  }
  const { rerender } = render(<Form disabled />);
  for (const disabled of [true, false, true]) {
    await act(async () => rerender(<Form disabled={disabled} />));
    await click('Send');
  }
  expect(onSubmit.mock.calls).toEqual([[{}], [{ count: 1 }], [{}]]);
});

test('isValid follows when an error on show goes with its cause', async () => {
  const { form } = renderTypedForm(t.object({ name: t.text() }));
  await click('Send');
  await act(async () => form().setValue('name', 'desk'));
  expect([form().getFieldState('name').invalid, form().control._formState.isValid]).toEqual([false, true]);
});
