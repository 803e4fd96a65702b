import { act, render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import * as React from 'react';
import { useFormContext } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import {
  DateInput,
  MoneyInput,
  TypedField,
  TypedForm,
  useActionForm,
  useTypedForm,
  ValidationSummary,
} from '../index.ts';
import { box, click, messageOf, user } from '../testing/page.ts';
import { serve } from '../testing/serve.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

const hasActions = !React.version.startsWith('18');
const gift = t.object({ name: t.text(), amount: t.money({ currency: 'EUR' }).optional() });

function Gift({ options, children, ...props }) {
  const form = useTypedForm(gift, options);
  const { isSubmitting, isSubmitSuccessful } = form.formState;
  return (
    <TypedForm form={form} {...props}>
      <ValidationSummary mode="form" />
      <input aria-label="name" {...form.register('name')} />
      <TypedField name="amount" label="amount" />
      <button>Send</button>
      <output>{`${isSubmitting} ${isSubmitSuccessful}`}</output>
      {children}
    </TypedForm>
  );
}

class Router extends React.Component<React.PropsWithChildren> {
  state = { to: undefined };
  static getDerivedStateFromError = ({ digest }) => ({ to: digest });
  render = () => this.state.to ?? this.props.children;
}

/** What a browser without scripts would post from this HTML. */
function postOf(page: React.ReactElement) {
  const { container: holder } = serve(page);
  holder.remove();
  return { holder, data: new FormData(holder.querySelector('form')!) };
}

test('an action that throws is reported, and all texts stay, on any React', async () => {
  const failure = new Error('offline');
  const action = vi.fn().mockRejectedValueOnce(failure);
  render(<Gift action={action} />);
  await user.type(box('name'), 'desk{Enter}');
  expect([summaryLines(), box('name').value]).toEqual([[expect.stringMatching(/could not be sent/)], 'desk']);
  await click('Send');
  expect([gift.parse(action.mock.lastCall![0]), box('name').value]).toEqual([
    { ok: true, value: { name: 'desk', amount: null } },
    'desk',
  ]);
  // React 18 complains of a function as the attribute.
  expect(vi.mocked(console.error).mock.calls.splice(0).at(-1)).toEqual([failure]);
});

test.each(hasActions ? ['onSubmit', 'action'] : ['onSubmit'])(
  'a redirect in %s reaches the framework',
  async (prop) => {
    const silence = (event: Event) => event.preventDefault();
    window.addEventListener('error', silence);
    const redirect = () =>
      Promise.reject(Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;/thanks' }));
    const { container } = render(<Gift {...{ [prop]: redirect }} />, { wrapper: Router });
    await user.type(box('name'), 'desk{Enter}');
    await screen.findByText('NEXT_REDIRECT;/thanks');
    expect(container.querySelector('form')).toBeNull();
    window.removeEventListener('error', silence);
    vi.mocked(console.error).mockClear();
  },
);

test.runIf(hasActions)('an effect can reset the element after an action', async () => {
  function Page() {
    const [count, action] = React.useActionState(async (last: number) => last + 1, 0);
    React.useLayoutEffect(() => void (count && box('name').form!.reset()), [count]);
    return <Gift action={action} />;
  }
  render(<Page />);
  await user.type(box('amount'), '5');
  await user.type(box('name'), 'desk{Enter}');
  await act(() => new Promise((resolve) => setTimeout(resolve, 10)));
  expect([box('name').value, box('amount').value]).toEqual(['', '']);
});

test('reset() inside onSubmit leaves no errors', async () => {
  const { form } = renderTypedForm(gift, { onSubmit: () => form().reset() });
  await user.type(box('name'), 'desk{Enter}');
  expect([box('name').value, messageOf(box('name')), summaryLines()]).toEqual(['', '', []]);
});

test('reset(undefined, options) with a registered input resets the element once', async () => {
  const onReset = vi.fn();
  const expose = vi.fn();
  const Grab = () => expose(useFormContext());
  render(
    <Gift onReset={onReset} options={{ defaultValues: { name: 'first' } }}>
      <Grab />
    </Gift>,
  );
  await user.type(box('name'), 's');
  const [form] = expose.mock.lastCall!;
  await act(async () => form.reset(undefined, { keepTouched: true }));
  expect([onReset.mock.calls.length, box('name').value, typeof form.setIssues]).toEqual([1, 'first', 'function']);
});

test('without scripts, each input is read in its own locale', () => {
  const type = t.object({ first: t.money({ currency: 'EUR' }), second: t.money({ currency: 'EUR' }), day: t.date() });
  const alone = postOf(
    <form>
      <MoneyInput name="first" currency="EUR" locale="de-DE" defaultText="1.500" />
    </form>,
  );
  expect(type.pick('first').parse(alone.data)).toEqual({ ok: true, value: { first: '1500.00' } });

  const { data } = postOf(
    <form>
      <MoneyInput name="first" currency="EUR" locale="de-DE" defaultText="1.500" />
      <MoneyInput name="second" currency="EUR" locale="en-US" defaultText="1,500" />
      <DateInput name="day" locale="en-US" defaultText="1/2/2030" />
    </form>,
  );
  const value = { first: '1500.00', second: '1500.00', day: '2030-01-02' };
  expect(type.parse(data)).toEqual({ ok: true, value });
  const asRecord = { ...Object.fromEntries(data), _locale: data.getAll('_locale') };
  expect(type.parse(asRecord)).toEqual({ ok: true, value });
});

test("without scripts, a field in another locale than its typed form's is read in its own", () => {
  function Page() {
    return (
      <TypedForm form={useTypedForm(gift, { locale: 'en-US', defaultValues: { name: 'desk', amount: '1500' } })}>
        <TypedField name="name" />
        <TypedField name="amount" locale="de-DE" />
      </TypedForm>
    );
  }
  expect(gift.parse(postOf(<Page />).data)).toEqual({ ok: true, value: { name: 'desk', amount: '1500.00' } });
  const { container } = render(<Page />);
  expect([...new FormData(container.querySelector('form')!).keys()]).toEqual(['_locale', 'name', 'amount']);
});

test('the server renders a failed post with its rows, texts and issues', () => {
  const order = t.object({ rows: t.array(t.object({ count: t.int32() })), gift: t.boolean().default(true) });
  const texts = { 'rows.0.count': '1,000', 'rows.1.count': 'many', gift: 'false', 'rows.99999999.count': '1' };
  const issues = [t.issue('Not a number.', { path: 'rows.1.count' }), t.issue('Closed.')];
  function Page() {
    const form = useActionForm(order, { locale: 'en-US', lastResult: { texts, issues } });
    return (
      <TypedForm form={form}>
        <ValidationSummary mode="form" />
        {form.getValues('rows').map((_, index) => (
          <TypedField key={index} name={`rows.${index}.count`} />
        ))}
        <TypedField name="gift" />
      </TypedForm>
    );
  }
  const { holder, data } = postOf(<Page />);
  expect([...data].slice(1)).toEqual(Object.entries(texts).slice(0, 3));
  const shown = [...holder.querySelectorAll('li, .typedfield-message')].map(({ textContent }) => textContent);
  expect(shown).toEqual(['Closed.', '', 'Not a number.', '']);
});

test.runIf(hasActions)(
  'a form that is sent unchecked names an emptied list and a stored file off the page',
  async () => {
    const type = t.object({ ways: t.array(t.choice(['mail', 'sms'])).default(['mail']), scan: t.file() });
    const scan = new t.StoredFile('scans/a.pdf', 'a.pdf');
    const action = vi.fn();
    function Page() {
      return (
        <TypedForm form={useTypedForm(type, { defaultValues: { ways: [], scan } })} action={action}>
          <button formNoValidate>Draft</button>
        </TypedForm>
      );
    }
    render(<Page />);
    await click('Draft');
    expect([...action.mock.lastCall![0]].slice(1)).toEqual([
      ['ways', ''],
      ['scan', '{"stored":"scans/a.pdf"}'],
    ]);
  },
);
