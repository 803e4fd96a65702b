import { type ReactElement, useState } from 'react';
import * as t from 'typedfield';
import { TypedField } from 'typedfield/react';
import type { OrderList } from '../../server/database/orders.ts';
import type { Order } from '../../server/forms.ts';
import type { Language } from '../../shared/languages.ts';
import { listQuery, type ListQuery } from '../../shared/list-query.ts';
import { amount } from '../../shared/total.ts';
import { Panel } from '../parts/panel.tsx';
import { getJson } from '../parts/use-json.ts';

/** A saved order that is open in the form. */
export interface Edited {
  readonly id: number;
  readonly fileName: string | null;
  readonly order: Partial<Order>;
}

interface Props {
  readonly list: OrderList;
  readonly query: ListQuery;
  readonly reference: t.Type<string>;
  readonly language: Language;
  readonly onQuery: (query: ListQuery) => void;
  readonly onEdit: (edited: Edited) => void;
}

const day = t.date();

export function SavedOrders({ list, query, reference, language, onQuery, onEdit }: Props): ReactElement {
  const { translate: say } = language;
  const { page, sort } = query;
  const [failed, setFailed] = useState(false);

  async function edit(id: number, fileName: string | null): Promise<void> {
    const order = await getJson<Partial<Order>>(`/api/orders/${id}`).catch(() => undefined);
    setFailed(!order);
    if (order) onEdit({ id, fileName, order });
  }

  return (
    <Panel
      heading={say('Saved orders')}
      extra={
        <TypedField
          of={listQuery.fields.sort}
          value={sort}
          onValueChange={(next) => onQuery({ page: 1, sort: next ?? sort })}
        />
      }
    >
      {failed && (
        <p className="notice failed" role="alert">
          {say('The server did not answer.')}
        </p>
      )}
      {list.orders.length === 0 && <p className="muted">{say('There are no orders here yet.')}</p>}
      <ul className="orders">
        {list.orders.map((order) => (
          <li key={order.id}>
            <code>{reference.format(order.reference)}</code>
            <span className="who">
              <bdi>{order.name}</bdi> <bdi className="muted">{order.company}</bdi>{' '}
              {order.fileName && <a href={`/api/orders/${order.id}/attachment`}>{order.fileName}</a>}
            </span>
            <time dateTime={order.earliest}>{day.format(order.earliest, language)}</time>
            <strong>{amount.format(order.total, language)}</strong>
            <button onClick={() => edit(order.id, order.fileName)}>
              {say('Edit')} <span className="offscreen">{reference.format(order.reference)}</span>
            </button>
          </li>
        ))}
      </ul>
      {(list.pages > 1 || page > 1) && (
        <div className="actions spread">
          <button disabled={page === 1} onClick={() => onQuery({ sort, page: Math.min(page - 1, list.pages) })}>
            {say('Previous')}
          </button>
          <span role="status">
            {say('Page')} {list.page} / {list.pages}
          </span>
          <button disabled={page >= list.pages} onClick={() => onQuery({ sort, page: page + 1 })}>
            {say('Next')}
          </button>
        </div>
      )}
    </Panel>
  );
}
