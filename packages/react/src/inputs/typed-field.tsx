'use client';

import type { Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { type ForwardedRef, forwardRef, memo, type ReactElement, type RefAttributes } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { Control } from '../binding/use-native-form.ts';
import { isOneControl } from '../form/field-names.ts';
import { BoundInput, type BuiltInControl } from './bound-input.tsx';
import { booleanControl, choiceControl, choicesControl, radioControl } from './choice-views.tsx';
import type { FieldComponent } from './components.ts';
import { fileControl } from './file-view.tsx';
import type { InputProps, NativeProps } from './input-props.ts';
import type { Props } from './merge-props.ts';
import { linesControl, textControl } from './text-views.tsx';

export interface TypedFieldProps<
  Value = unknown,
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
>
  extends InputProps<NoInfer<Exclude<Value, null>>, Values, Context, Output>, NativeProps {
  /** The field's type. Not needed in a typed form, which knows it by the name. */
  readonly of?: Type<Value> | undefined;
  /** Another control than the type's usual one. */
  readonly as?: 'textarea' | 'radio' | undefined;
  /** A control of your own, for this field alone. */
  readonly component?: FieldComponent<NonNullable<Value>> | undefined;
  /** Adds a button for the browser's own picker to a date, a time or a date-time. */
  readonly picker?: boolean | undefined;
  readonly rows?: number | undefined;
}

function controlOf(type: Type, as: TypedFieldProps['as']): BuiltInControl {
  const { entry, definition } = type.hasMembers ? (partsOf(type).item ?? type) : type;
  const { control } = entry;
  if (!isOneControl(type))
    throw new Error(`TypedField shows one value, not a whole ${type.definition.kind}. Give each member its own field.`);
  if (control === 'file') return fileControl;
  if (type.hasMembers) return choicesControl;
  if (as === 'radio') return radioControl;
  if (control === 'select' || (control === 'checkbox' && definition.optional)) return choiceControl;
  if (control === 'checkbox') return booleanControl;
  return as === 'textarea' || control === 'textarea' ? linesControl : textControl;
}

function Field({ of, as, component, ...props }: TypedFieldProps, ref: ForwardedRef<Control>): ReactElement {
  return (
    <BoundInput
      type={of}
      controlOf={(type) => controlOf(type, as)}
      component={component}
      framed
      props={props as Props}
      elementRef={ref}
    />
  );
}

/**
 * The right control for a type, with its label, hint and message.
 *
 * @example <TypedField name="email" label="Email" />
 */
export const TypedField = /* @__PURE__ */ memo(/* @__PURE__ */ forwardRef(Field)) as <
  Value = unknown,
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
>(
  props: TypedFieldProps<Value, Values, Context, Output> & RefAttributes<Control>,
) => ReactElement;
