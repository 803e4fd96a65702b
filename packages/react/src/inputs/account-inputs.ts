'use client';

import { cardNumber, iban, password, yearMonth, type YearMonthOptions } from '@typedfield/core';
import { textControl } from '../controls/text-box.tsx';
import { type BoundProps, createInput, type LengthProps } from './create-input.tsx';
import type { InputComponent } from './input-props.ts';

/** A password, with a button that shows it. Give a new one `autoComplete="new-password"`. */
export const PasswordInput: InputComponent<string, LengthProps> = /* @__PURE__ */ createInput(
  'PasswordInput',
  textControl,
  [],
  password,
);

/** An IBAN, grouped while it is typed. */
export const IbanInput: InputComponent<string, object> = /* @__PURE__ */ createInput(
  'IbanInput',
  textControl,
  [],
  iban,
);

/** A payment card's number, grouped while it is typed. */
export const CardNumberInput: InputComponent<string, object> = /* @__PURE__ */ createInput(
  'CardNumberInput',
  textControl,
  [],
  cardNumber,
);

/** A month of a year, such as a card's expiry. */
export const YearMonthInput: InputComponent<string, YearMonthOptions & BoundProps<string>> =
  /* @__PURE__ */ createInput('YearMonthInput', textControl, ['twoDigitYearMax'], yearMonth);
