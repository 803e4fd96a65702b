import { type ReactElement, useMemo, useState } from 'react';
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { phone } from 'typedfield/phone';
import { TypedProvider } from 'typedfield/react';
import type { OrderList } from '../../server/database/orders.ts';
import type { Order } from '../../server/forms.ts';
import { languageOf, languages } from '../../shared/languages.ts';
import { Layout } from '../../shared/layout.tsx';
import { listQuery } from '../../shared/list-query.ts';
import { pages } from '../../shared/pages.ts';
import { LoadFailure } from '../parts/load-failure.tsx';
import { Segments } from '../parts/segments.tsx';
import { useJson } from '../parts/use-json.ts';
import { useParameter } from '../parts/use-parameter.ts';
import { OrderEditor } from './order-editor.tsx';
import { type Edited, SavedOrders } from './saved-orders.tsx';

const languageOptions = Object.values(languages).map(({ code, name }) => ({ value: code, name }));

export default function OrderPage(): ReactElement {
  const [code, setCode] = useParameter('lang', t.text(), navigator.language.slice(0, 2));
  const [page, setPage] = useParameter('page', listQuery.fields.page, 1);
  const [sort, setSort] = useParameter('sort', listQuery.fields.sort, 'newest');
  const [browserChecks, setBrowserChecks] = useState(true);
  const [edited, setEdited] = useState<Edited>();
  const language = languageOf(code);

  // Only the TypeScript type is imported from the server's code. The rules arrive here, at run time.
  const schema = useJson<object>('/api/orders/schema');
  const type = useMemo(
    () => schema.data && fromJSONSchema<Order>(schema.data, { types: { phone } }).type,
    [schema.data],
  );
  const list = useJson<OrderList>(`/api/orders?page=${page}&sort=${sort}`);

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
      <LoadFailure of={[schema, list]} language={language} />
      {type && (
        <TypedProvider {...language}>
          <OrderEditor
            type={type}
            language={language}
            browserChecks={browserChecks}
            edited={edited}
            onClose={() => setEdited(undefined)}
            onSaved={list.reload}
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
              onEdit={setEdited}
            />
          )}
        </TypedProvider>
      )}
    </Layout>
  );
}
