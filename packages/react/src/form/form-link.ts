import { type Control, get } from 'react-hook-form';
import type { FormStore } from './form-store.ts';
import { guardFirstReset, listen, propsOf, stateOf, track, valuesOf } from './hook-form.ts';
import { isSame } from './is-same.ts';

const isWithin = (name: string, group: string): boolean => name[group.length] === '.' && name.startsWith(group);

/** The one subscription to a form, which hands each change on to the fields that it concerns. */
export class FormLink {
  /** Set in a typed form. It hears of a change before the fields do, so that they see its verdicts. */
  store: FormStore | undefined;
  /** The defaults that react-hook-form dropped with their fields, for when those come back. */
  readonly droppedDefaults = new Map<string, unknown>();
  /** In a typed form: what its first render has shown, to which it need not be reset. */
  firstValues: unknown;
  readonly #fields = new Map<string, Set<() => void>>();

  constructor(control: Control) {
    if (propsOf(control).values && !stateOf(control).isReady)
      guardFirstReset(control, (values) => isSame(values, this.firstValues));
    track(control, 'touchedFields');
    listen(control, (change) => {
      this.store?.onChange(change);
      const { name, byPerson } = change;
      // The usual keystroke needs no search for the fields within its own.
      if (!name || !byPerson || typeof get(valuesOf(control), name) === 'object') this.notify(name);
      else
        for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) this.notifyOne(name.slice(0, end));
    });
  }

  watch(name: string, listener: () => void): () => void {
    const listeners = this.#fields.get(name) ?? new Set();
    this.#fields.set(name, listeners.add(listener));
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0) this.#fields.delete(name);
    };
  }

  isWatched(name: string): boolean {
    return this.#fields.has(name);
  }

  /** Has the fields of exactly this name look at the form again. */
  notifyOne(name: string): void {
    for (const listener of this.#fields.get(name) ?? []) listener();
  }

  /** The same for the fields within and around a name too, or for all. */
  notify(changed?: string): void {
    for (const name of this.#fields.keys()) {
      if (!changed || name === changed || isWithin(name, changed) || isWithin(changed, name)) this.notifyOne(name);
    }
  }
}

const links = /* @__PURE__ */ new WeakMap<Control, FormLink>();

export function linkOf(control: Control): FormLink {
  let link = links.get(control);
  if (!link) links.set(control, (link = new FormLink(control)));
  return link;
}

/** The store of a `useTypedForm`, or `undefined` for any other form. */
export const storeOf = (control: object | undefined): FormStore | undefined =>
  // The cast: inside, forms are untyped.
  control && links.get(control as Control)?.store;
