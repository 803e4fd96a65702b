'use client';

import { type ReactElement, useActionState } from 'react';
import { TypedField, TypedForm, useActionForm, ValidationSummary } from 'typedfield/react';
import { SubmitButton } from '../components/submit-button';
import { donation } from '../lib/donation';
import { donate } from './actions';

export function DonationForm({ context }: { context: { stillNeeded: string } }): ReactElement {
  const [lastResult, action] = useActionState(donate, null);
  const form = useActionForm(donation, { context, lastResult });
  return (
    <TypedForm form={form} action={action}>
      <ValidationSummary />
      <TypedField name="amount" />
      <TypedField name="email" />
      <TypedField name="voucher" />
      <TypedField name="topics" />
      <TypedField name="consent" />
      <SubmitButton>Donate</SubmitButton>
    </TypedForm>
  );
}
