'use client';

import type { Type } from '@typedfield/core';
import type { ReactElement, RefAttributes } from 'react';
import type { Control } from '../binding/use-native-form.ts';
import { TypedField, type TypedFieldProps } from '../inputs/typed-field.tsx';
import type { FieldsByName } from './field-paths.ts';

/** The props of `TypedField` that a form's definition leaves open. */
export type FieldSettings<Value = unknown> = Omit<TypedFieldProps<Value>, 'name' | 'control' | 'of' | 'value'>;

/** `TypedField` for the fields of one definition. */
export type CheckedField<Fields> = <Name extends keyof Fields>(
  props: { readonly name: Name } & FieldSettings<Fields[NoInfer<Name>]> & RefAttributes<Control>,
) => ReactElement;

/**
 * `TypedField`, with its `name` checked against a definition, and with that name's value in its other props.
 *
 * @example
 * const Field = fieldOf(order);
 * <Field name="quantity" onValueChange={(quantity) => quantity?.toFixed()} />;
 */
export const fieldOf: <Value>(type: Type<Value>) => CheckedField<FieldsByName<Value>> = () =>
  // The cast: only the types differ.
  TypedField as never;
