// @vitest-environment jsdom
import { useForm } from '@tanstack/react-form';
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as t from 'typedfield';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(cleanup);

const offer = t.object({ lines: t.array(t.object({ price: t.money({ currency: 'EUR' }).check(t.min(1)) })) });
const options = { locale: 'de-DE' };

function Offer({ save }: { save: (value: t.Infer<typeof offer>) => void }) {
  const form = useForm({
    defaultValues: { lines: [{ price: '' }] },
    validators: { onChange: t.toStandardSchema(offer, { input: 'text', ...options }) },
    onSubmit: ({ value }) => save(t.parseOrThrow(offer, value, options)),
  });
  return (
    <>
      <form.Field name="lines[0].price">
        {(field) => (
          <>
            <input value={field.state.value} onChange={(event) => field.handleChange(event.target.value)} />
            <p role="alert">{field.state.meta.errors[0]?.message}</p>
          </>
        )}
      </form.Field>
      <button onClick={() => form.handleSubmit()}>Save</button>
    </>
  );
}

test('shows an issue at its field, and submits the value', async () => {
  const save = vi.fn();
  render(<Offer save={save} />);
  await userEvent.type(screen.getByRole('textbox'), '0,5');
  await userEvent.click(screen.getByRole('button'));
  expect([screen.getByRole('alert').textContent, save.mock.calls]).toEqual(['Enter 1,00\u00a0€ or more.', []]);

  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.type(screen.getByRole('textbox'), '1.234,5');
  await userEvent.click(screen.getByRole('button'));
  expect(save.mock.calls).toEqual([[{ lines: [{ price: '1234.50' }] }]]);
});
