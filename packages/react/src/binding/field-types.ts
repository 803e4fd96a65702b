import type { Issue, Options } from '@typedfield/core';
import type { ReactNode } from 'react';
import type { FieldStatus } from './content.ts';
import type { InputHints } from './input-hints.ts';
import type { TextEvents, TypingOptions } from './use-text-events.ts';

/** The state of a field at a change of its value. */
export interface ValueDetails {
  readonly text: string;
  readonly issues: readonly Issue[];
  readonly status: FieldStatus;
}

/** The options that fields have with and without a form. */
export interface FieldOptions<Value> extends Options, TypingOptions {
  /** Called when a person changes the value. It is `null` while the text is blank or unreadable. */
  readonly onValueChange?: ((value: Value | null, details: ValueDetails) => void) | undefined;
  readonly id?: string | undefined;
  readonly disabled?: boolean | undefined;
  /** A message of your own, which is shown at once. */
  readonly error?: string | undefined;
}

export interface UseTypedFieldOptions<Value> extends FieldOptions<Value> {
  /** Makes the field controlled. Use `null` for no value. */
  readonly value?: Value | null | undefined;
  readonly defaultValue?: Value | null | undefined;
  /** Text to start from as it is, such as what a form without scripts posted. */
  readonly defaultText?: string | undefined;
  readonly name?: string | undefined;
}

/** State for styles. Each is an empty string when it applies, except `data-status`. */
export interface StateAttributes {
  readonly 'data-status': FieldStatus;
  readonly 'data-invalid': '' | undefined;
  readonly 'data-pending': '' | undefined;
  readonly 'data-refused': '' | undefined;
}

/** The props that any kind of control takes. */
export interface ControlProps extends StateAttributes {
  /** For the element that takes the focus, one around it, or a design system's handle. */
  readonly ref: (control: object | null) => void;
  readonly id: string;
  readonly name: string | undefined;
  readonly disabled: boolean | undefined;
  readonly 'aria-invalid': true | undefined;
  readonly 'aria-required': true | undefined;
  readonly 'aria-describedby': string | undefined;
  onBlur(): void;
  onInvalid(): void;
}

export interface TextControlProps extends ControlProps, TextEvents, InputHints {
  readonly value: string;
}

/** What a control may give for a value: the value itself, its text in no locale, or nothing. */
export type GivenValue<Value> =
  Value | (Value extends readonly (infer Item)[] ? readonly (Item | string)[] : string | number) | null | undefined;

/** For a control that gives a value, and no event of a text box. */
export interface ValueProps<Value> extends Omit<ControlProps, 'name' | 'onBlur' | 'onInvalid'> {
  readonly value: Value | null;
  readonly 'aria-labelledby': string | undefined;
  /** The string `'5'` is taken for the choice 5. What is no value of the type is kept, and gets an issue. */
  onValueChange(value: GivenValue<Value>): void;
  onBlur(event?: { readonly currentTarget: unknown }): void;
}

export interface FieldChoice<Value = unknown> {
  readonly value: Value;
  /** The value as a string, for controls that take no other. `onValueChange` reads it back. */
  readonly text: string;
  /** Translated. */
  readonly label: string;
}

/** What `useTypedField` and `useTypedController` give. */
export interface TypedFieldState<Value> extends ValueDetails {
  /** `null` unless the text is readable. A value that only breaks a rule is still given. */
  readonly value: Value | null;
  /** The message to show now: after the first blur or submit, and from then on live. `issues` is always current. */
  readonly error: string | undefined;
  /** The texts to offer beside `error`. Pass the one that the person picks to `setText`. */
  readonly suggestions: readonly string[];
  /** Says which key a mask or filter just turned away. Screen readers are told without it. */
  readonly notice: string | undefined;
  /** A server check is under way. */
  readonly pending: boolean;
  /** The type's label and hint, translated. */
  readonly label: ReactNode;
  readonly hint: ReactNode;
  /** For an `<input>`, a `<textarea>`, or a component that hands its props and ref on to one. */
  readonly inputProps: TextControlProps;
  /** For a select, a switch, a date picker, a slider or the like. */
  readonly valueProps: ValueProps<Value>;
  /** What a choice, an array of choices or a boolean offers. Empty for other types. */
  readonly choices: readonly FieldChoice<Value extends readonly (infer Item)[] ? Item : Value>[];
  readonly labelProps: { readonly id: string; readonly htmlFor: string };
  readonly descriptionProps: { readonly id: string };
  /** Keep this element mounted while it is empty, so that screen readers announce its text. */
  readonly errorProps: { readonly id: string; readonly 'aria-live': 'polite' };
  /** Sets the value as a person would, and calls `onValueChange`. */
  setValue(value: Value | null): void;
  /** Replaces the text in the input as a person would. After one of `suggestions`, the input has the focus. */
  setText(text: string): void;
}
