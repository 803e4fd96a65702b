import * as t from '@typedfield/core';

/** The form that version-1.json was exported from. Neither may change while version 1 is read. */
export const everyFeature = t
  .object({
    kind: t.choice(['private', 'business'], { labels: { private: 'For myself' } }).default('private'),
    company: t
      .text({ case: 'upper', filter: { letters: true, valid: ' ' } })
      .optional({ omitBlank: true })
      .label('Company')
      .hint('As registered.')
      .check(
        t.when(t.field('kind').is('business'), t.required({ message: 'Name your company.' })),
        t.maxLength(5, { units: 'utf16' }),
      ),
    email: t.email().messages({ required: 'We need an address.' }).check(t.serverCheck('emailFree')),
    emailAgain: t.email().check(t.equals(t.field('email'))),
    born: t.masked('99/99/9999', { of: t.date() }).check(t.max(t.today({ years: -18 }))),
    card: t.masked('9{4} 9{4} 9{4} 9{4}').check(t.creditCard()).skipRules(t.context('invoice').is(true)),
    tags: t.list(t.text().check(t.pattern(/^[a-z]+$/i, { whole: true }))).check(t.unique(), t.maxItems(3)),
    lines: t
      .array(
        t.object({
          quantity: t.int32().check(t.between(1, t.context('most')), t.multipleOf(2)),
          price: t
            .money({ currency: 'EUR' })
            .check(t.unless(t.field('../kind').isOneOf(['business']), t.greaterThan('0'))),
        }),
      )
      .check(t.minItems(1)),
    terms: t.boolean().check(t.mustBeTrue()),
  })
  .check(
    t.ensure(t.or(t.field('company').isPresent(), t.not(t.and(t.field('lines.*.quantity').passes(t.min(10))))), {
      path: 'company',
      message: 'Large orders need a company.',
    }),
  );
