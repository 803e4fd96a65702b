'use client';

import {
  decimal,
  type DecimalOptions,
  float64,
  type FloatOptions,
  integer,
  money,
  type MoneyOptions,
  type NumberOptions,
  percent,
  type PercentOptions,
} from '@typedfield/core';
import { textControl } from '../controls/text-box.tsx';
import { type BoundProps, createInput } from './create-input.tsx';
import type { InputComponent } from './input-props.ts';

const options = ['prefix', 'suffix', 'grouping', 'rounding', 'styles', 'currency', 'precision', 'scale'];

type NumberComponent<Value, Own> = InputComponent<Value, Omit<Own, 'wire'> & BoundProps<Value>>;

/** A whole number. For a fixed width or a bigint, use `TypedField` with that type. */
export const IntegerInput: NumberComponent<number, NumberOptions> = /* @__PURE__ */ createInput(
  'IntegerInput',
  textControl,
  options,
  integer,
);

/** A floating-point number. */
export const NumberInput: NumberComponent<number, FloatOptions> = /* @__PURE__ */ createInput(
  'NumberInput',
  textControl,
  options,
  float64,
);

/** An exact decimal, as a string. */
export const DecimalInput: NumberComponent<string, DecimalOptions> = /* @__PURE__ */ createInput(
  'DecimalInput',
  textControl,
  options,
  decimal,
);

/**
 * An exact amount, as a string.
 *
 * @example <MoneyInput control={control} name="price" currency="EUR" />
 */
export const MoneyInput: NumberComponent<string, MoneyOptions> = /* @__PURE__ */ createInput(
  'MoneyInput',
  textControl,
  options,
  money,
);

/** A percentage, as an exact fraction in a string. */
export const PercentInput: NumberComponent<string, PercentOptions> = /* @__PURE__ */ createInput(
  'PercentInput',
  textControl,
  options,
  percent,
);
