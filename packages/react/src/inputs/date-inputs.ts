'use client';

import { type ClockOptions, date, type DateOptions, dateTime, duration, type Operand, time } from '@typedfield/core';
import type { BuiltInControl } from '../controls/parts.ts';
import { pickerControl } from '../controls/picker.tsx';
import { textControl } from '../controls/text-box.tsx';
import { createInput } from './create-input.tsx';
import type { InputComponent } from './input-props.ts';
import type { Props } from './merge-props.ts';

const options = ['formats', 'twoDigitYearMax', 'seconds', 'fractionDigits'];

const controlOf = ({ picker }: Props): BuiltInControl => (picker ? pickerControl : textControl);

interface Bounds {
  readonly min?: Operand<string> | undefined;
  readonly max?: Operand<string> | undefined;
}

interface DateProps extends Bounds {
  /** Adds a button for the browser's own picker. */
  readonly picker?: boolean | undefined;
}

/** A date in one text box, in the locale's order. The value is `'2024-01-30'`. */
export const DateInput: InputComponent<string, DateProps & DateOptions> = /* @__PURE__ */ createInput(
  'DateInput',
  controlOf,
  options,
  date,
);

/** A time of day. The value is `'09:05:00'`. */
export const TimeInput: InputComponent<string, DateProps & ClockOptions & Pick<DateOptions, 'formats'>> =
  /* @__PURE__ */ createInput('TimeInput', controlOf, options, time);

/** A date and a time in no zone. The value is `'2024-01-30T09:05:00'`. */
export const DateTimeInput: InputComponent<string, DateProps & DateOptions & ClockOptions> =
  /* @__PURE__ */ createInput('DateTimeInput', controlOf, options, dateTime);

/** A length of time. The value is `'PT1H30M'`. */
export const DurationInput: InputComponent<string, Bounds> = /* @__PURE__ */ createInput(
  'DurationInput',
  textControl,
  [],
  duration,
);
