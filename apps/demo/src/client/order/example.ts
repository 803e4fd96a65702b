import type { Order } from '../../server/forms.ts';

const inDays = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

export const exampleOrder = (): Order => ({
  kind: 'business',
  name: 'Purchasing desk',
  company: 'Example Ltd',
  email: 'orders@example.org',
  emailAgain: 'orders@example.org',
  phone: '+14155550132',
  lines: [
    { product: 'Standing desk', quantity: 2, price: '1234.50' },
    { product: 'Cable clip', quantity: 3, price: '0.10' },
  ],
  earliest: inDays(7),
  latest: inDays(14),
  reference: `AB${1000 + Math.floor(Math.random() * 9000)}`,
  voucher: 'SPRING10',
  payment: { method: 'bank', iban: 'DE89370400440532013000' },
  attachment: null,
});
