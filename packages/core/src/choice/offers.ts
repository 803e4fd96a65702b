import { translated } from '../messages/message.ts';
import type { Offer } from '../type/entry.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';

/** Wire values as a control offers them for `type`, which may be a transform of the type that listed them. */
export const asOffers = (type: Type, listed: readonly Omit<Offer, 'text'>[], options: Options): Offer[] =>
  listed.map(({ value, label }) => {
    const read = type.read(value, 'json', options);
    return read instanceof Failure
      ? { value, label, text: `${value}` }
      : { value: read, label, text: type.format(read, options) };
  });

/** The same for choices, whose labels are translated. */
export const choiceOffers = (type: Type, choices: readonly Omit<Offer, 'text'>[], options: Options): Offer[] =>
  asOffers(
    type,
    choices.map(({ value, label }) => ({ value, label: translated(label, options) })),
    options,
  );
