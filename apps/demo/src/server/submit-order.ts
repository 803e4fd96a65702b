import * as t from 'typedfield';
import { bind, type BindResult } from 'typedfield/server';
import type { Language } from '../shared/languages.ts';
import type { Database } from './database/open.ts';
import { isReferenceFree, type OrderEntity, type Receipt, type SavedOrder, saveOrder } from './database/orders.ts';
import { loadSettings } from './database/settings.ts';
import { orderForm, referenceTaken } from './forms.ts';
import { recordOf } from './order-record.ts';

/** Reads JSON or a form, and applies today's rules. A PATCH or a PUT comes with the order that it edits. */
export async function bindOrder(
  db: Database,
  request: Request,
  language: Language,
  edited?: OrderEntity,
): Promise<BindResult<SavedOrder>> {
  const form = orderForm(await loadSettings(db), edited);
  const referenceFree = (reference: string): Promise<boolean> => isReferenceFree(db, reference, edited?.id);
  const options = { ...language, checks: { referenceFree } };
  const record = edited && recordOf(form, edited);
  if (!record || request.method === 'PATCH') return bind(form, request, { ...options, base: record });

  // A PUT that has no payment or no file keeps what the order has.
  const base = { payment: record.payment, attachment: record.attachment };
  const result = await bind(form, request, { ...options, base });
  if (result.ok && !result.value.attachment && base.attachment)
    result.value.attachment = t.load(form, base).attachment as t.StoredFile;
  return result;
}

/** Saves an order that `bindOrder` has accepted. */
export async function storeOrder(
  db: Database,
  order: SavedOrder,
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
