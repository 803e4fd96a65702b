import { type ReactNode, startTransition, Suspense, use, useEffect, useState } from 'react';
import { useFieldArray, useForm, useFormContext, useFormState } from 'react-hook-form';
import * as t from 'typedfield';
import {
  Checkbox,
  IntegerInput,
  MoneyInput,
  RadioGroup,
  Select,
  TextInput,
  TypedField,
  TypedForm,
  useTypedField,
  useTypedForm,
  type UseTypedFormReturn,
  ValidationSummary,
} from 'typedfield/react';
import { entriesOf, expose, log, request } from './log.ts';

type Form = UseTypedFormReturn<Record<string, unknown>>;

interface Setup {
  readonly type: t.Type;
  readonly options?: object;
  readonly form?: object;
  /** In place of a field for each member. */
  readonly fields?: (props: Record<string, never>, form: Form) => ReactNode;
}

const price = t.object({ price: t.int32().optional() });
const named = t.object({ name: t.text() });
const stored = t.object({ rows: t.array(price), scans: t.array(t.file()) });
const action = (data: FormData) => request(entriesOf(data));

function Rows() {
  const { fields, insert, remove, append } = useFieldArray({ name: 'rows' });
  useEffect(() => void Object.assign(window, { insert, remove, append }));
  return fields.map(({ id }, index) => <TypedField key={id} name={`rows.${index}.price`} label="price" />);
}

function FromContext() {
  const { setIssues } = useFormContext() as unknown as Form;
  return <input type="button" value="Refuse" onClick={() => setIssues([t.issue('No.', { path: 'name' })])} />;
}

const setups = {
  named: { type: named },
  intent: {
    type: t.object({
      intent: t.choice(['publish', 'draft']).default('publish'),
      title: t.text().skipRules(t.field('intent').is('draft')),
    }),
    form: { onSubmit: undefined, action },
    fields: () => (
      <button name="intent" value="draft">
        Draft
      </button>
    ),
  },
  wizard: {
    type: t.object({ day: t.date(), amount: t.decimal() }),
    options: { locale: 'de-DE', defaultValues: { amount: '1.5' } },
    form: { action },
    fields: () => (
      <>
        <TypedField name="day" label="day" />
        <button formNoValidate>Draft</button>
      </>
    ),
  },
  stored: {
    type: stored,
    options: { defaultValues: t.load(stored, { rows: [{ id: 7, price: 5 }], scans: ['a.pdf', 'b.pdf'] }) },
    form: { action: (data: FormData) => request([...data].map(([name, entry]) => `${name}=${entry.name ?? entry}`)) },
    fields: () => (
      <>
        <Rows />
        <TypedField name="scans" label="scans" />
        <button formNoValidate>Draft</button>
      </>
    ),
  },
  amount: { type: t.object({ amount: t.decimal() }) },
  code: { type: t.object({ code: t.text({ filter: { digits: true } }).optional() }) },
  file: { type: t.object({ stock: t.file() }) },
  instant: { type: t.object({ at: t.instant() }) },
  ways: { type: t.object({ ways: t.array(t.choice(['mail', 'sms'])).default(['mail']) }) },
  rows: { type: t.object({ rows: t.array(price) }), fields: () => <Rows /> },
  readOnly: {
    type: t.object({ tick: t.boolean(), size: t.choice(['S', 'M']), way: t.choice(['mail', 'sms']) }),
    options: { defaultValues: { size: 'S', way: 'mail' } },
    fields: () => (
      <>
        <TypedField name="tick" label="tick" readOnly />
        <TypedField name="size" label="size" readOnly />
        <TypedField name="way" label="way" as="radio" readOnly />
      </>
    ),
  },
  city: {
    type: t.object({ city: t.text() }),
    fields: ({ cities, radio }) => {
      const Control = radio ? RadioGroup : Select;
      return <Control name="city" label="city" options={cities} />;
    },
  },
  overridden: {
    type: t.object({ price: t.money({ currency: 'EUR' }).check(t.min(1)), name: t.text() }),
    fields: ({ currency, trim }) => (
      <>
        <MoneyInput name="price" label="price" currency={currency} min={1} required />
        <TextInput name="name" label="name" trim={trim} />
      </>
    ),
  },
  registered: { type: named, fields: (_, form) => <input aria-label="name" {...form.register('name')} /> },
  context: {
    type: named,
    fields: () => (
      <>
        <TypedField name="name" label="name" />
        <FromContext />
      </>
    ),
  },
  defaultText: {
    type: t.object({ amount: t.decimal(), day: t.date() }),
    fields: () => (
      <>
        <TypedField name="amount" label="amount" defaultText="1,5" locale="de-DE" />
        <TypedField name="day" label="day" defaultText="soon" />
      </>
    ),
  },
} satisfies Record<string, Setup>;

function SubmitState() {
  const { isSubmitting, isSubmitSuccessful } = useFormState();
  return <output>{isSubmitting ? 'busy' : isSubmitSuccessful ? 'saved' : 'open'}</output>;
}

/** `give(props)` renders it again with other props. */
export function App(first: { setup: keyof typeof setups; options?: object }) {
  const [props, give] = useState(first);
  const setup: Setup = setups[first.setup];
  const form = useTypedForm(setup.type as t.Type<Record<string, unknown>>, { ...setup.options, ...props.options });
  expose(form);
  useEffect(() => void Object.assign(window, { give }), []);
  return (
    <TypedForm form={form} onSubmit={(value) => request(value)} onReset={() => log.push('reset')} {...setup.form}>
      <ValidationSummary />
      {setup.fields?.(props as never, form) ??
        Object.keys((setup.type as t.ObjectType).fields).map((name) => (
          <TypedField key={name} name={name} label={name} />
        ))}
      <button>Send</button>
      <button type="reset">Reset</button>
      <SubmitState />
    </TypedForm>
  );
}

const forever = new Promise<never>(() => undefined);
const Translated = ({ locale }: { locale: string }) => (locale === 'de-DE' ? use(forever) : null);

export function SuspendedLocale() {
  const [locale, setLocale] = useState('en-US');
  return (
    <Suspense>
      <Amount locale={locale} />
      <button onClick={() => startTransition(() => setLocale('de-DE'))}>Deutsch</button>
    </Suspense>
  );
}

function Amount({ locale }: { locale: string }) {
  const form = useTypedForm(setups.amount.type, { locale });
  return (
    <TypedForm form={form} onSubmit={(value) => request(value)}>
      <TypedField name="amount" label="amount" />
      <Translated locale={locale} />
    </TypedForm>
  );
}

export function OwnCheckbox() {
  const { inputProps, value, setValue } = useTypedField(t.boolean(), { onValueChange: (next) => log.push(next) });
  const { ref } = inputProps;
  return <input type="checkbox" ref={ref} checked={!!value} onChange={() => setValue(!value)} />;
}

export function StandaloneInputs({ cities = ['Lyon'] }: { cities?: string[] }) {
  return (
    <form noValidate>
      <TextInput name="word" label="word" type="password" required onValueChange={(value) => log.push(value)} />
      <Select name="city" label="city" options={cities} defaultValue="Lyon" />
      <Checkbox name="tick" label="tick" />
      <button formAction={action}>Send</button>
    </form>
  );
}

export function PlainHookForm() {
  const { control, handleSubmit } = useForm();
  return (
    <form onSubmit={handleSubmit(() => void log.push('sent'))}>
      <IntegerInput control={control} name="off" label="off" required disabled />
      <IntegerInput control={control} name="on" label="on" required />
      <button>Send</button>
    </form>
  );
}
