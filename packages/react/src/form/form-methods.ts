import type { Issue } from '@typedfield/core';
import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { typeAt } from './field-names.ts';
import type { FormStore } from './form-store.ts';
import { completed } from './form-values.ts';
import { type OnSubmit, showIssues, submit } from './submit.ts';

export interface FormMethods extends Pick<UseFormReturn, 'reset' | 'trigger' | 'register'> {
  handleSubmit(onValid: OnSubmit<never>, onInvalid?: OnSubmit<never>): (event?: BaseSyntheticEvent) => Promise<void>;
  setIssues(issues: readonly Issue[]): void;
}

/** The methods in which a typed form differs from react-hook-form's. */
export function formMethods(store: FormStore, focuses: boolean): FormMethods {
  let shown: readonly Issue[] | undefined;
  return {
    handleSubmit: (onValid, onInvalid) => (event) => submit(store, onValid, onInvalid, event, focuses),
    setIssues(issues) {
      // An effect may hand over the same list again at each render.
      if (issues !== shown) showIssues(store, (shown = issues));
    },
    reset(given, keep) {
      const next: unknown = typeof given === 'function' ? given(store.form.getValues()) : given;
      store.form.reset(next ? (completed(store.type, next) as FieldValues) : undefined, keep);
    },
    async trigger(names, options) {
      await store.settle();
      return store.form.trigger(names, options);
    },
    register(name, options) {
      // Its text would be taken for a value, in which German `1.200` is a little more than one.
      if (typeAt(store.type, name)?.entry.number && !options?.setValueAs && !options?.valueAsNumber) {
        throw new TypeError(`register() cannot read the number "${name}". Use TypedField or useTypedController.`);
      }
      return store.form.register(name, options);
    },
  };
}
