import { type ReactElement, type ReactNode, useState } from 'react';
import * as t from 'typedfield';
import { type FieldComponent, TypedFields, TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
import { booking } from './booking.ts';

interface Props {
  readonly slider: FieldComponent<number>;
  /** The form's buttons. */
  readonly children: ReactNode;
}

export function BookingForm({ slider, children }: Props): ReactElement {
  const form = useTypedForm(booking, { locale: 'en-US' });
  const [sent, setSent] = useState<t.Json>();

  // React resets a form after its action, and the controls keep their values through that.
  function book(data: FormData): t.Result<unknown> {
    const result = booking.parse(data);
    if (result.ok) setSent(t.toJSON(booking, result.value));
    return result;
  }

  return (
    <TypedForm form={form} action={book} onReset={() => setSent(undefined)}>
      <ValidationSummary />
      <TypedFields<typeof booking>
        fieldProps={{ hours: { component: slider }, notes: { as: 'textarea' }, 'payment.method': { as: 'radio' } }}
      />
      {children}
      <div role="status">{sent && <pre>{JSON.stringify(sent, null, 2)}</pre>}</div>
    </TypedForm>
  );
}
