import type { Type } from '@typedfield/core';
import { typeAtPath } from '@typedfield/core/internal';
import { useMemo, useSyncExternalStore } from 'react';
import { type Control, useFormContext } from 'react-hook-form';
import { subscribeToNothing } from '../binding/use-on-page.ts';
import { typeAt } from './field-names.ts';
import type { FormConfig } from './form-config.ts';
import { storeOf } from './form-link.ts';
import type { FormStore } from './form-store.ts';
import { propsOf, valuesOf } from './hook-form.ts';

/** A part of a typed form's configuration, or `undefined` in any other form. */
export function useStored<Part>(control: object | undefined, select: (store: FormStore) => Part): Part | undefined {
  const store = storeOf(control);
  const snapshot = (): Part | undefined => store && select(store);
  return useSyncExternalStore(store?.subscribe ?? subscribeToNothing, snapshot, snapshot);
}

/** The given `control`, or that of the form around. */
export function useControl(given: object | undefined): Control | undefined {
  const form = useFormContext() as ReturnType<typeof useFormContext> | null;
  // The cast: inside, forms are untyped.
  return (given ?? form?.control) as Control | undefined;
}

/**
 * A typed form's type for a name, or `null` while it belongs to a case that is not chosen. The caller renders again
 * whenever that or the form's configuration changes.
 */
export function useFormType(control: Control | undefined, name: string): Type | null | undefined {
  const store = storeOf(control);
  const version = useStored(control, (own) => own.version);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for what the store holds
  return useMemo(() => store && typeIn(store, name), [store, name, version]);
}

function typeIn({ config, form: { control } }: FormStore, name: string): Type | null | undefined {
  const type = typeAtPath(config.type, name.split('.'), valuesOf(control));
  if (type || typeAt(config.type, name)) return type ?? null;
  // A field that comes in the same render as the type that names it cannot wait for the commit.
  return typeAt((propsOf(control).context as FormConfig).type, name, valuesOf(control));
}
