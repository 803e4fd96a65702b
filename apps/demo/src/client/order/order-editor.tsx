import { type BaseSyntheticEvent, type ReactElement, useEffect, useMemo, useState } from 'react';
import type * as t from 'typedfield';
import { TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
import { readProblem } from 'typedfield/server';
import type { Order } from '../../server/forms.ts';
import type { Language } from '../../shared/languages.ts';
import { Code } from '../parts/code.tsx';
import { literal } from '../parts/literal.ts';
import { LiveValue } from '../parts/live-value.tsx';
import { Panel } from '../parts/panel.tsx';
import { exampleOrder } from './example.ts';
import { OrderFields } from './order-fields.tsx';
import { referenceCheck, type Reply, sendOrder, wireForm } from './requests.ts';
import type { Edited } from './saved-orders.tsx';

interface Props {
  readonly type: t.Type<Order>;
  readonly language: Language;
  readonly browserChecks: boolean;
  readonly edited: Edited | undefined;
  readonly onClose: () => void;
  readonly onSaved: () => void;
}

const blankOrder = { lines: [{ quantity: 1 }] };

export function OrderEditor({ type, language, browserChecks, edited, onClose, onSaved }: Props): ReactElement {
  const { translate: say } = language;
  const id = edited?.id;
  const [reply, setReply] = useState<Reply>();
  const [isSaved, setSaved] = useState(false);
  const checks = useMemo(() => ({ referenceFree: referenceCheck(id) }), [id]);
  // The cast: with the checks off, no value is taken from the form; its texts are sent as they are.
  const formType = useMemo(() => (browserChecks ? type : (type.skipRules() as t.Type<Order>)), [type, browserChecks]);
  const form = useTypedForm(formType, { values: edited?.order ?? blankOrder, checks });

  // The list's Edit buttons are far below the form.
  const { setFocus } = form;
  useEffect(() => edited && setFocus('name'), [edited, setFocus]);

  /** The issues that it returns are shown at their fields. */
  async function send(body: string | FormData): Promise<t.Issue[]> {
    setReply(undefined);
    const answer = await sendOrder(body, language, id);
    setReply(answer);
    if (!answer.ok) return readProblem(type, answer.body, language);
    form.reset(blankOrder);
    setSaved(true);
    onClose();
    onSaved();
    return [];
  }
  const sendValue = (order: Order) => send(wireForm(type, order));
  const sendTexts = (_: unknown, event?: BaseSyntheticEvent) => send(new FormData(event?.target));

  return (
    <div className="split" onFocus={() => setSaved(false)} onChange={() => setSaved(false)}>
      <Panel
        heading={edited ? `${say('Edit order')} ${edited.id}` : say('New order')}
        extra={!edited && <button onClick={() => form.reset(exampleOrder())}>{say('Fill in an example')}</button>}
      >
        <TypedForm
          form={form}
          onSubmit={browserChecks ? sendValue : sendTexts}
          onInvalidSubmit={browserChecks ? undefined : sendTexts}
        >
          <OrderFields language={language} keptFile={edited?.fileName} />
          <ValidationSummary mode="form" />
          <div className="actions">
            <button className="primary">{say(edited ? 'Save the changes' : 'Place the order')}</button>
            {edited && (
              <button type="button" onClick={onClose}>
                {say('Cancel')}
              </button>
            )}
            <span className="success" role="status">
              {isSaved && say('The order is saved.')}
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
