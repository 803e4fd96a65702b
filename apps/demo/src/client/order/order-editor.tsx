import { type BaseSyntheticEvent, type ReactElement, useMemo } from 'react';
import * as t from 'typedfield';
import { TypedForm, useDraft, useTypedForm, useUnsavedWarning, ValidationSummary } from 'typedfield/react';
import { readProblem } from 'typedfield/server';
import type { Order } from '../../server/forms.ts';
import type { OrderRecord } from '../../server/order-record.ts';
import type { Language } from '../../shared/languages.ts';
import { Code } from '../parts/code.tsx';
import { literal } from '../parts/literal.ts';
import { LiveValue } from '../parts/live-value.tsx';
import { Panel } from '../parts/panel.tsx';
import { exampleOrder } from './example.ts';
import { OrderFields } from './order-fields.tsx';
import { referenceCheck, type Reply, sendOrder, wireForm } from './requests.ts';

interface Props {
  readonly type: t.Type<Order>;
  readonly language: Language;
  readonly browserChecks: boolean;
  /** The saved order that is being edited. */
  readonly record: OrderRecord | undefined;
  /** The server's last reply, which the page shows beside the form. */
  readonly reply: Reply | undefined;
  readonly onReply: (reply: Reply | undefined) => void;
  readonly onCancel: () => void;
}

const blankOrder = { lines: [{ quantity: 1 }] };

export function OrderEditor({ type, language, browserChecks, record, reply, onReply, onCancel }: Props): ReactElement {
  const { translate: say } = language;
  const id = record?.id;
  const checks = useMemo(() => ({ referenceFree: referenceCheck(id) }), [id]);
  // The cast: with the checks off, no value is taken from the form; its texts are sent as they are.
  const formType = useMemo(() => (browserChecks ? type : (type.skipRules() as t.Type<Order>)), [type, browserChecks]);
  const values = useMemo(() => (record ? t.load(type, record) : blankOrder), [type, record]);
  const form = useTypedForm(formType, { values, checks });
  const draft = useDraft(form, id ? `order-${id}` : 'order');
  useUnsavedWarning(form, !!record);

  /** The issues that it returns are shown at their fields. */
  async function send(body: string | FormData): Promise<t.Issue[]> {
    onReply(undefined);
    const answer = await sendOrder(body, language, id);
    if (answer.ok) form.reset();
    onReply(answer);
    return answer.ok ? [] : readProblem(type, answer.body, language);
  }
  const sendValue = (order: Order) => send(wireForm(type, order, record));
  const sendTexts = (_: unknown, event?: BaseSyntheticEvent) => send(new FormData(event?.target));
  const fillIn = () => form.reset(exampleOrder(), { keepDefaultValues: true });
  const { isDirty } = form.formState;

  return (
    <div className="split">
      <Panel
        heading={id ? `${say('Edit order')} ${id}` : say('New order')}
        extra={!id && <button onClick={fillIn}>{say('Fill in an example')}</button>}
      >
        <TypedForm
          form={form}
          onSubmit={browserChecks ? sendValue : sendTexts}
          onInvalidSubmit={browserChecks ? undefined : sendTexts}
        >
          {draft.isRestored && (
            <p className="notice">
              {say('Your draft is back, without any card number or file.')}{' '}
              <button type="reset">{say('Discard it')}</button>
            </p>
          )}
          <OrderFields language={language} editedId={id} />
          <ValidationSummary mode="form" />
          <div className="actions">
            <button className="primary">{say(id ? 'Save the changes' : 'Place the order')}</button>
            {id && (
              <button type="button" onClick={() => (draft.clear(), onCancel())}>
                {say('Cancel')}
              </button>
            )}
            <span className="success" role="status">
              {reply?.ok && !id && !isDirty && say('The order is saved.')}
            </span>
          </div>
        </TypedForm>
      </Panel>
      <div className="beside">
        <Panel heading={say('Typed value')}>
          <LiveValue control={form.control} />
        </Panel>
        <Panel
          heading={say('Server’s reply')}
          extra={reply && <span className={reply.ok ? 'badge' : 'badge failed'}>{reply.status}</span>}
        >
          {reply ? <Code>{literal(reply.body)}</Code> : <p className="muted">{say('Nothing has been sent yet.')}</p>}
        </Panel>
      </div>
    </div>
  );
}
