import * as t from 'typedfield';
import type { Order } from '../../server/forms.ts';
import type { Language } from '../../shared/languages.ts';
import { getJson } from '../parts/use-json.ts';

export interface Reply {
  readonly ok: boolean;
  readonly status: number;
  readonly body: unknown;
}

/** The wire form, or of a saved order only what has changed. JSON cannot carry a new file, so then it is form data. */
export function wireForm(type: t.Type<Order>, order: Order, base?: object): string | FormData {
  if (order.attachment instanceof File) return t.toFormData(type, order);
  return JSON.stringify(base ? t.toPatch(type, order, { base }) : t.toJSON(type, order));
}

export async function sendOrder(body: string | FormData, language: Language, id?: number): Promise<Reply> {
  const response = await fetch(id ? `/api/orders/${id}` : '/api/orders', {
    method: id ? 'PATCH' : 'POST',
    headers: {
      'accept-language': language.code,
      ...(typeof body === 'string' && { 'content-type': id ? 'application/merge-patch+json' : 'application/json' }),
    },
    body,
  });
  return { ok: response.ok, status: response.status, body: await response.json().catch(() => null) };
}

/** The browser's side of `serverCheck('referenceFree')`. The form debounces it and aborts what is outdated. */
export const referenceCheck =
  (id = 0): t.Check =>
  (reference: string, { signal }) =>
    getJson(`/api/reference-free?${new URLSearchParams({ reference, except: `${id}` })}`, signal);
