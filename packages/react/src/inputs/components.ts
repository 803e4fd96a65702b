import type { Options, StoredFile, Type } from '@typedfield/core';
import { createContext, type JSXElementConstructor, type ReactNode } from 'react';
import type { TypedFieldState } from '../binding/field-types.ts';

/** The kinds of control that an app can bring its own for. */
export type ControlKind = 'text' | 'textarea' | 'choice' | 'radio' | 'choices' | 'boolean' | 'date' | 'file';

/** The props most often set on a field for its element. All such props reach its component. */
interface NativeFieldProps {
  readonly className?: string;
  readonly readOnly?: boolean;
}

/** A field as its component gets it. */
export interface ComponentField<Value = unknown> extends TypedFieldState<Value> {
  /** Its `type` is `'password'` for a password. */
  readonly inputProps: TypedFieldState<Value>['inputProps'] & NativeFieldProps & { readonly type?: string };
  readonly valueProps: TypedFieldState<Value>['valueProps'] & NativeFieldProps & { readonly placeholder?: string };
  readonly kind: ControlKind;
  /** `error`, followed by a button for each suggestion. */
  readonly message: ReactNode;
  readonly type: Type;
  /** The locale and the other options that hold for the field. */
  readonly options: Options;
}

export interface FieldComponentProps<Value = unknown> {
  readonly field: ComponentField<Value>;
}

/**
 * A control of your own for a field.
 *
 * @example const Toggle: FieldComponent<boolean> = ({ field }) => <Switch {...field.valueProps} />;
 */
export type FieldComponent<Value = unknown> = JSXElementConstructor<FieldComponentProps<Value>>;

export interface FileComponentProps {
  /** The value is a list, also where the field takes one file. */
  readonly field: ComponentField<(File | StoredFile)[]> & {
    readonly accept: string | undefined;
    readonly multiple: boolean;
  };
}

export interface FrameProps extends FieldComponentProps {
  /** The control. */
  readonly children: ReactNode;
}

export interface GroupProps {
  /** An object, a list of rows, or one of those rows. */
  readonly kind: 'object' | 'rows' | 'row';
  readonly label: string | undefined;
  readonly hint: string | undefined;
  /** The message of a rule on the whole group. */
  readonly error: string | undefined;
  /** For the element around the group. They let the focus and the summary find it. */
  readonly groupProps: {
    readonly ref: (element: HTMLElement | null) => void;
    readonly id: string;
    readonly tabIndex: -1;
    readonly 'aria-describedby': string | undefined;
  };
  readonly labelProps: { readonly id: string };
  readonly descriptionProps: { readonly id: string };
  readonly errorProps: { readonly id: string; readonly 'aria-live': 'polite' };
  /** The buttons that add a row, or that move and remove this one. */
  readonly buttons: ReactNode;
  readonly children: ReactNode;
}

export interface RowButtonProps {
  readonly action: 'add' | 'remove' | 'up' | 'down';
  readonly buttonProps: {
    readonly id: string;
    readonly type: 'button';
    readonly disabled: boolean;
    /** The caption, with the name of the row. */
    readonly 'aria-label': string;
    readonly children: string;
    onClick(): void;
  };
}

type ChoiceValue = string | number | boolean;

/** An app's own controls. What is left out is drawn by typedfield. */
export interface Components {
  /** One line of text, which includes numbers, times and masks. Spread `field.inputProps` on its input. */
  readonly text?: FieldComponent | undefined;
  readonly textarea?: FieldComponent | undefined;
  /** One of `field.choices`, also for an optional boolean. */
  readonly choice?: FieldComponent<ChoiceValue> | undefined;
  /** A choice with `as="radio"`. */
  readonly radio?: FieldComponent<ChoiceValue> | undefined;
  /** Any number of `field.choices`. */
  readonly choices?: FieldComponent<ChoiceValue[]> | undefined;
  readonly boolean?: FieldComponent<boolean> | undefined;
  /** A date like `'2024-01-30'`. Without this, dates go to `text`. */
  readonly date?: FieldComponent<string> | undefined;
  readonly file?: JSXElementConstructor<FileComponentProps> | undefined;
  /** The label, hint and message around a control. */
  readonly frame?: JSXElementConstructor<FrameProps> | undefined;
  /** These two are for `TypedFields`. */
  readonly group?: JSXElementConstructor<GroupProps> | undefined;
  readonly button?: JSXElementConstructor<RowButtonProps> | undefined;
}

export const ComponentsContext = /* @__PURE__ */ createContext<Components>({});
