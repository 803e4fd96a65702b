import type { Rule } from '@typedfield/core';
import type { InputHTMLAttributes, ReactElement, ReactNode, RefAttributes } from 'react';
import type { Control, FieldValues } from 'react-hook-form';
import type { FieldOptions } from '../binding/field-types.ts';
import type { NameFor } from '../form/form-values.ts';

/** What every input takes, besides its type's options and the native props of its element. */
export interface InputProps<
  Value,
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> extends FieldOptions<Value> {
  /** Makes the input controlled, and keeps it out of any react-hook-form form around it. */
  readonly value?: Value | null | undefined;
  readonly defaultValue?: Value | null | undefined;
  /** Text to start from as it is, such as what a form without scripts posted. */
  readonly defaultText?: string | undefined;
  /** With `control`, or inside `TypedForm` or `FormProvider`, the name binds the input to the form. */
  readonly name?: NameFor<Values, Value> | undefined;
  readonly control?: Control<Values, Context, Output> | undefined;
  readonly shouldUnregister?: boolean | undefined;
  /** With a label, the input also renders its hint and message. Without one it is the bare element. */
  readonly label?: ReactNode;
  readonly hint?: ReactNode;
}

/** For inputs that make their own type. In a typed form, the form's type for the name is used instead. */
export interface RuleProps<Value> {
  /** Inputs are optional unless this is set. */
  readonly required?: boolean | undefined;
  readonly rules?: readonly Rule<Value>[] | undefined;
}

export type NativeProps<Attributes = InputHTMLAttributes<HTMLInputElement>, Taken = object> = Omit<
  Attributes,
  | keyof InputProps<unknown>
  | keyof Taken
  | 'children'
  | 'checked'
  | 'defaultChecked'
  | 'min'
  | 'max'
  | 'minLength'
  | 'maxLength'
>;

export type InputComponent<
  Value,
  Own,
  Element = HTMLInputElement,
  Attributes = InputHTMLAttributes<HTMLInputElement>,
> = <Values extends FieldValues = FieldValues, Context = unknown, Output = Values>(
  props: InputProps<Value, Values, Context, Output> &
    RuleProps<Value> &
    Own &
    NativeProps<Attributes, Own> &
    RefAttributes<Element>,
) => ReactElement;
