import type { ReactElement } from 'react';
import { TypedField } from 'typedfield/react';
import type { Language } from '../../shared/languages.ts';
import { OrderLines } from './order-lines.tsx';

interface Props {
  readonly language: Language;
  /** The name of the file that the order has already. */
  readonly keptFile: string | null | undefined;
}

/** Only names: each field's input, label, hint and rules come from the server's schema. */
export function OrderFields({ language, keptFile }: Props): ReactElement {
  const { translate: say } = language;
  return (
    <>
      <fieldset className="fields">
        <legend>{say('Customer')}</legend>
        <TypedField name="kind" as="radio" />
        <TypedField name="name" autoComplete="name" />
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
        <TypedField name="attachment" hint={keptFile ? `${say('Leave it empty to keep')} ${keptFile}.` : undefined} />
      </fieldset>
    </>
  );
}
