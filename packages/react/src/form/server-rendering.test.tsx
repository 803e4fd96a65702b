import { act, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import * as React from 'react';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import {
  Checkbox,
  DecimalInput,
  TypedField,
  TypedFields,
  TypedForm,
  useTypedForm,
  ValidationSummary,
} from '../index.ts';
import { box, click, messageOf, user } from '../testing/page.ts';
import { serve } from '../testing/serve.ts';

const order = t.object({
  price: t.money({ currency: 'EUR' }),
  day: t.date(),
  size: t.choice(['S', 'M']),
  gift: t.boolean(),
});

function Order(props: object) {
  const form = useTypedForm(order, { locale: 'de-DE', defaultValues: { price: '1234.50' } });
  return (
    <TypedForm form={form} {...props}>
      <ValidationSummary />
      {Object.keys(order.fields).map((name) => (
        <TypedField key={name} name={name} label={name} />
      ))}
      <button>Send</button>
    </TypedForm>
  );
}

async function fillOrder() {
  await user.type(box('day'), '30.1.2024');
  await user.selectOptions(box('size'), 'M');
  await user.click(box('gift'));
}

const filled = { price: '1234.50', day: '2024-01-30', size: 'M', gift: true };

test('the HTML has formatted text, and posts without scripts; entries made before hydration are kept', async () => {
  const onSubmit = vi.fn();
  const { hydrate } = serve(<Order onSubmit={(value: unknown) => onSubmit(value)} />);
  expect(box('price').value).toBe('1.234,50\u00a0€');
  await fillOrder();
  expect(order.parse(new FormData(box('day').form!))).toEqual({ ok: true, value: filled });
  await hydrate();
  expect([box('day').value, box('size').value, box('gift').checked]).toEqual(['30.1.2024', 'M', true]);
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[filled]]);
});

test('an input that stands alone keeps text typed before hydration', async () => {
  const onValueChange = vi.fn();
  const { hydrate } = serve(<DecimalInput label="Field" locale="de-DE" onValueChange={onValueChange} />);
  await user.type(box(), '1,5');
  await hydrate();
  expect([box().value, onValueChange.mock.lastCall![0]]).toEqual(['1,5', '1.5']);
});

const count = t.int32().optional();
const pair = t.object({ first: count, second: count });
const record = { first: 1, second: 2 };
const useTypedPair = (options: object) => useTypedForm(pair, options);

test.each([
  ['typed', { values: record }],
  ['typed', { values: record, defaultValues: {} }],
  ['typed', { values: record, defaultValues: {}, resetOptions: { keepDefaultValues: true } }],
  ['plain', { values: record }],
  ['plain', { values: record, shouldUnregister: true }],
  ['plain', { values: record, defaultValues: { first: null, second: null } }],
] as const)('text typed before hydration stays until new values come, in a %s form with %j', async (kind, options) => {
  const useOwnForm = (kind === 'typed' ? useTypedPair : useForm) as typeof useForm<typeof record>;
  const expose = vi.fn();
  function Page() {
    const [newer, setNewer] = React.useState({});
    const { control, getValues } = useOwnForm(structuredClone({ ...options, ...newer }));
    expose(getValues);
    return (
      <>
        <TypedField control={control} name="first" label="first" of={count} />
        <TypedField control={control} name="second" label="second" of={count} />
        <button onClick={() => setNewer({ values: { first: 3, second: 4 } })}>Load</button>
      </>
    );
  }
  const shown = () => [box('first').value, box('second').value, expose.mock.lastCall![0]()];
  const { hydrate } = serve(<Page />);
  box('first').value = '55';
  await hydrate();
  expect(shown()).toEqual(['55', '2', { first: 55, second: 2 }]);
  await click('Load');
  expect(shown()).toEqual(['3', '4', { first: 3, second: 4 }]);
});

test('a plain form in which nothing was typed takes its first values as it does without our inputs', async () => {
  function Page() {
    const { control, formState } = useForm({ values: record });
    return <TypedField control={control} name="first" label={`Was ${formState.defaultValues?.first}`} of={count} />;
  }
  await act(async () => void render(<Page />));
  expect(box('Was 1').value).toBe('1');
});

test('the members of a transform keep text typed before hydration, and make its value', async () => {
  const onSubmit = vi.fn();
  const sum = t.transform(pair, {
    to: ({ first, second }) => `${first}+${second}`,
    from: (text) => ({ first: +text.split('+')[0]!, second: +text.split('+')[1]! }),
  });
  const type = t.object({ sum });
  function Page() {
    return (
      <TypedForm form={useTypedForm(type, { values: { sum: '1+2' } })} onSubmit={(value) => onSubmit(value)}>
        <TypedFields />
        <button>Send</button>
      </TypedForm>
    );
  }
  const { hydrate } = serve(<Page />);
  box('First').value = '55';
  await hydrate();
  await click('Send');
  expect([box('First').value, onSubmit.mock.calls]).toEqual(['55', [[{ sum: '55+2' }]]]);
});

const hasActions = !React.version.startsWith('18');

test.runIf(hasActions)('an action runs only for a valid form, and when it fails every box keeps its text', async () => {
  const action = vi.fn(async (data: FormData) =>
    order.parse(data).ok ? [t.issue('Closed that day.', { path: 'day' })] : [],
  );
  render(<Order action={action} />);
  await click('Send');
  expect(action).not.toHaveBeenCalled();
  await fillOrder();
  await click('Send');
  expect(order.parse(action.mock.lastCall![0])).toEqual({ ok: true, value: filled });
  expect([box('day').value, box('size').value, box('gift').checked, messageOf(box('day'))]).toEqual([
    '30.01.2024',
    'M',
    true,
    'Closed that day.',
  ]);
});

test.runIf(hasActions)(
  'in a plain form, inputs keep their text after an action, unless the action resets the form',
  async () => {
    const action = vi.fn(async () => undefined);
    render(
      <form action={action}>
        <DecimalInput name="amount" label="Field" />
        <Checkbox name="gift" label="gift" />
        <button>Send</button>
      </form>,
    );
    await user.click(box('gift'));
    await user.type(box(), '1.5{Enter}');
    expect([action.mock.calls.length, box().value, box('gift').checked]).toEqual([1, '1.5', true]);
    action.mockImplementation(async () => void box().form!.reset());
    await click('Send');
    expect([box().value, box('gift').checked]).toEqual(['', false]);
  },
);

test.runIf(hasActions)(
  'an action gets the whole value, whatever is on the page, and the entries that the type lacks',
  async () => {
    const action = vi.fn();
    function Step() {
      const form = useTypedForm(order, { locale: 'en-US', defaultValues: { ...filled, size: 'M', price: null } });
      return (
        <TypedForm form={form} action={action}>
          <TypedField name="price" label="price" locale="de-DE" />
          <TypedField name="gift" label="gift" disabled />
          <input type="hidden" name="token" value="abc" />
        </TypedForm>
      );
    }
    render(<Step />);
    await user.type(box('price'), '1234,5');
    await act(async () => box('price').form!.requestSubmit());
    const data = action.mock.lastCall![0];
    expect([order.parse(data), data.get('token')]).toEqual([{ ok: true, value: filled }, 'abc']);
  },
);

test.runIf(hasActions)('with useActionState the submit lasts until the action ends', async () => {
  let finish: (issues: t.Issue[]) => void;
  const action = vi.fn(() => new Promise<t.Issue[]>((resolve) => (finish = resolve)));
  function Form() {
    const form = useTypedForm(order, { defaultValues: { ...filled, size: 'M' } });
    const [issues, dispatch] = React.useActionState<t.Issue[], FormData>(action, []);
    React.useEffect(() => form.setIssues(issues), [form, issues]);
    const { isSubmitting, isSubmitSuccessful, errors } = form.formState;
    return (
      <TypedForm form={form} action={dispatch}>
        <TypedField name="day" label="day" />
        <button title={`${isSubmitting} ${isSubmitSuccessful} ${Object.keys(errors)}`}>Send</button>
      </TypedForm>
    );
  }
  render(<Form />);
  const state = () => document.querySelector('button')!.title;
  await user.type(box('day'), '{Enter}{Enter}');
  expect(state()).toBe('true false ');
  await act(async () => finish([t.issue('Closed.', { path: 'day' })]));
  expect([action.mock.calls.length, state(), messageOf(box('day'))]).toEqual([1, 'false false day', 'Closed.']);
});
