import type { Decoration } from '../editor/decoration.ts';
import type { Options } from './options.ts';
import type { Type } from './type.ts';

/** The keyboards that a phone can show, by their names in the `inputmode` attribute. */
export type InputMode = 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search';

/**
 * How a value is entered. Inputs ask this, and never a type's name.
 *
 * @example { inputMode: 'numeric', decorate: (typed) => typed.replace(/\d{4}(?=\d)/g, '$& ') }
 */
export interface Entry {
  /** What `TypedField` shows. Default: one line of text. */
  readonly control?: 'text' | 'textarea' | 'password';
  readonly inputMode?: InputMode | ((options: Options) => InputMode | undefined);
  readonly enterKeyHint?: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send';
  /** What the browser may fill in, such as `postal-code`. */
  readonly autoComplete?: string;
  readonly autoCapitalize?: 'none' | 'characters' | 'words' | 'sentences';
  /** `false` for text that is no prose. Phones then neither correct nor capitalize it. */
  readonly spellCheck?: boolean;
  readonly dir?: 'ltr' | 'rtl' | 'auto';
  /** The format hint. */
  readonly placeholder?: string | ((options: Options) => string);
  /** Whether a key may be typed. Pasted text is never filtered, so `parse` must refuse the character too. */
  allows?(key: string): boolean;
  /**
   * Gives the typed characters with others added, such as spaces between groups. It may also change their case.
   * The text stays as typed if the result lacks one of them, or reads as another value.
   */
  decorate?(typed: string, options: Options): string;
  /** Takes out of a formatted value what `decorate` adds. By default that is all but letters, digits and `+`. */
  undecorate?(text: string, options: Options): string;
}

/** One of the values that a control offers, with its text and its translated label. */
export interface Offer {
  readonly value: unknown;
  readonly text: string;
  readonly label: string;
}

/** What the built-in kinds can say besides. */
export interface KindEntry extends Omit<Entry, 'control'> {
  readonly control?: Entry['control'] | 'checkbox' | 'select' | 'file';
  /** The type of the native input whose picker gives this kind's wire form. */
  readonly picker?: 'date' | 'time' | 'datetime-local' | 'month';
  /** The bounds and the value as that input takes them. */
  pickerAttributes?(type: Type, value: unknown, options: Options): Record<'min' | 'max' | 'value', string | undefined>;
  /** Pasted lines may run together. In any other one-line box a tab keeps them apart. */
  readonly joinsLines?: boolean;
  /** Gives new characters the form that the value has them in, such as upper case. */
  fold?(inserted: string): string;
  /** For more than `decorate` can say. */
  decoration?(options: Options): Decoration;
  /** What there is to choose from. */
  offers?(type: Type, options: Options): Offer[];
  /** Whether the control is marked as required, where that is not the same as that it may not be blank. */
  isRequired?(type: Type): boolean | undefined;
}

/** For identifiers and addresses, which are no prose and run from left to right on any page. */
export const codeEntry: Entry = { spellCheck: false, dir: 'ltr' };
