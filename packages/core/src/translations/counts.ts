import { fillIn, type Message } from '../messages/message.ts';
import { writeCount } from '../number/write-count.ts';

/** A wording for each plural category of a language. `0` is for a count of none, where that reads better apart. */
type Forms = Readonly<Partial<Record<Intl.LDMLPluralRule | 0, string>> & { other: string }>;

/** A message whose numbers are all counts. They are written in the locale, with its digits and group marks. */
export const withCounts =
  (template: string): Exclude<Message, string> =>
  (shown, params, locale) => {
    const written = { ...shown };
    for (const [name, count] of Object.entries(params)) {
      if (typeof count === 'number') written[name] = writeCount(count, locale);
    }
    return fillIn(template, written);
  };

/** Makes the messages of a language whose wording follows the count in the parameter `name`. */
export function pluralsOf(language: string): (name: string, forms: Forms) => Message {
  const rules = new Intl.PluralRules(language);
  return (name, forms) => (shown, params, locale) => {
    const count = Number(params[name]);
    const exact = count === 0 ? forms[0] : undefined;
    return withCounts(exact ?? forms[rules.select(count)] ?? forms.other)(shown, params, locale);
  };
}
