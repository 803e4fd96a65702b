'use client';

import type { Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { type ForwardedRef, forwardRef, memo, type ReactElement, type RefAttributes } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { Control } from '../binding/use-native-form.ts';
import { choiceControl } from '../controls/dropdown.tsx';
import { fileControl } from '../controls/file-box.tsx';
import { choicesControl, radioControl } from '../controls/option-group.tsx';
import type { BuiltInControl } from '../controls/parts.ts';
import { pickerControl } from '../controls/picker.tsx';
import { linesControl, textControl } from '../controls/text-box.tsx';
import { booleanControl } from '../controls/tick-box.tsx';
import { isOneControl } from '../form/field-names.ts';
import { BoundInput } from './bound-input.tsx';
import type { FieldComponent } from './components.ts';
import type { InputProps, NativeProps } from './input-props.ts';
import type { Props } from './merge-props.ts';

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

function controlOf(type: Type, { as, picker, component }: TypedFieldProps): BuiltInControl {
  const { entry, definition } = type.hasMembers ? (partsOf(type).item ?? type) : type;
  const { control } = entry;
  // A form holds a transformed group as one value, which a control of the app's can give.
  if (component && partsOf(type).base && !isOneControl(type)) return textControl;
  if (!isOneControl(type))
    throw new Error('TypedField shows one value, not a whole object or array. Give each member its own field.');
  if (control === 'file') return fileControl;
  if (type.hasMembers) return choicesControl;
  if (as === 'radio') return radioControl;
  if (control === 'select' || (control === 'checkbox' && definition.optional)) return choiceControl;
  if (control === 'checkbox') return booleanControl;
  if (as === 'textarea' || control === 'textarea') return linesControl;
  return picker ? pickerControl : textControl;
}

function Field({ of, as, component, ...props }: TypedFieldProps, ref: ForwardedRef<Control>): ReactElement {
  return (
    <BoundInput
      type={of}
      controlOf={(type) => controlOf(type, { as, picker: props.picker, component })}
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
