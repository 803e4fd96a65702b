import type { MouseEvent, ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import * as t from 'typedfield';
import {
  CharactersLeft,
  TypedField,
  TypedForm,
  TypedProvider,
  useDraft,
  useTypedForm,
  ValidationSummary,
} from 'typedfield/react';
import { readProblem } from 'typedfield/server';
import { languages } from '../../shared/languages.ts';
import { Layout } from '../../shared/layout.tsx';
import { pages } from '../../shared/pages.ts';
import { type SignUp, signUp } from '../../shared/sign-up.ts';
import { Panel } from '../parts/panel.tsx';

// A draft holds no password, so that comes last: after a reload, no finished step has a gap.
const steps = [
  { heading: 'Contact', names: ['name', 'email', 'phone'] },
  { heading: 'About you', names: ['address', 'about'] },
  { heading: 'Password', names: ['password', 'terms'] },
] as const;

/** The step is a member of the form, so that the draft keeps it too. `toJSON(signUp, …)` leaves it out. */
const inSteps = signUp.extend({ step: t.choice([0, 1, 2]).default(0) });

function SignUpForm(): ReactElement {
  const form = useTypedForm(inSteps);
  useDraft(form, 'sign-up');
  const step = Number(useWatch({ control: form.control, name: 'step' }));
  const { heading, names } = steps[step] ?? steps[0];
  const isLast = step === steps.length - 1;
  const goTo = (index: number): void => form.setValue('step', t.parseOr(inSteps.fields.step, `${index}`, 0));

  function goToFirstOf(faulty: readonly unknown[]): void {
    const index = steps.findIndex((one) => one.names.some((name) => faulty.includes(name)));
    if (index >= 0) goTo(index);
  }

  /** Enter in a field presses this button too. */
  async function next(event: MouseEvent): Promise<void> {
    event.preventDefault();
    if (await form.trigger(names, { shouldFocus: true })) goTo(step + 1);
  }

  async function send(value: SignUp): Promise<t.Issue[]> {
    const response = await fetch('/api/accounts', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(t.toJSON(signUp, value)),
    });
    const issues = response.ok ? [] : readProblem(signUp, await response.json().catch(() => null));
    goToFirstOf(issues.map(({ path }) => path[0]));
    return issues;
  }

  if (form.formState.isSubmitSuccessful) {
    return (
      <p className="notice" role="status">
        Your account is ready.{' '}
        <a href={pages.order.path} ref={(link) => link?.focus()}>
          Place an order.
        </a>
      </p>
    );
  }
  return (
    <Panel heading={heading} extra={<span className="muted">{`Step ${step + 1} of ${steps.length}`}</span>}>
      <TypedForm form={form} onSubmit={send} onInvalidSubmit={(errors) => goToFirstOf(Object.keys(errors))}>
        {step === 0 && (
          <>
            <TypedField name="name" autoComplete="name" autoFocus />
            <TypedField name="email" autoComplete="email" />
            <TypedField name="phone" />
          </>
        )}
        {step === 1 && (
          <>
            <TypedField name="address.country" autoComplete="country" autoFocus />
            <TypedField name="address.postcode" autoComplete="postal-code" />
            <TypedField name="about" hint={<CharactersLeft name="about" />} />
          </>
        )}
        {step === 2 && (
          <>
            <TypedField name="password" autoFocus />
            <TypedField name="terms" />
          </>
        )}
        <ValidationSummary mode="form" />
        <div className="actions">
          <button className="primary" onClick={isLast ? undefined : next}>
            {isLast ? 'Sign up' : 'Next'}
          </button>
          {step > 0 && (
            <button type="button" onClick={() => goTo(step - 1)}>
              Back
            </button>
          )}
        </div>
      </TypedForm>
    </Panel>
  );
}

export default function SignUpPage(): ReactElement {
  return (
    <Layout page={pages.signUp} narrow>
      <TypedProvider locale={languages.en.locale}>
        <SignUpForm />
      </TypedProvider>
    </Layout>
  );
}
