'use client';

import {
  email,
  type Filter,
  list,
  masked,
  type MaskedOptions,
  type MaskSource,
  text,
  type TextOptions,
  type Type,
  url,
  type UrlOptions,
} from '@typedfield/core';
import type { ReactElement, RefAttributes, TextareaHTMLAttributes } from 'react';
import type { FieldValues } from 'react-hook-form';
import { linesControl, textControl } from '../controls/text-box.tsx';
import { createInput, type LengthProps } from './create-input.tsx';
import type { InputComponent, InputProps, NativeProps, RuleProps } from './input-props.ts';

type TextProps = Omit<TextOptions, 'multiline'> & LengthProps;

const textOptions = ['trim', 'verbatim', 'case', 'filter'];

/** One line of text. A password is not trimmed. */
export const TextInput: InputComponent<string, TextProps> = /* @__PURE__ */ createInput(
  'TextInput',
  textControl,
  textOptions,
  (options: TextOptions, { type }) => text(type === 'password' ? { trim: false, ...options } : options),
);

/** Several lines of text. */
export const TextArea: InputComponent<
  string,
  TextProps,
  HTMLTextAreaElement,
  TextareaHTMLAttributes<HTMLTextAreaElement>
> = /* @__PURE__ */ createInput('TextArea', linesControl, textOptions, text);

/**
 * Text that takes only some characters.
 *
 * @example <FilteredInput filter={{ upper: true, digits: true }} case="upper" />
 */
export const FilteredInput: InputComponent<string, TextProps & { readonly filter: Filter }> =
  /* @__PURE__ */ createInput('FilteredInput', textControl, textOptions, text);

/** An email address. */
export const EmailInput: InputComponent<string, LengthProps> = /* @__PURE__ */ createInput(
  'EmailInput',
  textControl,
  [],
  email,
);

/** An absolute URL. */
export const UrlInput: InputComponent<string, UrlOptions & LengthProps> = /* @__PURE__ */ createInput(
  'UrlInput',
  textControl,
  ['schemes'],
  url,
);

/**
 * Several values in one box. They are texts unless `of` names their type.
 *
 * @example <ListInput of={email()} />
 */
export const ListInput: <Item = string, Values extends FieldValues = FieldValues, Context = unknown, Output = Values>(
  props: { readonly of?: Type<Item> } & InputProps<NoInfer<Item>[], Values, Context, Output> &
    RuleProps<NoInfer<Item>[]> &
    NativeProps &
    RefAttributes<HTMLInputElement>,
) => ReactElement = /* @__PURE__ */ createInput('ListInput', textControl, ['of'], ({ of }: { of?: Type }) =>
  list(of ?? text()),
);

type MaskProps<Value> = MaskedOptions<Value> & { readonly mask: MaskSource };

/**
 * Text of a fixed shape.
 *
 * @example <MaskedInput mask="(999) 999-9999" />
 */
export const MaskedInput: <
  Value = string,
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
>(
  props: MaskProps<Value> &
    InputProps<NoInfer<Value>, Values, Context, Output> &
    RuleProps<NoInfer<Value>> &
    NativeProps &
    RefAttributes<HTMLInputElement>,
) => ReactElement = /* @__PURE__ */ createInput(
  'MaskedInput',
  textControl,
  ['mask', 'of', 'prompt', 'direction', 'case', 'filtered', 'slots'],
  ({ mask, ...options }: MaskProps<unknown>) => masked(mask, options),
);
