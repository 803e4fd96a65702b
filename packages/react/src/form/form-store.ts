import type { Issue, Path, Type } from '@typedfield/core';
import {
  type CheckOptions,
  type DeferredCheck,
  innerTypes,
  Memory,
  partsOf,
  pathOf,
  pathTo,
  type ServerChecks,
  tagOf,
} from '@typedfield/core/internal';
import { get, type UseFormReturn } from 'react-hook-form';
import { forPeople, keyOf } from '../binding/content.ts';
import type { Restriction } from '../binding/use-binding.ts';
import { byName, type IssuesByName } from './field-errors.ts';
import { formName, isOneControl, nameOf, typeAt } from './field-names.ts';
import { type FormLink, linkOf } from './form-link.ts';
import { completed } from './form-values.ts';
import { areRowsChanging, type Change, defaultsOf, errorsOf, keepBlankRows, track, valuesOf } from './hook-form.ts';
import { judgedValues } from './judged-values.ts';
import type { LastResult } from './last-result.ts';
import { closeGaps } from './reset.ts';
import { ServerReplies } from './server-replies.ts';
import { ShownErrors } from './shown-errors.ts';
import type { Submission } from './submit.ts';

/** What a form knows about one name. Its identity changes only with its content, so other fields do not render. */
export interface Verdict {
  readonly issues: readonly Issue[];
  readonly pending: boolean;
}

export interface FormConfig {
  readonly type: Type;
  readonly options: CheckOptions;
  /** A failed submit moves the focus. */
  readonly focuses: boolean;
}

interface Occasion {
  /** Nothing is recalled from earlier verdicts. */
  readonly anew?: boolean;
  /** Errors on show follow, whatever the form's mode. */
  readonly isUrgent?: boolean;
  /** The name whose server check has answered. */
  readonly answered?: string;
  /** The one name that has changed. */
  readonly typedIn?: string | undefined;
}

const fine: Verdict = { issues: [], pending: false };

const isSameVerdict = (first: Verdict, second: Verdict): boolean =>
  first.pending === second.pending &&
  first.issues.length === second.issues.length &&
  first.issues.every((issue, index) => shownOf(issue) === shownOf(second.issues[index]));

const shownOf = (issue?: Issue): string => `${issue?.message} ${issue?.suggestions}`;

const isSameConfig = (first: FormConfig, second: FormConfig): boolean =>
  first.type === second.type &&
  first.focuses === second.focuses &&
  Object.entries(first.options).every(([name, value]) => value === second.options[name as keyof CheckOptions]);

const languageOf = ({ options }: FormConfig): string =>
  JSON.stringify([tagOf(options.locale), options.timeZone, options.messages]);

const variantIn = (type: Type): Type | undefined =>
  'cases' in type ? type : innerTypes(type).map(variantIn).find(Boolean);

/** The verdicts on a typed form's values. react-hook-form keeps the values, and the errors that are on show. */
export class FormStore {
  readonly form: UseFormReturn;
  readonly shown = new ShownErrors(this);
  readonly replies = new ServerReplies();
  /** As of the last commit. */
  config: FormConfig;
  /** Changes with the locale and the wording, but not when equal options are written inline. */
  language: string;
  /** Counts what `subscribe` tells of. */
  version = 0;
  submission: Submission | undefined;
  /** The texts of a form that the server renders again, for its boxes to start from. */
  postedTexts: LastResult['texts'];
  /** The normal form of the values, and their issues. */
  value: unknown;
  issues: IssuesByName = new Map();

  #memory: Memory | undefined;
  /** From the first check on. */
  #checks: ServerChecks | undefined;
  #variant: Type | undefined;
  #cases: string | undefined;
  #verdicts: Map<string, Verdict> | undefined;
  #isRefreshDue = false;
  #isJustJudged = false;
  readonly #link: FormLink;
  readonly #offers = new Map<string, Restriction>();
  readonly #listeners = new Set<() => void>();

  constructor(form: UseFormReturn, config: FormConfig) {
    this.form = form;
    this.config = config;
    this.#variant = variantIn(config.type);
    this.language = languageOf(config);
    this.#link = linkOf(form.control);
    this.#link.store = this;
    // Or `keepDirtyValues` would drop a row that was added.
    track(form.control, 'dirtyFields');
    keepBlankRows(form.control);
  }

  /** Tells of a new `config`, and of a variant that has changed its case. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  configure(config: FormConfig): void {
    const isNew = !isSameConfig(this.config, config);
    if (config.type !== this.config.type) this.#variant = variantIn(config.type);
    if (isNew) this.config = config;
    // A context can be changed in place.
    this.refresh({ isUrgent: true, anew: isNew || !!config.options.context });
    if (!isNew) return;
    this.language = languageOf(config);
    this.#publish();
    this.#link.notify();
  }

  /** Holds a name to the options that its control offers, until the result is called. */
  restrict(name: string, offers: Restriction): () => void {
    this.#offers.set(name, offers);
    this.refreshSoon();
    return () => {
      this.#offers.delete(name);
      this.refreshSoon();
    };
  }

  verdict(name: string): Verdict {
    // Before the first commit, only `getValues` has the defaults of a form with `shouldUnregister`.
    return (this.#verdicts ??= this.#judge(this.form.getValues())).get(name) ?? fine;
  }

  get isPending(): boolean {
    return [...(this.#verdicts?.values() ?? [])].some(({ pending }) => pending);
  }

  onChange({ name, ofValues, byPerson, isReset }: Change): void {
    // A server's issue stands only as long as its error does.
    if (ofValues || !this.replies.isEmpty) this.refresh({ typedIn: byPerson ? name : undefined });
    if (isReset) {
      this.shown.forget();
      closeGaps(this);
    }
    if (!byPerson) return;
    this.#isJustJudged = true;
    queueMicrotask(() => (this.#isJustJudged = false));
  }

  /** For the resolver, whose call for a keystroke follows the news of it. */
  refreshUnlessJustJudged(): void {
    if (!this.#isJustJudged) this.refresh();
    this.#isJustJudged = false;
  }

  /** For changes that come in numbers or during a render. */
  refreshSoon(): void {
    this.#isRefreshDue = true;
    queueMicrotask(() => this.#isRefreshDue && this.refresh());
  }

  /** Judges the values again, and tells the fields whose verdict changed. */
  refresh({ anew = false, isUrgent = false, answered, typedIn }: Occasion = {}): void {
    const isSwitch = this.#followCases();
    if (anew) this.#memory = undefined;
    const changedPath = typedIn && !isSwitch && !this.#isRefreshDue ? pathOf(typedIn) : undefined;
    this.#isRefreshDue = this.#isJustJudged = false;
    const [before, valueBefore] = [this.#verdicts, this.value];
    const after = this.#judge(valuesOf(this.form.control), changedPath);
    this.#verdicts = after;
    if (!before) return;
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter((name) => {
      const last = before.get(name) ?? fine;
      if (!isSameVerdict(last, after.get(name) ?? fine)) return true;
      after.set(name, last);
      return false;
    });
    for (const name of changed) {
      const type = typeAt(this.config.type, name);
      this.shown.note(name, {
        isOwn: !anew && !!type && isOneControl(type) && get(valueBefore, name) !== get(this.value, name),
        isUrgent: isUrgent || isSwitch || !!before.get(name)?.issues.some((issue) => this.replies.gave(issue)),
        isAnswer: name === answered,
      });
      this.#link.notifyOne(name);
    }
  }

  /** Waits until no server check is open, also those for changes made meanwhile. */
  async settle(): Promise<void> {
    for (; this.isPending; this.refresh()) await this.#checks?.flush();
  }

  stop(): void {
    this.#checks?.clear();
  }

  /** The same text for the same value at a name. */
  keyAt(name: string, values: unknown = valuesOf(this.form.control)): string {
    const type = typeAt(this.config.type, name, values);
    return type ? keyOf(type, get(values, name), this.config.options) : '';
  }

  #publish(): void {
    this.version++;
    for (const listener of this.#listeners) listener();
  }

  /** Whether any variant is in another case than before. */
  #followCases(): boolean {
    if (!this.#variant) return false;
    const { control, setValue } = this.form;
    const set = (name: string, value: unknown): void => setValue(name, value, { shouldDirty: true });
    const before = this.#cases;
    this.#cases = partsOf(this.#variant).followCases?.({ ...this.config, blank: completed, set }, valuesOf(control));
    if (this.#cases === before) return false;
    // Rows that move render anew by themselves, and must not do so under their old names.
    if (!areRowsChanging(control)) this.#publish();
    return true;
  }

  #nameOf({ place }: DeferredCheck): string {
    return nameOf(this.config.type, pathTo(place)) ?? formName;
  }

  #judge(values: object, changed?: Path): Map<string, Verdict> {
    const { type, options } = this.config;
    const { control } = this.form;
    const deferred: DeferredCheck[] = [];
    this.#memory ??= new Memory(type, { ...options, limits: { issues: Infinity, ...options.limits } });
    const run = this.#memory.validate(judgedValues(type, values, this.submission), deferred, changed);

    // A value that was there from the start is not asked about until the submit.
    const isWanted = (check: DeferredCheck): boolean => {
      const name = this.#nameOf(check);
      return !!this.submission || this.keyAt(name) !== this.keyAt(name, defaultsOf(control));
    };
    const [first] = deferred;
    if (first) this.#checks ??= new first.ServerChecks((check) => this.refresh({ answered: this.#nameOf(check) }));
    const [answers, waiting] = this.#checks?.update(deferred, run.issues, options, isWanted) ?? [[], []];
    const isNew = ({ path, message }: Issue): boolean =>
      !run.issues.some((own) => own.message === message && `${own.path}` === `${path}`);
    const replies = this.replies.standing(errorsOf(control), (name) => this.keyAt(name)).filter(isNew);

    this.value = run.value;
    this.issues = byName(type, [...forPeople(run.issues, options), ...answers, ...replies]);
    for (const [name, offers] of this.#offers) {
      const issues = this.issues.has(name) ? [] : offers(get(values, name));
      if (issues.length > 0) this.issues.set(name, [...issues]);
    }
    const verdicts = new Map<string, Verdict>();
    for (const [name, issues] of this.issues) verdicts.set(name, { issues, pending: false });
    for (const name of waiting.map((check) => this.#nameOf(check)))
      verdicts.set(name, { issues: this.issues.get(name) ?? [], pending: true });
    return verdicts;
  }
}
