'use client';

import { tagOf } from '@typedfield/core/internal';
import {
  type BaseSyntheticEvent,
  type FormHTMLAttributes,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { type FieldErrors, type FieldValues, FormProvider, type UseFormReturn } from 'react-hook-form';
import type { OnSubmit } from './submit.ts';
import { useAction } from './use-action.ts';
import { useStored } from './use-typed-controller.ts';
import type { UseTypedFormReturn } from './use-typed-form.ts';

export interface TypedFormProps<Value, Values extends FieldValues = FieldValues> extends Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'onSubmit' | 'action'
> {
  /** A URL, or a React action. Issues that an action returns are shown. */
  readonly action?: string | ((data: FormData) => unknown) | undefined;
  readonly form: UseTypedFormReturn<Value, Values>;
  /** Gets the checked value. Return the server's issues to have them shown. */
  readonly onSubmit?: OnSubmit<Value> | undefined;
  /** Called instead of `onSubmit` when the form has issues. It too may return issues to be shown. */
  readonly onInvalidSubmit?: ((errors: FieldErrors<Values>, event?: BaseSyntheticEvent) => unknown) | undefined;
}

function Form<Value>(
  { form, onSubmit, onInvalidSubmit, onReset, children, ...props }: TypedFormProps<Value>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactElement {
  const store = useStored(form.control, (own) => own);
  const locale = useStored(form.control, (own) => tagOf(own.options.locale)) ?? '';
  const act = useAction(props.action);
  const send: OnSubmit<Value> = onSubmit ?? ((value, event) => store && act(store.type, value, locale, event));

  return (
    // The cast: FormProvider only hands the methods on.
    <FormProvider {...(form as unknown as UseFormReturn)}>
      <form
        noValidate
        {...(props as FormHTMLAttributes<HTMLFormElement>)}
        ref={ref}
        onSubmit={form.handleSubmit(send, onInvalidSubmit)}
        onReset={(event) => {
          onReset?.(event);
          if (event.defaultPrevented) return;
          event.preventDefault();
          form.reset();
        }}
      >
        <input type="hidden" name="_locale" value={locale} />
        {children}
      </form>
    </FormProvider>
  );
}

/**
 * The `<form>` of a `useTypedForm`. Once all is valid it calls `onSubmit`; without one, it hands the value as form data to
 * `action`, which may be a React action or a URL.
 */
export const TypedForm = /* @__PURE__ */ forwardRef(Form) as <Value, Values extends FieldValues>(
  props: TypedFormProps<Value, Values> & RefAttributes<HTMLFormElement>,
) => ReactElement;
