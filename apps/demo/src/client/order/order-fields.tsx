import type { ReactElement } from 'react';
import { TypedField } from 'typedfield/react';
import type { Language } from '../../shared/languages.ts';
import { OrderLines } from './order-lines.tsx';

interface Props {
  readonly language: Language;
  readonly editedId: number | undefined;
}

/** Only names: each field's input, label, hint and rules come from the server's schema. */
export function OrderFields({ language, editedId }: Props): ReactElement {
  const { translate: say } = language;
  return (
    <>
      <fieldset className="fields">
        <legend>{say('Customer')}</legend>
        <TypedField name="kind" as="radio" />
        {/* The list's Edit buttons are far below the form. */}
        <TypedField name="name" autoComplete="name" key={editedId} autoFocus={!!editedId} />
        <TypedField name="company" autoComplete="organization" />
        <TypedField name="phone" autoComplete="tel" />
        <TypedField name="email" autoComplete="email" />
        <TypedField name="emailAgain" autoComplete="email" />
      </fieldset>
      <OrderLines language={language} />
      <fieldset className="fields">
        <legend>{say('Delivery')}</legend>
        <TypedField name="earliest" picker />
        <TypedField name="latest" picker />
        <TypedField name="reference" />
        <TypedField name="voucher" />
        <TypedField name="attachment" />
      </fieldset>
      <fieldset className="fields payment">
        <legend>{say('Payment')}</legend>
        <TypedField name="payment.method" as="radio" />
        <TypedField name="payment.number" />
        <TypedField name="payment.until" />
        <TypedField name="payment.iban" />
      </fieldset>
    </>
  );
}
