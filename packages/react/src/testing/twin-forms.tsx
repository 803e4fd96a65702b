import * as t from '@typedfield/core';
import { type ReactNode, StrictMode } from 'react';
import {
  type Control,
  type FieldValues,
  set,
  useController,
  useFieldArray,
  type UseFieldArrayReturn,
  useForm,
  type UseFormProps,
  type UseFormReturn,
} from 'react-hook-form';
import { render } from '@testing-library/react';
import { TypedField, TypedForm, useTypedForm } from '../index.ts';

// One form twice: typed, and in plain react-hook-form with rules and inputs that owe nothing to typedfield.

const count = t.int32().check(t.max(50));
const order = t.object({
  title: t.text().check(t.minLength(2)),
  count: count.optional(),
  rows: t.array(t.object({ count })),
});

/** What the plain form holds for text that is no number. */
class Unreadable {
  constructor(public text: string) {}
}

export const readCount = (text: string) => (text === '' ? null : /^\d+$/.test(text) ? +text : new Unreadable(text));

/** The codes of the issues, by name. */
export function plainVerdict({ title, count, rows = [] }: FieldValues) {
  const ofCount = (value: unknown) =>
    value instanceof Unreadable ? 'format' : typeof value === 'number' && value > 50 && 'max';
  const codes = [
    ['title', title == null ? 'required' : title.length < 2 && 'minLength'],
    ['count', ofCount(count)],
    ...rows.map((row: FieldValues, index: number) => [
      `rows.${index}.count`,
      row?.count == null ? 'required' : ofCount(row.count),
    ]),
  ];
  return new Map<string, string>(codes.filter((pair) => pair?.[1]) as [string, string][]);
}

function resolver(values: FieldValues) {
  const errors = {};
  const verdict = plainVerdict(values);
  for (const [name, type] of verdict) set(errors, name, { type, message: type });
  return verdict.size > 0 ? { values: {}, errors } : { values, errors: {} };
}

function PlainField({ control, name }: { control: Control; name: string }) {
  const { field, fieldState } = useController({ control, name });
  const read = name === 'title' ? (text: string) => text || null : readCount;
  return (
    <input
      {...field}
      aria-invalid={fieldState.error ? true : undefined}
      value={field.value?.text ?? field.value ?? ''}
      onChange={({ target }) => field.onChange(read(target.value))}
    />
  );
}

export interface Twin {
  form: UseFormReturn;
  rows: UseFieldArrayReturn;
  state: object;
  sent: unknown[];
  page: HTMLElement;
  give(values: FieldValues): void;
}

type Props = UseFormProps & { expose(parts: Partial<Twin>): void; onSubmit(value: unknown): void };

function useParts(form: UseFormReturn, expose: Props['expose'], field: (name: string) => ReactNode) {
  const rows = useFieldArray({ control: form.control, name: 'rows' });
  const { isDirty, dirtyFields, touchedFields, errors, isValid } = form.formState;
  const { isSubmitted, isSubmitting, isSubmitSuccessful, submitCount } = form.formState;
  const submit = { isSubmitted, isSubmitting, isSubmitSuccessful, submitCount };
  expose({ form, rows, state: { isDirty, dirtyFields, touchedFields, errors, isValid, ...submit } });
  return (
    <>
      {field('title')}
      {field('count')}
      {rows.fields.map(({ id }, index) => (
        <div key={id}>{field(`rows.${index}.count`)}</div>
      ))}
    </>
  );
}

function Plain({ expose, onSubmit, ...props }: Props) {
  const form = useForm({ ...props, resolver });
  const parts = useParts(form, expose, (name) => <PlainField control={form.control} name={name} />);
  return <form onSubmit={form.handleSubmit(onSubmit)}>{parts}</form>;
}

function Typed({ expose, onSubmit, ...props }: Props) {
  const form = useTypedForm(order, props as object);
  const parts = useParts(form as never, expose, (name) => <TypedField name={name} />);
  return (
    <TypedForm form={form} onSubmit={onSubmit}>
      {parts}
    </TypedForm>
  );
}

export function renderTwins(props: UseFormProps) {
  return [Typed, Plain].map((Form) => {
    const twin = { sent: [] as unknown[] } as Twin;
    const element = (values?: FieldValues) => (
      <Form
        {...structuredClone({ ...props, values })}
        shouldFocusError={false}
        expose={(parts) => Object.assign(twin, parts)}
        onSubmit={(value) => void twin.sent.push(value)}
      />
    );
    const { container, rerender } = render(element(), { wrapper: StrictMode });
    return Object.assign(twin, { page: container, give: (values: FieldValues) => rerender(element(values)) });
  }) as [typed: Twin, plain: Twin];
}
