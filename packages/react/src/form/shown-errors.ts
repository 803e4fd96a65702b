import type { Issue } from '@typedfield/core';
import { type FieldError, get } from 'react-hook-form';
import { errorName, setAt, toFieldError } from './field-errors.ts';
import type { FormStore } from './form-store.ts';
import { announce, errorsOf, propsOf, stateOf, valuesOf, wasSetByHand } from './hook-form.ts';
import { isSame } from './is-same.ts';
import { issuesAt } from './verdict.ts';

/** Why a name's verdict changed. */
export interface Cause {
  /** Its own value changed. react-hook-form itself brings up an error for that, when its `mode` says so. */
  readonly isOwn: boolean;
  /** An error on show would be false or in another language, so it follows in any mode. */
  readonly isUrgent: boolean;
  /** A server check has answered, which the person has been waiting for. */
  readonly isAnswer: boolean;
}

/**
 * react-hook-form validates only the field that changed. This does the same for the other names whose verdict changed,
 * at the moments that the form's `mode` sets.
 */
export class ShownErrors {
  readonly #store: FormStore;
  readonly #outdated = new Map<string, Cause>();

  constructor(store: FormStore) {
    this.#store = store;
  }

  note(name: string, cause: Cause): void {
    // Later, since the change may turn out to be part of a reset.
    queueMicrotask(() => this.update(false));
    this.#outdated.set(name, cause);
  }

  forget(): void {
    this.#outdated.clear();
  }

  update(isBlur: boolean): void {
    if (this.#outdated.size === 0) return;
    const { control } = this.#store.form;
    const { isSubmitted, touchedFields, dirtyFields } = stateOf(control);
    const props = propsOf(control);
    const mode = isSubmitted && props.mode !== 'all' ? props.reValidateMode : props.mode;
    const isTime = mode === 'onBlur' ? isBlur : mode !== 'onSubmit';

    for (const [name, { isOwn, isUrgent, isAnswer }] of [...this.#outdated]) {
      // Only what another field has caused waits for the next blur.
      if (isTime || isOwn || mode === 'onSubmit') this.#outdated.delete(name);
      const shown = this.#errorAt(name);
      const isVisited = isSubmitted || !!get(touchedFields, name);
      const isDue = isVisited || ((mode === 'onChange' || mode === 'all') && !!get(dirtyFields, name));
      const follows = shown && !wasSetByHand(shown) && (isTime || isUrgent || isAnswer);
      const appears = !shown && (isAnswer ? isTime || (mode === 'onBlur' && isVisited) : isTime && isDue && !isOwn);
      if (!follows && !appears) continue;
      this.show(name, issuesAt(this.#store.verdict, name));
      const isValid = this.#store.verdict.issues.size === 0;
      if (isValid !== stateOf(control).isValid) announce(control, { isValid });
    }
  }

  /** Makes these issues the error of a name. */
  show(name: string, issues: readonly Issue[]): void {
    const { form, config } = this.#store;
    const { control } = form;
    const shown = this.#errorAt(name);
    const error = issues.length > 0 ? toFieldError(issues) : undefined;
    if (shown && !wasSetByHand(shown) && isSame(shown, error)) return;
    if (shown) form.clearErrors(shown === get(errorsOf(control), name) ? name : `${name}.root`);
    if (!error) return;
    setAt(errorsOf(control), errorName(config.type, name, valuesOf(control)), error);
    announce(control, { name, errors: { ...errorsOf(control) } });
  }

  #errorAt(name: string): FieldError | undefined {
    const found: FieldError | undefined = get(errorsOf(this.#store.form.control), name);
    return [found?.root, found].find((error) => typeof error?.type === 'string');
  }
}
