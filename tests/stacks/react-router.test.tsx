// @vitest-environment jsdom
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useEffect } from 'react';
import {
  type ActionFunctionArgs,
  createMemoryRouter,
  redirect,
  RouterProvider,
  useActionData,
  useSubmit,
} from 'react-router';
import * as t from 'typedfield';
import { TypedField, TypedForm, useTypedForm } from 'typedfield/react';
import { bind } from 'typedfield/server';
import { afterEach, expect, test } from 'vitest';

afterEach(cleanup);

const donation = t.object({ amount: t.money({ currency: 'EUR' }).check(t.min(1)).label('Amount') });

async function action({ request }: ActionFunctionArgs) {
  const result = await bind(donation, request);
  if (!result.ok) return { issues: result.issues };
  if (result.value.amount === '13.00') return { issues: [t.issue('Unlucky.', { path: 'amount' })] };
  return redirect(`/thanks/${result.value.amount}`);
}

function Donate() {
  const form = useTypedForm(donation, { locale: 'de-DE' });
  const submit = useSubmit();
  const reply = useActionData<typeof action>();
  const { setIssues } = form;
  useEffect(() => {
    if (reply) setIssues(reply.issues);
  }, [reply, setIssues]);
  return (
    <TypedForm
      form={form}
      method="post"
      onSubmit={(value) => submit(t.toFormData(donation, value), { method: 'post' })}
    >
      <TypedField name="amount" />
      <button>Donate</button>
    </TypedForm>
  );
}

test("shows an action's issue at its field, keeps the text, and follows a redirect", async () => {
  const router = createMemoryRouter([
    { path: '/', Component: Donate, action },
    { path: '/thanks/:amount', element: <h1>Thanks</h1> },
  ]);
  render(<RouterProvider router={router} />);
  const box = screen.getByLabelText<HTMLInputElement>('Amount');
  await userEvent.type(box, '13{Enter}');
  await screen.findAllByText('Unlucky.');
  expect([box.value, box.getAttribute('aria-invalid')]).toEqual([expect.stringMatching(/^13/), 'true']);

  await userEvent.clear(box);
  await userEvent.type(box, '1.234,5{Enter}');
  await screen.findByText('Thanks');
  expect(router.state.location.pathname).toBe('/thanks/1234.50');
});
