import { type ReactElement, useMemo, useState } from 'react';
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { phone } from 'typedfield/phone';
import { TypedProvider } from 'typedfield/react';
import type { OrderList } from '../../server/database/orders.ts';
import type { Order } from '../../server/forms.ts';
import type { OrderRecord } from '../../server/order-record.ts';
import { languageOf, languages } from '../../shared/languages.ts';
import { Layout } from '../../shared/layout.tsx';
import { listQuery } from '../../shared/list-query.ts';
import { pages } from '../../shared/pages.ts';
import { LoadFailure } from '../parts/load-failure.tsx';
import { Segments } from '../parts/segments.tsx';
import { useJson } from '../parts/use-json.ts';
import { useParameter } from '../parts/use-parameter.ts';
import { OrderEditor } from './order-editor.tsx';
import type { Reply } from './requests.ts';
import { SavedOrders } from './saved-orders.tsx';

const languageOptions = Object.values(languages).map(({ code, name }) => ({ value: code, name }));

export default function OrderPage(): ReactElement {
  const [code, setCode] = useParameter('lang', t.text(), navigator.language.slice(0, 2));
  const [page, setPage] = useParameter('page', listQuery.fields.page, 1);
  const [sort, setSort] = useParameter('sort', listQuery.fields.sort, 'newest');
  const [browserChecks, setBrowserChecks] = useState(true);
  const [editedId, setEditedId] = useParameter('edit', t.int32().optional(), null);
  const [reply, setReply] = useState<Reply>();
  const language = languageOf(code);

  // Only the TypeScript type is imported from the server's code. The rules arrive here, at run time.
  const schema = useJson<object>('/api/orders/schema');
  const editedUrl = editedId ? `/api/orders/${editedId}` : undefined;
  const record = useJson<OrderRecord>(editedUrl);
  const recordSchema = useJson<object>(editedUrl && `${editedUrl}/schema`);
  const isEditing = recordSchema.url === `${record.url}/schema`;
  const rules = isEditing ? recordSchema.data : schema.data;
  const type = useMemo(() => rules && fromJSONSchema<Order>(rules, { types: { phone } }).type, [rules]);
  const list = useJson<OrderList>(`/api/orders?page=${page}&sort=${sort}`);

  function showReply(answer: Reply | undefined): void {
    setReply(answer);
    if (!answer?.ok) return;
    setEditedId(null);
    list.reload();
  }

  return (
    <Layout page={pages.order} language={language}>
      <div className="toolbar">
        <Segments
          label={language.translate('Language')}
          options={languageOptions}
          value={language.code}
          onChange={setCode}
        />
        <label className="switch">
          <input
            type="checkbox"
            role="switch"
            checked={browserChecks}
            onChange={({ target }) => setBrowserChecks(target.checked)}
          />
          {language.translate('Check in the browser')}
        </label>
      </div>
      <LoadFailure of={[schema, list, record, recordSchema]} language={language} />
      {type && (
        <TypedProvider {...language}>
          <OrderEditor
            type={type}
            language={language}
            browserChecks={browserChecks}
            record={isEditing ? record.data : undefined}
            reply={reply}
            onReply={showReply}
            onCancel={() => (setReply(undefined), setEditedId(null))}
          />
          {list.data && (
            <SavedOrders
              list={list.data}
              reference={type.fields.reference}
              language={language}
              query={{ page, sort }}
              onQuery={(query) => {
                setPage(query.page);
                setSort(query.sort);
              }}
              onEdit={setEditedId}
            />
          )}
        </TypedProvider>
      )}
    </Layout>
  );
}
