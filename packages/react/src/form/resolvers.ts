import type { Options, Type } from '@typedfield/core';
import { type FieldErrors, type FieldValues, get, type Resolver } from 'react-hook-form';
import { forPeople } from '../binding/content.ts';
import { byName, setAt, toFieldError, toFieldErrors } from './field-errors.ts';
import type { FormValues } from './form-values.ts';
import { isUntouched, judgedValues } from './judged-values.ts';
import { disabledTexts, withoutUnreadable } from './unreadable-values.ts';

interface ResolverCall {
  readonly names?: readonly string[];
  readonly fields: object;
}

interface RegisteredField {
  readonly mount?: boolean;
  readonly disabled?: boolean;
  readonly validate?: { typedfield?(value: unknown): string | undefined };
}

/** A resolver switches off the rules of single fields. This applies those that typed inputs were given as props. */
function addOwnErrors(errors: FieldErrors, values: FieldValues, { names = [], fields }: ResolverCall): void {
  for (const name of names) {
    const field = get(fields, name) as RegisteredField | undefined;
    const message: unknown =
      field?.mount && !field.disabled && !get(errors, name) && field.validate?.typedfield?.(get(values, name));
    if (typeof message === 'string') setAt(errors, name, { type: 'typedfield', message });
  }
}

const verdict = (values: unknown, errors: FieldErrors): never =>
  // The cast: each caller's signature says what the values are.
  (Object.keys(errors).length > 0 ? { values: {}, errors } : { values, errors }) as never;

/**
 * A type as the resolver of a plain `useForm`. The form's `context` serves `context()` rules.
 *
 * @example useForm({ resolver: typedResolver(order, { locale: 'de-DE' }) })
 */
export function typedResolver<Value extends FieldValues>(
  type: Type<Value>,
  options: Options = {},
): Resolver<FormValues<Value> & FieldValues, object, Value> {
  return (values, context, call) => {
    const result = type.validate(judgedValues(values), { context, ...options, isUntouched });
    const errors = result.ok ? {} : toFieldErrors(type, byName(type, forPeople(result.issues, options)), values);
    addOwnErrors(errors, values, call);
    return verdict(result.ok && result.value, errors);
  };
}

/**
 * Wraps another resolver, so that unreadable text blocks the submit with its own message.
 *
 * @example useForm({ resolver: guardResolver(zodResolver(schema)) })
 */
export function guardResolver<Values extends FieldValues, Context, Output>(
  resolver: Resolver<Values, Context, Output>,
): Resolver<Values, Context, Output> {
  return async (values, context, call) => {
    const unreadable = new Map<string, ReturnType<typeof toFieldError>>();
    const readable = withoutUnreadable(values, (text, name) => {
      if (!disabledTexts.has(text)) unreadable.set(name, toFieldError([text.issue]));
      return true;
    });
    const result = await resolver(readable as Values, context, call);
    const errors: FieldErrors = { ...result.errors };
    for (const [name, error] of unreadable) setAt(errors, name, error);
    addOwnErrors(errors, values, call);
    return verdict(result.values, errors);
  };
}
