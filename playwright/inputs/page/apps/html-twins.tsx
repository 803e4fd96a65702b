import { type ComponentProps, type ReactNode, useEffect, useOptimistic } from 'react';
import { createPortal, useFormStatus } from 'react-dom';
import * as t from 'typedfield';
import { TypedField, TypedForm, useTypedForm } from 'typedfield/react';
import { entriesOf, log, request } from './log.ts';

// One form twice: typed, and as plain HTML with React.

export interface TwinProps {
  kind: 'typed' | 'plain' | 'checked';
  form?: Record<string, string>;
  button?: Record<string, string | boolean>;
  /** Something around the form that may stop its events. */
  stops?: 'submit' | 'reset';
  inDialog?: boolean;
  /** The kind of a form that has this one in a portal. */
  around?: 'typed' | 'plain';
}

type FormProps = Omit<ComponentProps<'form'>, 'onSubmit'> & { kind: string; name: string; onSend?(): void };

const note = t.object({ title: t.text() });
const checkedNote = t.object({ title: t.text().check(t.serverCheck('free')) });
const checks = { free: () => new Promise<boolean>((resolve) => setTimeout(resolve, 30, true)) };

function Typed({ kind, name, onSend, children, ...props }: FormProps) {
  const form = useTypedForm(kind === 'checked' ? checkedNote : note, { defaultValues: { title: 'First' }, checks });
  return (
    <TypedForm form={form} onSubmit={onSend} {...(props as object)}>
      <TypedField name="title" label={name} />
      <fieldset disabled={form.formState.isSubmitting && !!props.method}>{children}</fieldset>
    </TypedForm>
  );
}

function Form({ kind, name, onSend, children, ...props }: FormProps) {
  if (kind !== 'plain') return <Typed {...{ kind, name, onSend, children, ...props }} />;
  return (
    <form {...props} onSubmit={onSend && ((event) => (event.preventDefault(), onSend()))}>
      <input name="title" aria-label={name} defaultValue="First" required />
      {children}
    </form>
  );
}

function Status() {
  const { pending, data } = useFormStatus();
  return <output>{pending ? `sending ${data.get('title')}` : 'idle'}</output>;
}

export function Twin({ kind, form = {}, button = {}, stops, inDialog, around }: TwinProps) {
  const [hope, setHope] = useOptimistic('');
  const actionOf = (given: unknown) =>
    typeof given === 'string' && !given.startsWith('http')
      ? async (data: FormData) => {
          setHope(`hopes for ${given}`);
          await request(given, entriesOf(data));
        }
      : (given as string | undefined);
  useEffect(() => document.querySelector('dialog')?.showModal(), []);
  const outside = button.form !== undefined;
  const send = (
    <button {...button} formAction={actionOf(button.formAction)}>
      Send
    </button>
  );

  let page: ReactNode = (
    <Form
      {...form}
      id="note"
      kind={kind}
      name="Title"
      action={actionOf(form.action)}
      onReset={(event) => stops === 'reset' && event.preventDefault()}
    >
      <input name="extra" aria-label="Extra" defaultValue="x" />
      {!outside && send}
      <button type="reset">Reset</button>
      <Status />
    </Form>
  );
  if (inDialog) page = <dialog>{page}</dialog>;
  if (around) {
    page = (
      <Form kind={around} name="Behind" onSend={() => void log.push('the form behind')}>
        {createPortal(page, document.body)}
      </Form>
    );
  }
  return (
    <div
      onSubmitCapture={(event) => stops === 'submit' && event.preventDefault()}
      onSubmit={() => kind !== 'checked' && !around && log.push('bubbled')}
    >
      {page}
      {outside && send}
      <p>{hope}</p>
    </div>
  );
}
