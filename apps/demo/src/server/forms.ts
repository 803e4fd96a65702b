import * as t from 'typedfield';
import { applyTable } from 'typedfield/drizzle';
import { phone } from 'typedfield/phone';
import { orderKind, orderLines, orders, settings } from './database/tables.ts';

// Each rule is written here, once. applyTable adds what the columns know: lengths, precision and integer widths.

export const settingsForm = applyTable(
  t.object({
    phoneRequired: t.boolean().label('Every order needs a phone number'),
    maxQuantity: t.integer().check(t.min(1)).label('Largest quantity').hint('For each item of an order.'),
  }),
  settings,
);

export type Settings = t.Infer<typeof settingsForm>;

export const referenceTaken = 'Another order has this reference.';

const lineForm = ({ maxQuantity }: Settings) =>
  applyTable(
    t.object({
      product: t.text().label('Product'),
      quantity: t.integer().check(t.min(1), t.max(maxQuantity)).label('Quantity'),
      price: t.money({ currency: 'EUR' }).check(t.min('0.01')).label('Price'),
    }),
    orderLines,
  );

const ways = {
  invoice: t.object({}).label('Invoice'),
  card: t
    .object({
      number: t.cardNumber().label('Card number').hint('Never a real one. Try 4242 4242 4242 4242.'),
      until: t.yearMonth().check(t.min(t.today())).label('Valid until'),
    })
    .label('Card'),
  bank: t
    .object({ iban: t.iban().label('IBAN').hint('Never a real one. Try DE89 3704 0044 0532 0130 00.') })
    .label('Bank'),
};

/** An order that was paid by card can stay with that card, whose number the server no longer has. */
function paymentForm(savedDigits: string | null | undefined) {
  const withSaved = { ...ways, savedCard: t.object({}).label(`•••• ${savedDigits}`) };
  // The cast: one value type serves for new orders and saved ones.
  const cases = savedDigits ? withSaved : (ways as typeof withSaved);
  const labels = Object.fromEntries(Object.entries(cases).map(([name, { definition }]) => [name, definition.label]));
  const method = t.choice(Object.keys(cases), { labels }).default('invoice').label('Pay by');
  return t.variant('method', cases).extend({ method }).default({ method: 'invoice' });
}

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- The type is inferred from the fields.
export function orderForm(shop: Settings, saved?: { readonly cardLastDigits: string | null }) {
  const isBusiness = t.field('kind').is('business');
  const fields = t.object({
    kind: t
      .choice(orderKind.enumValues, { labels: { private: 'Private', business: 'Business' } })
      .default('private')
      .label('Kind of order'),
    name: t.text().label('Name'),
    company: t
      .text()
      .optional()
      .check(t.when(isBusiness, t.required()))
      .label('Company')
      .hint('Needed for a business order.'),
    email: t.email().label('Email'),
    emailAgain: t
      .email()
      .check(t.equals(t.field('email')))
      .label('Repeat email'),
    phone: shop.phoneRequired ? phone().label('Phone') : phone().optional().label('Phone (optional)'),
    lines: t.array(lineForm(shop)).check(t.minItems(1), t.maxItems(20)).label('Items'),
    earliest: t.date().label('Earliest delivery'),
    latest: t
      .date()
      .optional()
      .check(t.min(t.field('earliest')))
      .label('Latest delivery (optional)'),
    reference: t
      .masked('LL-9999', { case: 'upper' })
      .check(t.serverCheck('referenceFree', { message: referenceTaken }))
      .label('Reference')
      .hint('Like AB-1234. The server checks that it is new.'),
    voucher: t
      .text({ case: 'upper', filter: { upper: true, digits: true } })
      .optional()
      .label('Voucher code (optional)')
      .hint('Only A to Z and digits.'),
    payment: paymentForm(saved?.cardLastDigits),
    attachment: t
      .file({ accept: ['.pdf', '.png', '.jpg', '.txt'], maxSize: 1_000_000 })
      .optional()
      .label('Attachment (optional)')
      .hint('PDF, PNG, JPG or TXT, up to 1 MB.'),
  });
  return applyTable(fields, orders);
}

export type OrderForm = ReturnType<typeof orderForm>;
export type Order = t.Infer<OrderForm>;
