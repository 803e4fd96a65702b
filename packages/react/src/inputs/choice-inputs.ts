'use client';

import { boolean, choice, type ChoiceOptions, file, type FileOptions, mustBeTrue, type Type } from '@typedfield/core';
import type { FieldsetHTMLAttributes, ReactElement, RefAttributes, SelectHTMLAttributes } from 'react';
import type { FieldValues } from 'react-hook-form';
import { choiceControl } from '../controls/dropdown.tsx';
import { fileControl } from '../controls/file-box.tsx';
import { radioControl } from '../controls/option-group.tsx';
import { booleanControl } from '../controls/tick-box.tsx';
import { createInput } from './create-input.tsx';
import type { InputComponent, InputProps, NativeProps, RuleProps } from './input-props.ts';

interface ChoiceProps<Value extends string | number> extends ChoiceOptions<NoInfer<Value>> {
  /** An array of values, or an enum. */
  readonly options: readonly Value[] | Readonly<Record<string, Value>>;
}

type ChoiceComponent<Element, Attributes> = <
  const Value extends string | number,
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
>(
  props: ChoiceProps<Value> &
    InputProps<NoInfer<Value>, Values, Context, Output> &
    RuleProps<NoInfer<Value>> &
    NativeProps<Attributes> &
    RefAttributes<Element>,
) => ReactElement;

function makeChoice({ options, labels }: ChoiceProps<string | number>): Type {
  if (Object.keys(options).length > 0) return choice(options, { labels });
  // While the options load, the control keeps whatever value it has.
  const none = choice(['none']).with({ options: { choices: [] } });
  const keep = (value: unknown): unknown => value;
  return Object.assign(none, { codec: { ...none.codec, parse: keep, accept: keep, format: String } });
}

/** One of several values, in a `<select>`. `placeholder` is the text of the empty option. */
export const Select: ChoiceComponent<
  HTMLSelectElement,
  SelectHTMLAttributes<HTMLSelectElement> & { placeholder?: string }
> = /* @__PURE__ */ createInput('Select', choiceControl, ['options', 'labels'], makeChoice);

/** One of several values, as radio buttons. Native props go to the `<fieldset>`, and the ref to the first button. */
export const RadioGroup: ChoiceComponent<
  HTMLInputElement,
  FieldsetHTMLAttributes<HTMLFieldSetElement>
> = /* @__PURE__ */ createInput('RadioGroup', radioControl, ['options', 'labels'], makeChoice);

/** True or false. With `required` it has to be ticked. */
export const Checkbox: InputComponent<boolean, object> = /* @__PURE__ */ createInput(
  'Checkbox',
  booleanControl,
  [],
  (_, { required }) =>
    boolean()
      .default(false)
      .check(...(required ? [mustBeTrue()] : [])),
);

/** One file. For several, use `TypedField` with `array(file())`. */
export const FileInput: InputComponent<File, FileOptions> = /* @__PURE__ */ createInput(
  'FileInput',
  fileControl,
  ['accept', 'maxSize'],
  file,
);
