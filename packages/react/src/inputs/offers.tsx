import type { Choice, Type } from '@typedfield/core';
import { choiceOffers, partsOf } from '@typedfield/core/internal';
import { useEffect } from 'react';
import { issuesOf, textOf } from '../binding/content.ts';
import type { FieldChoice } from '../binding/field-types.ts';
import type { Binding } from '../binding/use-binding.ts';
import { useLatest } from '../binding/use-latest.ts';

const declaredChoices = (type: Type): readonly Choice[] | undefined =>
  (type.definition.options as { choices?: readonly Choice[] }).choices;

/** The `options` of an input whose form has its own type for the field. They take that type's labels if they have none. */
export function offersOf({ type: whole, options }: Binding<unknown>, ownType: Type): FieldChoice[] | undefined {
  const type = partsOf(whole).item ?? whole;
  const own = declaredChoices(ownType)?.map((choice) => {
    const known = choice.label === choice.name && declaredChoices(type)?.find(({ value }) => value === choice.value);
    return known || choice;
  });
  return own && choiceOffers(type, own, options);
}

interface OnlyOffersProps {
  readonly binding: Binding<unknown>;
  readonly ownType: Type;
  readonly offers: readonly FieldChoice[];
}

/** While it is mounted, a form whose type allows more is held to the offers. */
export function OnlyOffers({ binding: { type, options, restrict }, ownType, offers }: OnlyOffersProps): null {
  const check = useLatest((content: unknown) => {
    const isOffered = (one: unknown): boolean =>
      one === '' || offers.some(({ text }) => text === textOf(partsOf(type).item ?? type, one, options));
    // No choice is an object, so this gives the issue that lists them.
    return [content ?? []].flat().every(isOffered) ? [] : issuesOf(ownType, {}, options);
  });
  const texts = JSON.stringify(offers.map(({ text, label }) => [text, label]));
  useEffect(() => restrict?.((content) => check.current(content)), [restrict, texts, check]);
  return null;
}
