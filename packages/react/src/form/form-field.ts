import { type Path, UnreadableText } from '@typedfield/core';
import { pathOf } from '@typedfield/core/internal';
import { type ChangeHandler, type Control, set } from 'react-hook-form';
import { focusWithin } from '../binding/page-controls.ts';
import type { Restriction } from '../binding/use-binding.ts';
import { type FormLink, linkOf } from './form-link.ts';
import {
  areRowsChanging,
  at,
  defaultsOf,
  isInRow,
  isRegistered,
  propsOf,
  type Registration,
  registrationOf,
  stateOf,
  valuesOf,
} from './hook-form.ts';

export interface FieldSettings {
  /** What the field starts with if the form has no value for it. */
  blank(): unknown;
  readonly disabled: boolean | undefined;
  readonly shouldUnregister: boolean | undefined;
  /** The field's own rules, for a form that is not typed. */
  validate(value: unknown): string | undefined;
}

const firstDefined = (...values: unknown[]): unknown => values.find((value) => value !== undefined);

/** One name in a react-hook-form form. It does the work of `useController`, without a subscription of its own. */
export class FormField {
  readonly link: FormLink;
  readonly control: Control;
  readonly name: string;
  readonly path: Path;
  /** As of the last commit. */
  #settings: FieldSettings;
  #isMounted = false;
  #registration: Registration | undefined;
  #tell: ChangeHandler | undefined;
  /** What it held when it was unregistered. Strict mode and `Activity` mount the same field again. */
  #lastValue: unknown;
  /** Any element, or an object that a design system made, so its members are used with care. */
  #element: (Element & Partial<HTMLInputElement>) | null = null;
  /** What react-hook-form gets in place of the element, into which it would write values as text. */
  readonly #handle = {
    focus: () => focusWithin(this.#element),
    select: () => this.#element?.select?.(),
    setCustomValidity: (message: string) => this.#element?.setCustomValidity?.(message),
    reportValidity: () => this.#element?.reportValidity?.(),
  };

  readonly ref = (element: Element | null): void => void (this.#element = element);

  readonly restrict = (offers: Restriction): (() => void) | undefined => this.link.store?.restrict(this.name, offers);

  constructor(control: Control, name: string, settings: FieldSettings) {
    this.link = linkOf(control);
    this.#settings = settings;
    this.control = control;
    this.name = name;
    this.path = name.includes('[') ? pathOf(name) : name.split('.');
  }

  configure(settings: FieldSettings): void {
    this.#settings = settings;
  }

  get value(): unknown {
    return at(valuesOf(this.control), this.path);
  }

  get original(): unknown {
    return at(defaultsOf(this.control), this.path);
  }

  get isRegistered(): boolean {
    return isRegistered(this.control, this.name, this.path);
  }

  /** No field of this name has been in the form since it began or was reset. */
  get isNew(): boolean {
    return !registrationOf(this.control, this.path);
  }

  /** Makes the field known to the form, and gives it a value if it has none, or `start` in any case. */
  register({ disabled, blank }: FieldSettings = this.#settings, start?: unknown): void {
    const { control } = this;
    const before = this.value;
    const first = before === undefined ? this.#firstValue(blank()) : undefined;
    // For new `values` under `shouldUnregister`, older releases empty the form and fill no field that they know.
    const given = firstDefined(start, this.#isMounted && propsOf(control).shouldUnregister ? first : undefined);
    if (given !== undefined) set(valuesOf(control), this.name, given);
    this.#tell = control.register(this.name, {
      validate: { typedfield: (value: unknown) => this.#settings.validate(value) },
      // Without a word of its own, the field is disabled when the form is.
      disabled: disabled || undefined,
      value: first,
    }).onChange;
    this.#registration = registrationOf(control, this.path);
    if (this.#registration) this.#registration.ref = this.#handle;
    if (this.value !== before) this.link.store?.refreshSoon();
  }

  /** `shown` is the value that the field was rendered with, which the field before it may have unregistered since. */
  mount(shown: unknown): () => void {
    const { control } = this;
    const isRow = isInRow(control, this.name);
    // Without a default, the value that the field brought would make the form dirty.
    if (!isRow && this.original === undefined) {
      const fallback = this.#firstValue(this.#settings.blank());
      if (fallback !== undefined) set(defaultsOf(control), this.name, fallback);
    }
    const isReady = this.#registration?.mount && this.#registration === registrationOf(control, this.path);
    // Newer releases give no value to a field of a row that takes another's index.
    const start =
      this.value === undefined
        ? firstDefined(this.#lastValue, shown, isRow ? this.#firstValue(this.#settings.blank()) : undefined)
        : undefined;
    // Older releases note that a field is disabled only when it is registered a second time.
    if (!isReady || this.#settings.disabled || stateOf(control).disabled || start !== undefined)
      this.register(this.#settings, start);
    this.#isMounted = true;

    return () => {
      this.#isMounted = false;
      // Another field of this name is still on the page.
      if (this.link.isWatched(this.name)) return;
      const leaves = this.#settings.shouldUnregister || propsOf(control).shouldUnregister;
      const registration = registrationOf(control, this.path);
      const isDropped = leaves && !(isRow && areRowsChanging(control));
      // Without a resolver, react-hook-form would submit the unreadable text of a field that is off the page.
      if (registration) registration.mount = !isDropped && this.value instanceof UnreadableText;
      if (isDropped) this.#unregister(isRow);
    };
  }

  change(value: unknown): void {
    this.#send('change', value);
  }

  blur(): void {
    // A blur is put off while the mouse is down, and the field may be gone by then.
    if (!this.#isMounted) return;
    this.#send('blur', this.value);
    this.link.store?.shown.update(true);
  }

  #unregister(isRow: boolean): void {
    this.#lastValue = this.value;
    // react-hook-form would drop a row with its last value, though the row stays on the page.
    const keepsRow = isRow && this.value !== undefined;
    if (keepsRow)
      Reflect.deleteProperty(at(valuesOf(this.control), this.path.slice(0, -1)) as object, `${this.path.at(-1)}`);
    if (!isRow) this.link.droppedDefaults.set(this.name, this.original);
    // The default at a row's index belongs to whichever row began there.
    this.control.unregister(this.name, { keepValue: keepsRow, keepDefaultValue: isRow });
  }

  #send(type: string, value: unknown): void {
    if (!this.#tell || !this.isRegistered) this.register();
    void this.#tell?.({ type, target: { name: this.name, value } });
  }

  #firstValue(fallback: unknown): unknown {
    const { control } = this;
    const { shouldUnregister } = propsOf(control);
    // Rows move, so the default at this index may be another row's. Only `shouldUnregister` fills rows field by field.
    if (isInRow(control, this.name) && (!shouldUnregister || areRowsChanging(control)))
      return fallback === undefined && this.original !== undefined ? null : fallback;
    return firstDefined(this.original, this.link.droppedDefaults.get(this.name), fallback);
  }
}
