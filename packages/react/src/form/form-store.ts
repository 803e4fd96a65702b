import type { Issue, Type, UnreadableText } from '@typedfield/core';
import { type DeferredCheck, dueChecks, pathTo, tagOf } from '@typedfield/core/internal';
import { type FieldValues, get, type UseFormReturn } from 'react-hook-form';
import { keyOf } from '../binding/held.ts';
import { byName, type IssuesByName } from './field-errors.ts';
import { formName, nameOf, typeAt } from './field-names.ts';
import { judgedValues } from './judged-values.ts';
import { type CheckOptions, ServerChecks } from './server-checks.ts';
import { ServerReplies } from './server-replies.ts';

/** What a form knows about one name. Its identity changes only with its content, so other fields do not render. */
export interface Verdict {
  readonly issues: readonly Issue[];
  readonly pending: boolean;
}

const fine: Verdict = { issues: [], pending: false };

const isSame = (first: Verdict, second: Verdict): boolean =>
  first.pending === second.pending &&
  first.issues.length === second.issues.length &&
  first.issues.every(({ message }, index) => message === second.issues[index]?.message);

/** A submit that is under way. */
export interface Submission {
  /** The unreadable texts of the fields that were disabled when it began. Fields that it disables still count. */
  readonly ignored: ReadonlySet<UnreadableText>;
  /** The form's values and their normal form, once they are checked. */
  sent?: unknown;
  value?: unknown;
}

/** The store of each `useTypedForm`, by its `control`. */
export const stores = /* @__PURE__ */ new WeakMap<object, FormStore>();

/**
 * The current issues of a whole form. It validates all values at each change and compares the results,
 * so a rule can depend on any field, even through a function, without saying so.
 */
export class FormStore {
  type!: Type;
  options: CheckOptions = {};
  form!: UseFormReturn;
  submission: Submission | undefined;
  /** A keystroke was just judged, so the resolver's call for that same keystroke has nothing new to find. */
  isFresh = false;
  /** The normal form of the values, as of the last refresh. */
  value: unknown;
  issues: IssuesByName = new Map();

  #verdicts: Map<string, Verdict> | undefined;
  #language = '';
  readonly #replies = new ServerReplies();
  readonly #listeners = new Set<() => void>();
  readonly #checks = new ServerChecks((check) => this.refresh(undefined, this.#nameOf(check)));

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  configure(form: UseFormReturn, type: Type, options: CheckOptions): void {
    // Options written inline are new at each render, so fields are told only of a new locale or wording.
    const language = JSON.stringify([tagOf(options.locale), options.timeZone, options.messages]);
    this.options = Object.assign(language === this.#language ? this.options : {}, options);
    this.#language = language;
    this.form = form;
    this.type = type;
    stores.set(form.control, this);
  }

  verdict(name: string): Verdict {
    return (this.#verdicts ??= this.#judge(this.form.getValues())).get(name) ?? fine;
  }

  get isPending(): boolean {
    return [...(this.#verdicts?.values() ?? [])].some(({ pending }) => pending);
  }

  /** Judges the values again, and brings the errors that are on show up to date. `reveal` is shown in any case. */
  refresh(values: FieldValues = this.form.getValues(), reveal?: string): void {
    const before = this.#verdicts;
    const after = this.#judge(values);
    const changed = [...new Set([...(before?.keys() ?? []), ...after.keys()])].filter((name) => {
      const last = before?.get(name) ?? fine;
      if (!isSame(last, after.get(name) ?? fine)) return true;
      after.set(name, last);
      return false;
    });
    for (const [name, verdict] of after) if (verdict === fine) after.delete(name);
    this.#verdicts = after;
    if (changed.length === 0) return;
    this.notify();
    // A reset sends its values before it clears `isSubmitted`, so what is on show is known only afterwards.
    queueMicrotask(() => this.#show(changed, reveal));
  }

  onValues(values: FieldValues, isKeystroke: boolean): void {
    this.refresh(values);
    this.isFresh = isKeystroke;
    queueMicrotask(() => (this.isFresh = false));
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Waits until no server check is open, also those for changes made meanwhile. */
  async settle(): Promise<void> {
    for (this.refresh(); this.isPending; this.refresh()) await this.#checks.flush();
  }

  /** Keeps the server's issues about fields that still hold what was sent. */
  keepReplies(issues: IssuesByName, sent: unknown): IssuesByName {
    const values = this.form.getValues();
    const current = new Map([...issues].filter(([name]) => this.#about(name, sent) === this.#about(name, values)));
    this.#replies.replace(current, (name) => this.#about(name, values));
    return current;
  }

  stop(): void {
    this.#checks.clear();
  }

  #about(name: string, values: unknown): string {
    const type = typeAt(this.type, name);
    return type ? keyOf(type, get(values, name), this.options) : '';
  }

  #nameOf({ place }: DeferredCheck): string {
    return nameOf(this.type, pathTo(place)) ?? formName;
  }

  #judge(values: FieldValues): Map<string, Verdict> {
    const { type, form, options } = this;
    const deferred: DeferredCheck[] = [];
    const limits = { issues: Infinity, ...options.limits };
    const run = type.evaluate(judgedValues(type, values, this.submission?.ignored), 'value', {
      options: { ...options, limits },
      issues: [],
      deferred,
    });

    // A value that was there from the start is not asked about until the submit.
    const isWanted = (check: DeferredCheck): boolean => {
      const name = this.#nameOf(check);
      return !!this.submission || this.#about(name, values) !== this.#about(name, form.control._defaultValues);
    };
    const [answers, waiting] = this.#checks.update(
      deferred.length > 0 ? dueChecks(deferred, run.issues) : [],
      options,
      isWanted,
    );

    const isNew = ({ path, message }: Issue): boolean =>
      !run.issues.some((own) => own.message === message && `${own.path}` === `${path}`);
    const replies = this.#replies
      .standing(form.control._formState.errors, (name) => this.#about(name, values))
      .filter(isNew);

    this.value = run.value;
    this.issues = byName(type, [...run.issues, ...answers, ...replies]);
    const verdicts = new Map(
      [...this.issues].map(([name, issues]): [string, Verdict] => [name, { issues, pending: false }]),
    );
    for (const name of waiting.map((check) => this.#nameOf(check)))
      verdicts.set(name, { issues: this.issues.get(name) ?? [], pending: true });
    return verdicts;
  }

  #show(changed: readonly string[], reveal?: string): void {
    const { form } = this;
    const stale = changed.filter((name) => {
      const { error, isTouched } = form.getFieldState(name);
      const isDue = name === reveal || isTouched === true || form.control._formState.isSubmitted;
      const message = this.issues.get(name)?.[0]?.message;
      return (error ?? isDue) && (error?.message ?? error?.root?.message) !== message;
    });
    // One name at a time renders one field; a list renders them all, but validates only once.
    if (stale.length > 8) void form.trigger(stale);
    else for (const name of stale) void form.trigger(name);
  }
}
