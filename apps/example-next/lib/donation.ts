import * as t from 'typedfield';

// A type holds functions, so it cannot be a prop of a client component. Both sides import it instead.
// What only the server knows reaches the rules as `context`, which is plain data.
export const donation = t.object({
  amount: t
    .money({ currency: 'EUR' })
    .check(t.min(1), t.max(t.context('stillNeeded')))
    .label('Amount'),
  email: t.email().label('Email'),
  voucher: t.text({ case: 'upper' }).optional().label('Voucher').hint('A sponsor doubles your gift. Try DOUBLE.'),
  topics: t
    .array(t.choice(['trees', 'ponds'], { labels: { trees: 'Trees', ponds: 'Ponds' } }))
    .default(['trees'])
    .label('Send me news about'),
  consent: t.boolean().check(t.mustBeTrue()).label('You may store my address'),
});
