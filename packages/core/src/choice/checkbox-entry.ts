import { renderMessage } from '../messages/message.ts';
import type { KindEntry } from '../type/entry.ts';
import { Failure } from '../type/failure.ts';
import { partsOf } from '../type/parts.ts';
import { asOffers } from './offers.ts';

export const checkboxEntry: KindEntry = {
  control: 'checkbox',
  offers(type, options) {
    const word = (reason: string, english: string): string =>
      renderMessage(new Failure('ui', english, { reason }), {}, options);
    const yes = { value: true, label: word('yes', 'Yes') };
    const no = { value: false, label: word('no', 'No') };
    return asOffers(type, [yes, no], options);
  },
  // A box that may stay unticked is not required, though its type wants true or false.
  isRequired(type) {
    const { rules } = (partsOf(type).base ?? type).definition;
    return type.definition.optional ? undefined : rules.some(({ code }) => code === 'mustBeTrue');
  },
};
