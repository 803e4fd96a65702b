import { type ReactElement, useMemo, useState } from 'react';
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { phone } from 'typedfield/phone';
import { TypedFields, TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
import { Code } from '../parts/code.tsx';
import { Panel } from '../parts/panel.tsx';
import { MissingFields } from './missing-fields.tsx';

export function SchemaForm({
  document,
  pointer,
}: {
  readonly document: unknown;
  readonly pointer: string;
}): ReactElement {
  const { type, skipped } = useMemo(() => fromJSONSchema(document, { pointer, types: { phone } }), [document, pointer]);
  const form = useTypedForm(type);
  const [json, setJson] = useState<string>();

  return (
    <>
      <Panel heading="Form">
        <TypedForm
          form={form}
          onSubmit={(value) => setJson(JSON.stringify(t.toJSON(type, value), null, 2))}
          onChange={() => setJson(undefined)}
        >
          <ValidationSummary />
          <div className="fields">
            <TypedFields />
          </div>
          <MissingFields type={type} />
          <button className="primary">Check, and show the JSON</button>
        </TypedForm>
        <div role="status">{json && <Code>{json}</Code>}</div>
      </Panel>
      <Panel heading="Skipped rules" extra={<span className="badge plain">{skipped.length}</span>}>
        <p className="muted">
          {skipped.length > 0 ? 'Only your server checks these.' : 'The form checks every rule of this schema.'}
        </p>
        <ul className="skipped">
          {skipped.map(({ path, rule, reason }, index) => (
            <li key={index}>
              <code>{rule}</code> on {path.length > 0 ? <code>{path.join('.')}</code> : 'the form'}: {reason}
            </li>
          ))}
        </ul>
      </Panel>
    </>
  );
}
