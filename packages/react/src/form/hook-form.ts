// Every use of a private member of react-hook-form stands here. The tests run on its oldest and newest release.
import type { Path } from '@typedfield/core';
import { pathOf } from '@typedfield/core/internal';
import type { Control, FieldError, FieldErrors, FieldValues, FormState, UseFormProps } from 'react-hook-form';

export const stateOf = (control: Control): FormState<FieldValues> => control._formState;

/** The values themselves, which react-hook-form changes in place. */
export const valuesOf = (control: Control): FieldValues => control._formValues;

export const defaultsOf = (control: Control): FieldValues => control._defaultValues;

/** What the last render gave to `useForm`, even if that render was never committed. */
export const propsOf = (control: Control): UseFormProps => control._options;

/** Like react-hook-form's `get`, for a name that is split already. */
export function at(tree: unknown, path: Path): unknown {
  for (const step of path) tree = (tree as Record<string, unknown> | null | undefined)?.[step];
  return tree;
}

export interface Change {
  /** Unset if any field may be affected. */
  readonly name: string | undefined;
  readonly ofValues: boolean;
  /** It came from a control, so react-hook-form is about to ask the resolver if its `mode` says so. */
  readonly byPerson: boolean;
  readonly isReset: boolean;
}

const fieldState = ['errors', 'touchedFields', 'isSubmitted', 'disabled'] as const;

/** react-hook-form keeps these parts of its state in step with rows only while somebody watches them. */
export function track(control: Control, part: 'touchedFields' | 'dirtyFields'): void {
  control._proxyFormState[part] ||= true;
}

/** Tells of each change that a field can show. The public `subscribe` would copy all values at each keystroke. */
export function listen(control: Control, listener: (change: Change) => void): () => void {
  return control._subjects.state.subscribe({
    next(news) {
      const told = fieldState.filter((key) => key in news);
      // Older releases take the news into their own state only after some listeners have heard it.
      for (const key of told) Object.assign(control._formState, { [key]: news[key] });
      // News with the whole state in it may carry the name and type of earlier news.
      const isWhole = 'submitCount' in news;
      const byPerson = !isWhole && news.type === 'change';
      const ofValues = isWhole || byPerson || 'values' in news || control._state.action;
      if (!ofValues && told.length === 0 && !news.name) return;
      const isReset = isWhole && 'defaultValues' in news && !('isReady' in news);
      listener({ name: isWhole ? undefined : news.name, ofValues, byPerson, isReset });
    },
  }).unsubscribe;
}

/** While a later submit is under way, news with the whole state in it still tells of the earlier success. */
export const listenForSuccess = (control: Control, listener: () => void): (() => void) =>
  control._subjects.state.subscribe({ next: (news) => news.isSubmitSuccessful && !news.isSubmitting && listener() })
    .unsubscribe;

/** Changes the form's state, and tells those who watch it or this name. */
export function announce(control: Control, news: Partial<FormState<FieldValues>> & { name?: string }): void {
  control._subjects.state.next(news);
}

/** For a form that the server renders again after it was posted. */
export function startSubmitted(control: Control): void {
  control._formState.isSubmitted = true;
}

/**
 * `useForm` resets to its first `values` once it is on the page, which would undo all that was typed before hydration.
 * So there is no reset to values that are on show already, and one to others keeps what was typed.
 */
export function guardFirstReset(control: Control, isOnShow: (values: unknown) => boolean): void {
  const reset = control._reset;
  control._reset = (values, options) => {
    control._reset = reset;
    const wasTypedIn = Object.keys(stateOf(control).dirtyFields).length > 0;
    if (!isOnShow(values)) reset(values, wasTypedIn ? { ...options, keepDirtyValues: true } : options);
  };
}

/** `setError` leaves this mark, which the errors of our resolver lack. */
export const wasSetByHand = (error: FieldError): boolean => 'ref' in error;

export const errorsOf = (control: Control): FieldErrors => control._formState.errors;

export interface Registration {
  name: string;
  mount?: boolean;
  /** What react-hook-form focuses. */
  ref: object;
  refs?: readonly object[];
}

export const registrationOf = (control: Control, path: Path): Registration | undefined =>
  (at(control._fields, path) as { _f?: Registration } | undefined)?._f;

/** A reset drops registrations, and a row that moves takes them along to other names. */
export const isRegistered = (control: Control, name: string, path: Path): boolean =>
  control._names.mount.has(name) && registrationOf(control, path)?.name === name;

export const rowListNames = (control: Control): string[] => [...control._names.array];

/** `useFieldArray` would drop each row that is blank, 0 or false, whenever it adds, removes or moves another. */
export function keepBlankRows(control: Control): void {
  control._getFieldArray = (name) => {
    const path = pathOf(name);
    const defaults = at(defaultsOf(control), path);
    const content = control._state.mount ? at(valuesOf(control), path) : defaults;
    const rows = content === undefined && propsOf(control).shouldUnregister ? defaults : content;
    return Array.isArray(rows) ? rows.filter((row) => row !== undefined) : [];
  };
}

export const isInRow = (control: Control, name: string): boolean =>
  rowListNames(control).some((rows) => name.startsWith(`${rows}.`));

/** From a call of `append`, `remove` and the like until its rows are on the page. */
export const areRowsChanging = (control: Control): boolean => control._state.action;

/** The names of the elements that were given to `register`. They keep their text themselves. */
export const uncontrolledNames = (control: Control): string[] =>
  [...control._names.mount].filter((name) => {
    const field = registrationOf(control, pathOf(name));
    return (field?.refs?.[0] ?? field?.ref) instanceof Element;
  });
