import { useState } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as t from 'typedfield';
import { phone } from 'typedfield/phone';
import {
  Checkbox,
  DateInput,
  DecimalInput,
  FileInput,
  IntegerInput,
  Select,
  TypedField,
  TypedForm,
  TypedProvider,
  useTypedForm,
  ValidationSummary,
} from 'typedfield/react';
import { Twin } from './apps/html-twins.tsx';
import * as apps from './apps/real-apps.tsx';

export const types = {
  amount: t.decimal({ scale: 2 }),
  decimal: t.decimal(),
  dollars: t.money({ currency: 'USD' }),
  canadian: t.money({ currency: 'CAD' }),
  euros: t.money({ currency: 'EUR' }),
  percent: t.percent(),
  int32: t.int32(),
  int64: t.int64(),
  upTo20: t.int32().check(t.max(20)),
  date: t.date(),
  phoneMask: t.masked('(999) 999-9999'),
  promptMask: t.masked('(999) 999-9999', { prompt: '_' }),
  tripleMask: t.masked('999-999-999'),
  expiryMask: t.masked('99/99'),
  uzbekMask: t.masked('+\\9\\98 99 999 99 99'),
  canadianMask: t.masked('L9L 9L9', { case: 'upper' }),
  japaneseMask: t.masked('999-9999'),
  dateMask: t.masked('99/99/9999', { of: t.date() }),
  time: t.time(),
  phone: phone({ country: 'US' }),
  version: t.text({ filter: { digits: true, valid: '.' } }),
  digits: t.text({ filter: { digits: true } }),
  short: t.text().check(t.maxLength(5)),
  numbers: t.list(t.int32()),
};

export interface FieldScene {
  type: keyof typeof types;
  locale?: string;
  value?: unknown;
  props?: object;
}

const spell = (value: unknown) => (value === null || value instanceof t.UnreadableText ? 'none' : String(value));

function Standalone({ type, locale, value, props, delay }: FieldScene & { delay?: number }) {
  const [current, setCurrent] = useState<unknown>(value ?? null);
  const [submits, setSubmits] = useState(0);
  const onValueChange = (next: unknown) => (delay ? setTimeout(() => setCurrent(next), delay) : setCurrent(next));
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSubmits(submits + 1);
      }}
    >
      <TypedField
        of={types[type] as t.Type}
        label="Field"
        locale={locale}
        value={current}
        onValueChange={onValueChange}
        {...props}
      />
      <Readouts value={current} submits={submits} />
    </form>
  );
}

function InForm({ type, locale, value, props }: FieldScene) {
  // Written inline, so that it is a new object whenever this renders.
  const form = useTypedForm(t.object({ field: types[type] as t.Type }), { locale, defaultValues: { field: value } });
  const current = useWatch({ control: form.control, name: 'field' });
  const [submits, setSubmits] = useState(0);
  return (
    <TypedForm form={form} onSubmit={() => setSubmits(submits + 1)}>
      <TypedField name="field" label="Field" {...props} />
      <Readouts value={current} submits={submits} />
    </TypedForm>
  );
}

function Readouts({ value, submits }: { value: unknown; submits: number }) {
  return (
    <>
      <button id="send">Send</button>
      <button id="reset" type="reset">
        Reset
      </button>
      <p id="value">{spell(value)}</p>
      <p id="sent">{submits}</p>
      <textarea id="clipboard" aria-label="Text to copy" />
    </>
  );
}

const everything = t.object({
  name: t.text().label('Name').hint('As on the invoice'),
  notes: t.text({ multiline: true }).optional().label('Notes'),
  price: t.money({ currency: 'EUR' }).label('Price'),
  day: t.date().label('Day'),
  reference: t.masked('LL-9999', { case: 'upper' }).label('Reference'),
  size: t.choice(['S', 'M']).label('Size'),
  kind: t.choice(['private', 'business']).label('Kind'),
  extras: t
    .array(t.choice(['wrap', 'card']))
    .check(t.minItems(1))
    .label('Extras'),
  terms: t.boolean().check(t.mustBeTrue()).label('Terms'),
  scan: t.file().label('Scan'),
});

function Everything({ locale, dir }: { locale?: string; dir?: string }) {
  const form = useTypedForm(everything, { locale });
  const [sent, setSent] = useState('');
  return (
    <TypedForm form={form} dir={dir} onSubmit={(value) => setSent(JSON.stringify(t.toJSON(everything, value)))}>
      <h1>Everything</h1>
      <ValidationSummary />
      {Object.keys(everything.fields).map((name) => (
        <TypedField
          key={name}
          name={name}
          as={name === 'kind' ? 'radio' : undefined}
          picker={name === 'day' || undefined}
        />
      ))}
      <button>Send</button>
      <p id="sent">{sent}</p>
    </TypedForm>
  );
}

function WithAction() {
  const [sent, setSent] = useState('');
  const action = async (data: FormData) =>
    setSent(JSON.stringify([...data].map(([name, value]) => [name, (value as File).name ?? value])));
  return (
    <TypedProvider locale="de-DE">
      <form action={action}>
        <DecimalInput name="amount" label="Amount" />
        <Select name="size" label="Size" options={['S', 'M']} />
        <Checkbox name="gift" label="Gift" />
        <FileInput name="scan" label="Scan" />
        <button>Send</button>
        <button type="reset">Reset</button>
        <p id="sent">{sent}</p>
      </form>
    </TypedProvider>
  );
}

function TwoLocales() {
  return (
    <form>
      <DecimalInput name="first" label="English" locale="en-US" />
      <DecimalInput name="second" label="German" locale="de-DE" />
    </form>
  );
}

function WithUrl() {
  const form = useTypedForm(t.object({ first: types.decimal, second: types.decimal }), {
    locale: 'de-DE',
    defaultValues: { first: '1.5' },
  });
  return (
    <TypedForm form={form} action="index.html">
      <TypedField name="second" label="Second step" />
    </TypedForm>
  );
}

function WithPicker() {
  const { control } = useForm({ defaultValues: { day: '2024-01-30', count: 1 } });
  return (
    <>
      <DateInput control={control} name="day" label="Day" locale="de-DE" picker />
      <IntegerInput control={control} name="count" label="Count" />
    </>
  );
}

export const scenes = { ...apps, Twin, Standalone, InForm, Everything, WithAction, TwoLocales, WithUrl, WithPicker };
