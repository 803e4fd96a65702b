import * as t from 'typedfield';
import { phone } from 'typedfield/phone';

const postcode = (mask: string) => t.object({ postcode: t.masked(mask, { case: 'upper' }).label('Postcode') });

/** Browser and server import this one definition. */
export const signUp = t.object({
  name: t.text().check(t.maxLength(60)).label('Name'),
  email: t.email().check(t.maxLength(254)).label('Email'),
  phone: phone().optional().label('Phone (optional)'),
  address: t.variant('country', { US: postcode('99999'), DE: postcode('99999'), NL: postcode('9999 LL') }).extend({
    country: t
      .choice(['US', 'DE', 'NL'], { labels: { US: 'United States', DE: 'Germany', NL: 'Netherlands' } })
      .default('US')
      .label('Country'),
  }),
  about: t.text({ multiline: true }).check(t.maxLength(160)).optional().label('About you (optional)'),
  password: t
    .password({ autoComplete: 'new-password' })
    .check(t.minLength(12), t.maxLength(200))
    .label('Password')
    .hint('At least 12 characters.'),
  terms: t.boolean().check(t.mustBeTrue()).label('I know that this is only a demo'),
});

export type SignUp = t.Infer<typeof signUp>;
