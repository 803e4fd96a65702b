import { type ReactElement, useMemo, useState } from 'react';
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { TypedField, TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
import { readProblem } from 'typedfield/server';
import type { Settings } from '../../server/forms.ts';
import { Layout } from '../../shared/layout.tsx';
import { pages } from '../../shared/pages.ts';
import { Code } from '../parts/code.tsx';
import { literal } from '../parts/literal.ts';
import { LoadFailure } from '../parts/load-failure.tsx';
import { Panel } from '../parts/panel.tsx';
import { useJson } from '../parts/use-json.ts';

interface Props {
  readonly schema: object;
  readonly settings: Settings;
  readonly onSaved: () => void;
}

function SettingsForm({ schema, settings, onSaved }: Props): ReactElement {
  const { type } = useMemo(() => fromJSONSchema<Settings>(schema), [schema]);
  const form = useTypedForm(type, { defaultValues: settings });
  const [isSaved, setSaved] = useState(false);

  async function save(value: Settings): Promise<t.Issue[]> {
    const response = await fetch('/api/settings', {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(t.toJSON(type, value)),
    });
    if (!response.ok) return readProblem(type, await response.json().catch(() => null));
    setSaved(true);
    onSaved();
    return [];
  }

  return (
    <TypedForm form={form} onSubmit={save} onChange={() => setSaved(false)}>
      <TypedField name="phoneRequired" />
      <TypedField name="maxQuantity" />
      <ValidationSummary mode="form" />
      <div className="actions">
        <button className="primary">Save</button>
        <span className="success" role="status">
          {isSaved && (
            <>
              Saved. <a href={pages.order.path}>Try the order form.</a>
            </>
          )}
        </span>
      </div>
    </TypedForm>
  );
}

/** The part of the order's schema that the settings decide. */
interface OrderSchema {
  readonly required: string[];
  readonly properties: { lines: { items: { properties: { quantity: object } } } };
}

function Excerpt({ schema: { required, properties } }: { readonly schema: OrderSchema }): ReactElement {
  const { quantity } = properties.lines.items.properties;
  return <Code>{literal({ required, quantity })}</Code>;
}

export default function SettingsPage(): ReactElement {
  const schema = useJson<object>('/api/settings/schema');
  const settings = useJson<Settings>('/api/settings');
  const orderSchema = useJson<OrderSchema>('/api/orders/schema');

  return (
    <Layout page={pages.settings}>
      <LoadFailure of={[schema, settings, orderSchema]} />
      <div className="split even">
        <Panel heading="Shop settings">
          {schema.data && settings.data && (
            <SettingsForm schema={schema.data} settings={settings.data} onSaved={orderSchema.reload} />
          )}
        </Panel>
        <Panel heading="From the published rules" extra={<a href="/api/orders/schema">See the whole schema</a>}>
          {orderSchema.data && <Excerpt schema={orderSchema.data} />}
        </Panel>
      </div>
    </Layout>
  );
}
