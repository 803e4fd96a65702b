import type { Path } from '@typedfield/core';
import { asksForSecret, isSecret, leadsTo } from '@typedfield/core/internal';
import type { FieldValues } from 'react-hook-form';
import { isInResetEvent } from '../binding/page-events.ts';
import type { FormStore } from '../form/form-store.ts';
import { defaultsOf, valuesOf } from '../form/hook-form.ts';
import { resetByCode } from '../form/reset.ts';
import { type DraftForm, readDraft, writeDraft } from './format.ts';
import { watchForm } from './watch-form.ts';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** In milliseconds. Storage is synchronous, so a keystroke should not wait for it. */
const writeDelay = 200;

/** The same for a member of any row. */
const withoutIndexes = (name: string): string => name.replace(/\.\d+(?=\.|$)/g, '');

/** Keeps one form's draft under one key. */
export class DraftKeeper {
  readonly #store: FormStore;
  readonly #key: string;
  readonly #storage: () => DraftStorage;
  readonly #tell: (isRestored: boolean) => void;
  /** The names whose elements asked for a secret, though their types are plain text. */
  readonly #secretNames = new Set<string>();
  #defaults: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The draft of the form as it was when it was last restored or written. */
  #written: string | undefined;
  #isEdited = false;
  #isRunning = false;
  #isRestoring = false;
  /** What needs no draft, since it was sent or discarded. */
  #settled: string | undefined;

  constructor(store: FormStore, key: string, storage: () => DraftStorage, tell: (isRestored: boolean) => void) {
    this.#store = store;
    this.#key = `typedfield:draft:${key}`;
    this.#storage = storage;
    this.#tell = tell;
  }

  /** Follows the form until the result is called. */
  start(): () => void {
    const flush = (): void => void (this.#timer !== undefined && this.#write());
    this.#isRunning = true;
    this.#defaults = defaultsOf(this.#store.form.control);
    const stop = watchForm(this.#store, {
      onChange: () => this.#onChange(),
      onSent: (values) => {
        this.clear(values);
        if (!this.#isRunning) return;
        // What was typed while the form was on its way is not saved yet.
        this.#writeSoon();
      },
    });
    window.addEventListener('pagehide', flush);
    document.addEventListener('visibilitychange', flush);
    return () => {
      flush();
      stop();
      this.#isRunning = false;
      window.removeEventListener('pagehide', flush);
      document.removeEventListener('visibilitychange', flush);
    };
  }

  restore(): void {
    const { control } = this.#store.form;
    const text = this.#attempt((storage) => storage.getItem(this.#key));
    const values = text && readDraft(this.#form(), text, valuesOf(control));
    this.#tell(!!values);
    if (values) this.#apply(values);
    this.#written = this.#text(valuesOf(control));
  }

  clear(values: unknown = valuesOf(this.#store.form.control)): void {
    this.#cancel();
    this.#settled = this.#written = this.#text(values);
    this.#attempt((storage) => storage.removeItem(this.#key));
    this.#tell(false);
  }

  #apply(values: unknown): void {
    this.#isRestoring = true;
    resetByCode(this.#store, values as FieldValues, { keepDefaultValues: true });
    this.#isRestoring = false;
  }

  #onChange(): void {
    if (this.#isRestoring) return;
    const { control } = this.#store.form;
    const hasNewDefaults = defaultsOf(control) !== this.#defaults;
    this.#defaults = defaultsOf(control);
    this.#noteSecrets();
    // A reset by the submit handler, or by the form's button, brings no record.
    if (hasNewDefaults && !this.#isEdited && !this.#store.submission && !isInResetEvent()) {
      // The record has arrived. The reset that brought it has to end first.
      this.#cancel();
      queueMicrotask(() => this.#isRunning && this.restore());
    } else this.#writeSoon();
  }

  #writeSoon(): void {
    this.#timer ??= setTimeout(() => this.#write(), writeDelay);
  }

  #write(): void {
    this.#cancel();
    const text = this.#text(valuesOf(this.#store.form.control));
    // A form also has news when nothing has changed, as when it mounts.
    if (text === this.#written) return;
    this.#written = text;
    this.#isEdited = true;
    if (text === undefined) this.#tell(false);
    this.#attempt((storage) => {
      // First, so that a storage that is full does not go on holding an outdated draft.
      storage.removeItem(this.#key);
      if (text !== undefined && text !== this.#settled) storage.setItem(this.#key, text);
    });
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #text(values: unknown): string | undefined {
    return writeDraft(this.#form(), values, defaultsOf(this.#store.form.control));
  }

  #noteSecrets(): void {
    for (const input of document.querySelectorAll<HTMLInputElement>('input[type=password],input[autocomplete]')) {
      if (input.type === 'password' || asksForSecret(input.getAttribute('autocomplete')))
        this.#secretNames.add(withoutIndexes(input.name));
    }
  }

  #form(): DraftForm {
    const { type, options } = this.#store.config;
    this.#noteSecrets();
    const holdsSecret = (path: Path): boolean =>
      this.#secretNames.has(withoutIndexes(path.join('.'))) || leadsTo(type, path, isSecret);
    return { type, options, isSecret: holdsSecret };
  }

  /** A storage may be full, and where it is forbidden even asking for it throws. */
  #attempt<Result>(action: (storage: DraftStorage) => Result): Result | undefined {
    try {
      return action(this.#storage());
    } catch {
      return undefined;
    }
  }
}
