import type { Choice, Type } from '@typedfield/core';
import { Failure, translated } from '@typedfield/core/internal';
import { useEffect } from 'react';
import { issuesOf, textOf } from '../binding/held.ts';
import { uiText } from '../binding/ui-text.ts';
import { useLatest } from '../binding/use-latest.ts';
import type { ViewProps } from './bound-input.tsx';

export interface Offer {
  /** What the control sends, which the type reads back. */
  readonly text: string;
  readonly label: string;
}

const choicesOf = (type: Type | undefined): readonly Choice[] | undefined =>
  (type?.definition.options as { choices?: readonly Choice[] } | undefined)?.choices;

/**
 * What a control offers for a value of `type`: its own `options` if it has any, and else the type's choices.
 * A form whose type allows more is held to them, except while there are none, as when they load.
 */
export function useOffers({ binding: { options, restrict }, ownType }: ViewProps, type: Type): Offer[] {
  const given = ownType?.();
  const own = choicesOf(given);
  const known = choicesOf(type);
  const listed = (own ?? known)?.map(({ value, name, label }) => {
    const fallback = label === name && own ? known?.find((choice) => choice.value === value)?.label : undefined;
    return { value, label: translated(fallback ?? label, options) };
  }) ?? [
    { value: true, label: uiText('yes', 'Yes', options) },
    { value: false, label: uiText('no', 'No', options) },
  ];
  const offers = listed.map(({ value, label }) => {
    const read = type.read(value, 'json', options);
    return { label, text: read instanceof Failure ? `${value}` : type.format(read, options) };
  });

  const check = useLatest((held: unknown) => {
    const isOffered = (one: unknown): boolean => offers.some(({ text }) => text === textOf(type, one, options));
    // No choice is an object, so this gives the issue that lists them.
    return !given || [held ?? []].flat().every((one) => one === '' || isOffered(one))
      ? []
      : issuesOf(given, {}, options);
  });
  const texts = own?.length ? JSON.stringify(offers) : undefined;
  useEffect(() => (texts ? restrict?.((held) => check.current(held)) : undefined), [restrict, texts, check]);
  return offers;
}
