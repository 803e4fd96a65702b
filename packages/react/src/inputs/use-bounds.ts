'use client';

import type { Options, Type } from '@typedfield/core';
import {
  chosenCase,
  Failure,
  fixedBounds,
  isReference,
  memberType,
  partsOf,
  pathTo,
  type Place,
  toJSON,
} from '@typedfield/core/internal';
import { storeOf } from '../form/form-link.ts';
import type { FormStore } from '../form/form-store.ts';
import { useControl } from '../form/use-form-store.ts';
import type { ComponentField } from './components.ts';
import { useFormPart } from '../form/use-form-part.ts';

/** Each is `undefined` if no rule sets it. */
export interface Bounds<Value> {
  readonly min: Value | undefined;
  readonly max: Value | undefined;
  /** That of `multipleOf`. */
  readonly step: number | undefined;
}

/** Where a name stands among a form's values, for the rules that refer to other fields. */
function placeOf(store: FormStore, name: string): Place | undefined {
  return name.split('.').reduce<Place | undefined>(
    (parent, key) => {
      const type = parent && memberType(chosenCase(parent.type, parent.value), key);
      return type && { type, parent, key, value: (parent.value as Record<string, unknown> | null)?.[key] ?? null };
    },
    { type: store.config.type, value: store.verdict.value },
  );
}

/** The names of the fields that a type's bounds refer to. */
const namesReferredTo = ({ definition }: Type, place: Place, options: Options): string[] =>
  definition.rules
    .flatMap(({ params }) => [params.min, params.max].filter(isReference))
    .filter(({ source }) => source === 'field')
    .flatMap((reference) => reference.resolve(place, { options, issues: [] }))
    .map((target) => pathTo(target).join('.'));

/**
 * The range that a field's rules allow, for a slider or a calendar. It follows `today()`, the context and other fields.
 *
 * @example const { min, max } = useBounds(field);
 */
export function useBounds<Value>(field: ComponentField<Value>): Bounds<Value> {
  const { type, options } = field;
  const { name } = field.inputProps;
  const control = useControl(undefined);
  const store = storeOf(control);
  const { base = type } = partsOf(type);
  const place = (): Place => (store && name && placeOf(store, name)) || { type: base, value: null };
  const watched = namesReferredTo(base, place(), options);

  function useEnd(end: 'min' | 'max'): Value | undefined {
    const literal = useFormPart(control, watched, () => fixedBounds(base, options, place())[end]);
    const ofBase = base.readInput(literal, 'valueOrJson', options);
    if (ofBase === null || ofBase instanceof Failure) return undefined;
    const value = type.read(toJSON(base, ofBase), 'json', options);
    // The cast: the type has read this value.
    return value instanceof Failure ? undefined : (value as Value);
  }
  const step = base.definition.rules.find(({ code }) => code === 'multipleOf')?.params.step;
  return { min: useEnd('min'), max: useEnd('max'), step: step === undefined ? undefined : Number(step) };
}
