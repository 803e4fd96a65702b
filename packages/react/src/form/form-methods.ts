import type { Issue } from '@typedfield/core';
import { numberLayoutOf } from '@typedfield/core/internal';
import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { typeAt } from './field-names.ts';
import type { FormStore } from './form-store.ts';
import { completed } from './form-values.ts';
import { resetByCode } from './reset.ts';
import { showIssues } from './server-issues.ts';
import { begin, finish, type Handlers, type OnSubmit } from './submit.ts';

export interface FormMethods extends Pick<UseFormReturn, 'reset' | 'trigger' | 'register'> {
  handleSubmit(onValid: OnSubmit<never>, onInvalid?: OnSubmit<never>): (event?: BaseSyntheticEvent) => Promise<void>;
  setIssues(issues: readonly Issue[]): void;
}

/** The methods in which a typed form differs from react-hook-form's. */
export function formMethods(store: FormStore, onRedirect: Handlers['onRedirect']): FormMethods {
  const { form } = store;
  let shown: readonly Issue[] | undefined;
  return {
    handleSubmit: (onValid, onInvalid) => async (event) => {
      // React lets the submit of a form in a portal bubble up to the form around it.
      if (event?.type === 'submit' && event.currentTarget?.tagName === 'FORM' && event.target !== event.currentTarget)
        return;
      event?.preventDefault?.();
      const submission = begin(store, event);
      if (submission) await finish(store, submission, { onValid, onInvalid, onRedirect }, event);
    },
    setIssues(issues) {
      // An effect may hand over the same list again at each render.
      if (issues !== shown) showIssues(store, (shown = issues));
    },
    reset(given, keep) {
      const next: unknown = typeof given === 'function' ? given(form.getValues()) : given;
      resetByCode(store, next ? (completed(store.config.type, next) as FieldValues) : undefined, keep);
    },
    async trigger(names, options) {
      store.refresh({ anew: true });
      if (store.isPending) await store.settle();
      return form.trigger(names, options);
    },
    register(name, options) {
      // Its text would be taken for a value, in which German `1.200` is a little more than one.
      if (
        numberLayoutOf(typeAt(store.config.type, name)?.entry ?? {}, {}) &&
        !options?.setValueAs &&
        !options?.valueAsNumber
      ) {
        throw new TypeError(`register() cannot read the number "${name}". Use TypedField or useTypedController.`);
      }
      return form.register(name, options);
    },
  };
}
