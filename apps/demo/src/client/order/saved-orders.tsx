import type { ReactElement } from 'react';
import * as t from 'typedfield';
import { TypedField } from 'typedfield/react';
import type { OrderList } from '../../server/database/orders.ts';
import type { Language } from '../../shared/languages.ts';
import { listQuery, type ListQuery } from '../../shared/list-query.ts';
import { amount } from '../../shared/total.ts';
import { Panel } from '../parts/panel.tsx';

interface Props {
  readonly list: OrderList;
  readonly query: ListQuery;
  readonly reference: t.Type<string>;
  readonly language: Language;
  readonly onQuery: (query: ListQuery) => void;
  readonly onEdit: (id: number) => void;
}

const day = t.date();

export function SavedOrders({ list, query, reference, language, onQuery, onEdit }: Props): ReactElement {
  const { translate: say } = language;
  const { page, sort } = query;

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
            <button onClick={() => onEdit(order.id)}>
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
