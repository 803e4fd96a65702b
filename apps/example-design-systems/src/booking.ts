import * as t from 'typedfield';

const guest = t.object({ name: t.text(), email: t.email().optional() }).label('Guest');

const payment = t.variant('method', {
  invoice: t.object({ reference: t.masked('LL-9999', { case: 'upper' }) }).label('Invoice'),
  debit: t.object({ iban: t.iban().label('IBAN') }).label('Direct debit'),
});

/** The one definition that all three pages show. */
export const booking = t.object({
  seats: t.choice([5, 10, 20], { labels: { 5: 'Up to 5', 10: 'Up to 10', 20: 'Up to 20' } }),
  budget: t.money({ currency: 'EUR' }).check(t.min(100)).hint('At least €100.'),
  firstDay: t.date().check(t.min(t.today())),
  lastDay: t
    .date()
    .check(t.min(t.field('firstDay')))
    .optional()
    .hint('Leave it blank for a single day.'),
  hours: t.int32().check(t.between(2, 8)).default(4).label('Hours a day'),
  topics: t
    .array(t.choice(['forms', 'tests', 'types'], { labels: { forms: 'Forms', tests: 'Tests', types: 'Types' } }))
    .check(t.minItems(1)),
  guests: t.array(guest).check(t.maxItems(3)),
  payment,
  notes: t.text().check(t.maxLength(500)).optional(),
  agenda: t.file({ accept: ['.txt', '.pdf'] }).optional(),
  terms: t.boolean().check(t.mustBeTrue()).label('I accept the terms'),
});
