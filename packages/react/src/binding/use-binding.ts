import { type Issue, type Options, type Type, UnreadableText } from '@typedfield/core';
import { mayRefuseKeys, partsOf, translated } from '@typedfield/core/internal';
import { type RefObject, useCallback, useEffect, useId, useRef, useState } from 'react';
import { type Box, type BoxState, following, showing, tidied, withText } from './box-state.ts';
import type { FieldOptions, TypedFieldState } from './field-types.ts';
import { type FieldStatus, issuesOf, statusOf, valueOf } from './content.ts';
import { inputHints } from './input-hints.ts';
import { fieldsOnPage, focusWithin } from './page-controls.ts';
import { afterPress, isInResetEvent, watchPage } from './page-events.ts';
import { uiText } from './ui-text.ts';
import { useAnnouncer } from './use-announcer.ts';
import { useLatest } from './use-latest.ts';
import type { Control } from './use-native-form.ts';
import { nativeEvents, useTextEvents } from './use-text-events.ts';
import { isStillInUse, readGiven } from './value-props.ts';

/** Gives the issues of a value that a control does not offer. */
export type Restriction = (content: unknown) => readonly Issue[];

/** Whoever keeps the value and decides when an issue shows: the field itself, or a form. */
export interface Owner {
  readonly keepsText?: boolean;
  /** `undefined` if the box keeps its own value, starting from `initial`. */
  readonly value: unknown;
  readonly initial?: unknown;
  readonly initialText?: string | undefined;
  readonly name: string | undefined;
  /** The issues as the form sees them, with those that involve other fields or the server. */
  readonly issues?: readonly Issue[] | undefined;
  readonly pending?: boolean | undefined;
  shownError(issues: readonly Issue[], status: FieldStatus): string | undefined;
  onChange?(content: unknown, key: string): void;
  onBlur(): void;
  ref?(element: Control | null): void;
}

export interface Binding<Value> {
  readonly field: TypedFieldState<Value>;
  readonly type: Type;
  readonly options: Options;
  readonly element: RefObject<Control | null>;
  /** Adds a check to the field's form, until the result is called. */
  readonly restrict?: ((offers: Restriction) => (() => void) | undefined) | undefined;
}

/** Text that was typed before hydration is in the element only. Other controls make up a value, such as `on`. */
const wasTypedInto = (control: Control): boolean =>
  'selectionStart' in control &&
  // Of the boxes for text, only that for an email address hides its caret.
  (control.selectionStart !== null || control.type === 'email') &&
  // A box of one line drops the line breaks of a value by itself.
  control.value.replace(/[\r\n]/g, '') !== control.defaultValue.replace(/[\r\n]/g, '');

const flag = (isSet: unknown): '' | undefined => (isSet ? '' : undefined);

/** The one binding between a type and a control. Every hook and input stands on it. */
export function useBinding<Value>(
  type: Type,
  options: Options,
  settings: FieldOptions<Value>,
  owner: Owner,
): Binding<Value> {
  const box: Box = {
    type,
    options: settings.centsFirst ? { ...options, centsFirst: true } : options,
    ownerKeepsText: owner.keepsText,
  };
  const [kept, setState] = useState(() => {
    const { value = owner.initial, initialText } = owner;
    const first = showing(box, value, initialText);
    return owner.value === undefined ? first : { ...first, givenKey: first.key };
  });
  const state = following(box, kept, owner.value);
  if (state !== kept) setState(state);

  const element = useRef<Control>(null);
  const ownId = useId();
  const id = settings.id ?? ownId;
  const announce = useAnnouncer(element, mayRefuseKeys(type.entry, box.options));
  const noticeOf = ({ refused }: BoxState): string | undefined =>
    refused && uiText('refused', '“{character}” is not allowed here.', options, { character: refused });

  function commit(next: BoxState): void {
    const { content, text } = next;
    // A form's value comes back in the same render, and expecting it saves a second one.
    setState(owner.keepsText ? { ...next, givenKey: next.key, pendingKeys: [] } : next);
    if (next.refused) announce(noticeOf(next) ?? '');
    if (next.key === state.key) return;
    owner.onChange?.(content, next.key);
    const issues = settings.onValueChange ? issuesOf(type, content, options) : [];
    // The cast: the type has read this value.
    settings.onValueChange?.(valueOf(content) as Value | null, {
      text,
      issues,
      status: statusOf(type, content, text, issues, options),
    });
  }

  const [textProps, onNativeEvent] = useTextEvents(box, state, settings.step, commit);
  const { text, content } = state;
  const setText = (next: string): void => commit(withText(box, state, { text: next, caret: next.length }));

  const latest = useLatest({
    onNativeEvent,
    text,
    setText,
    leave() {
      setState((last) => tidied(box, last));
      owner.onBlur();
    },
  });

  useEffect(() => {
    const control = element.current;
    watchPage();
    if (control && control.value !== latest.current.text && wasTypedInto(control))
      latest.current.setText(control.value);
  }, [latest]);

  const { name, ref: ownerRef } = owner;
  const listener = useCallback((event: Event) => latest.current.onNativeEvent(event), [latest]);
  const ref = useCallback(
    (given: object | null) => {
      // The cast: a design system may give any element, or an object of its own, so its members are used with care.
      const control = (
        given && !('tagName' in given) ? (document.getElementById(id) ?? given) : given
      ) as Control | null;
      if (control) fieldsOnPage.set(control, { name, id });
      for (const event of nativeEvents) {
        // The box may be inside the element that has the ref.
        element.current?.removeEventListener?.(event, listener, true);
        control?.addEventListener?.(event, listener, true);
      }
      watchPage(control?.getRootNode?.());
      element.current = control;
      ownerRef?.(control);
    },
    [ownerRef, name, id, listener],
  );

  const issues = owner.issues ?? issuesOf(type, content, options);
  const status = statusOf(type, content, text, issues, options);
  const error = settings.error ?? owner.shownError(issues, status);
  const suggestions = issues.find(({ message }) => message === error)?.suggestions ?? [];
  const { definition } = type;
  const mayBeBlank = definition.optional ?? definition.skipRules ?? definition.default !== undefined;
  const isRequired = type.entry.isRequired?.(type) ?? (!mayBeBlank || issues.some(({ code }) => code === 'required'));
  const sharedProps = {
    'data-status': status,
    'data-invalid': flag(error),
    'data-pending': flag(owner.pending),
    'data-refused': flag(state.refused),
    ref,
    id,
    disabled: settings.disabled,
    'aria-invalid': !!error || undefined,
    'aria-required': isRequired || undefined,
    'aria-describedby': `${id}-hint${error ? ` ${id}-error` : ''}`,
  } as const;
  function onBlur(): void {
    // Switching to another window, perhaps to copy the rest, is not leaving the field.
    if (document.activeElement === element.current && !document.hasFocus()) return;
    afterPress(() => latest.current.leave());
  }
  const offering = partsOf(type).item ?? type;
  const value = valueOf(content) as Value | null;
  const field: TypedFieldState<Value> = {
    value,
    text,
    issues,
    status,
    error,
    suggestions,
    notice: noticeOf(state),
    pending: !!owner.pending,
    label: translated(definition.label, options),
    hint: translated(definition.hint, options),
    inputProps: { ...inputHints(type, options), ...sharedProps, ...textProps, name, onBlur, onInvalid: owner.onBlur },
    // With a name, the control would post its value in its own spelling, and the server read it in the form's locale.
    valueProps: {
      ...sharedProps,
      'aria-labelledby': `${id}-label`,
      // The cast: an item that cannot be read is shown as its text, and comes back as such.
      value: Array.isArray(value)
        ? (value.map((one) => (one instanceof UnreadableText ? one.text : one)) as Value)
        : value,
      onValueChange: (given) => void (isInResetEvent() || commit(showing(box, readGiven(type, given, options)))),
      onBlur: (event) => void (isStillInUse(event) || onBlur()),
    },
    // The cast: the type has read these values.
    choices: (offering.entry.offers?.(offering, options) ?? []) as TypedFieldState<Value>['choices'],
    labelProps: { id: `${id}-label`, htmlFor: id },
    descriptionProps: { id: `${id}-hint` },
    errorProps: { id: `${id}-error`, 'aria-live': 'polite' },
    setValue: (next) => commit(showing(box, next)),
    setText(next) {
      setText(next);
      // A suggestion's button goes away with the issue, and would take the focus with it.
      if (suggestions.includes(next)) focusWithin(element.current);
    },
  };
  return { field, type, options, element };
}
