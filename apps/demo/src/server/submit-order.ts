import * as t from 'typedfield';
import { bind, type BindResult } from 'typedfield/server';
import type { Language } from '../shared/languages.ts';
import type { Database } from './database/open.ts';
import { isReferenceFree, type Receipt, saveOrder } from './database/orders.ts';
import { loadSettings } from './database/settings.ts';
import { type Order, orderForm, referenceTaken } from './forms.ts';

/** Reads JSON or a form, and applies today's rules. `id` is the order that is being edited. */
export async function bindOrder(
  db: Database,
  request: Request,
  language: Language,
  id?: number,
): Promise<BindResult<Order>> {
  const referenceFree = (reference: string): Promise<boolean> => isReferenceFree(db, reference, id);
  return bind(orderForm(await loadSettings(db)), request, { ...language, checks: { referenceFree } });
}

/** Saves an order that `bindOrder` has accepted. */
export async function storeOrder(
  db: Database,
  order: Order,
  language: Language,
  id?: number,
): Promise<t.Result<Receipt>> {
  try {
    return { ok: true, value: await saveOrder(db, order, id) };
  } catch (error) {
    // Two requests can pass the check at the same moment. The table's unique index then stops the second.
    if (await isReferenceFree(db, order.reference, id)) throw error;
    const details = { path: 'reference', code: 'serverCheck', params: { name: 'referenceFree' } };
    return { ok: false, issues: [t.issue(language.translate(referenceTaken), details)] };
  }
}
