import * as t from 'typedfield';
import type { OrderEntity } from './database/orders.ts';
import type { OrderForm } from './forms.ts';

/** An order as the API gives it out, and as a patch is laid over it. */
export interface OrderRecord {
  readonly id: number;
  readonly payment: object;
  readonly attachment: { readonly name: string } | null;
}

/** No rule runs, so an order that breaks today's settings can still be opened. */
export function recordOf(form: OrderForm, entity: OrderEntity): OrderRecord {
  const { id, email, paymentMethod: method, iban, fileName } = entity;
  const model = t.mapByName(form.omit('payment', 'attachment'), { ...entity, emailAgain: email });
  return {
    id,
    ...(model.ok ? model.value : model.partial),
    payment: { invoice: { method }, bank: { method, iban }, card: { method: 'savedCard' } }[method],
    attachment: fileName === null ? null : { name: fileName },
  };
}
