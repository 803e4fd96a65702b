'use client';

import { tagOf } from '@typedfield/core/internal';
import {
  type BaseSyntheticEvent,
  type FormEvent,
  type FormHTMLAttributes,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { type FieldErrors, type FieldValues, FormProvider, useFormContext, type UseFormReturn } from 'react-hook-form';
import { isInAnotherForm, submitterOf } from './form-elements.ts';
import { storeOf } from './form-link.ts';
import { resetWithElement } from './reset.ts';
import type { OnSubmit } from './submit.ts';
import { useStored } from './use-form-store.ts';
import { useHtmlSubmit } from './use-html-submit.ts';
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

/** Newer releases of `FormProvider` hand on only the methods that they know. */
function WithSetIssues({
  setIssues,
  children,
}: Pick<UseTypedFormReturn<unknown>, 'setIssues'> & { children: ReactNode }): ReactNode {
  Object.assign(useFormContext(), { setIssues });
  return children;
}

function Form<Value>(
  { form, onSubmit, onInvalidSubmit, onReset, children, ...props }: TypedFormProps<Value>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactElement {
  const store = storeOf(form.control);
  if (!store) throw new TypeError('Give TypedForm the result of useTypedForm. With useForm, use a plain <form>.');
  const locale = useStored(form.control, ({ config }) => tagOf(config.options.locale));
  const html = useHtmlSubmit(store, props.action, onInvalidSubmit);

  function goesByHtml(button: HTMLButtonElement | null): boolean {
    if (button?.hasAttribute('formaction') || button?.getAttribute('formmethod') === 'dialog') return true;
    const hasTarget = (props.action ?? props.method ?? button?.getAttribute('formmethod') ?? undefined) !== undefined;
    // `onSubmit` takes only checked values.
    return hasTarget && (!onSubmit || !!button?.formNoValidate);
  }

  /** React lets the events of a form in a portal bubble up to the form around it. */
  const own =
    (handle: (event: FormEvent<HTMLFormElement>) => unknown) =>
    (event: FormEvent<HTMLFormElement>): void => {
      if (event.target !== event.currentTarget) return;
      if (isInAnotherForm(event)) event.stopPropagation();
      handle(event);
    };

  return (
    // The cast: FormProvider only hands the methods on.
    <FormProvider {...(form as unknown as UseFormReturn)}>
      <WithSetIssues setIssues={form.setIssues}>
        <form
          noValidate
          {...(props as FormHTMLAttributes<HTMLFormElement>)}
          action={html.action as FormHTMLAttributes<HTMLFormElement>['action']}
          ref={ref}
          onSubmit={own((event) =>
            goesByHtml(submitterOf(event))
              ? html.onSubmit(event)
              : form.handleSubmit(onSubmit ?? (() => undefined), onInvalidSubmit)(event),
          )}
          onReset={own((event) => {
            onReset?.(event);
            if (!event.defaultPrevented) resetWithElement(store);
          })}
        >
          <input type="hidden" name="_locale" value={locale} />
          {children}
        </form>
      </WithSetIssues>
    </FormProvider>
  );
}

/**
 * The `<form>` of a `useTypedForm`. Once all is valid it calls `onSubmit`; without one, it is submitted as any form is,
 * to its `action` or to that of its button.
 */
export const TypedForm = /* @__PURE__ */ forwardRef(Form) as <Value, Values extends FieldValues>(
  props: TypedFormProps<Value, Values> & RefAttributes<HTMLFormElement>,
) => ReactElement;
