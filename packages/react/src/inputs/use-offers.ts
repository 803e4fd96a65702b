import { partsOf } from '@typedfield/core/internal';
import { useEffect } from 'react';
import type { FieldChoice } from '../binding/field-types.ts';
import { issuesOf, textOf } from '../binding/content.ts';
import { useLatest } from '../binding/use-latest.ts';
import { choicesOf, declaredChoices } from '../binding/value-props.ts';
import type { ViewProps } from './bound-input.tsx';

/**
 * What a control offers: its own `options` if it has any, and else the type's choices.
 * A form whose type allows more is held to them, except while there are none, as when they load.
 */
export function useOffers({ binding, ownType }: ViewProps): readonly FieldChoice[] {
  const { field, options, restrict } = binding;
  const type = partsOf(binding.type).item ?? binding.type;
  const given = ownType?.();
  const own = declaredChoices(given)?.map((choice) => {
    const known = choice.label === choice.name && declaredChoices(type)?.find(({ value }) => value === choice.value);
    return known || choice;
  });
  const offers = own ? choicesOf(type, options, own) : field.choices;

  const check = useLatest((content: unknown) => {
    const isOffered = (one: unknown): boolean => offers.some(({ text }) => text === textOf(type, one, options));
    // No choice is an object, so this gives the issue that lists them.
    return !given || [content ?? []].flat().every((one) => one === '' || isOffered(one))
      ? []
      : issuesOf(given, {}, options);
  });
  const texts = own?.length ? JSON.stringify(offers.map(({ text, label }) => [text, label])) : undefined;
  useEffect(() => (texts ? restrict?.((content) => check.current(content)) : undefined), [restrict, texts, check]);
  return offers;
}
