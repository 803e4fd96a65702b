import type { Type } from '@typedfield/core';
import { innerTypes, type Parts, partsOf, pathOf } from '@typedfield/core/internal';
import { get, type UseFormReturn } from 'react-hook-form';
import { keyOf } from '../binding/content.ts';
import type { Restriction } from '../binding/use-binding.ts';
import { formName, isOneControl, typeAt } from './field-names.ts';
import { type FormConfig, isSameConfig, languageOf } from './form-config.ts';
import { type FormLink, linkOf } from './form-link.ts';
import { completed } from './form-values.ts';
import { areRowsChanging, type Change, keepBlankRows, propsOf, track, valuesOf } from './hook-form.ts';
import { Judge } from './judge.ts';
import type { Post } from './last-result.ts';
import { closeGaps } from './reset.ts';
import { ServerReplies } from './server-replies.ts';
import { ShownErrors } from './shown-errors.ts';
import type { Submission } from './submit.ts';
import { changedNames, issuesAt, type Verdict } from './verdict.ts';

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

/** Any variant within a type brings the code that follows the cases of all. */
const caseFollowerIn = (type: Type): Parts['followCases'] =>
  partsOf(type).followCases ?? innerTypes(type).map(caseFollowerIn).find(Boolean);

/** Keeps a typed form's verdict up to date. react-hook-form keeps the values, and the errors that are on show. */
export class FormStore {
  readonly form: UseFormReturn;
  readonly shown = new ShownErrors(this);
  readonly replies = new ServerReplies();
  /** The names that are held to the options of their controls. */
  readonly offers = new Map<string, Restriction>();
  /** As of the last commit. */
  config: FormConfig;
  language: string;
  /** Counts what `subscribe` tells of. */
  version = 0;
  submission: Submission | undefined;
  /** On a form that the server renders again after it was posted. */
  post: Post | undefined;

  #verdict: Verdict | undefined;
  #followCases: Parts['followCases'];
  #cases: string | undefined;
  #isRefreshDue = false;
  #isJustJudged = false;
  readonly #judge = new Judge(this);
  readonly #link: FormLink;

  constructor(form: UseFormReturn, config: FormConfig) {
    this.form = form;
    this.config = config;
    this.#followCases = caseFollowerIn(config.type);
    this.language = languageOf(config);
    this.#link = linkOf(form.control);
    this.#link.store = this;
    this.#link.firstValues = propsOf(form.control).defaultValues;
    // Or `keepDirtyValues` would drop a row that was added.
    track(form.control, 'dirtyFields');
    keepBlankRows(form.control);
  }

  /** Tells of a new `config`, and of a variant that has changed its case. */
  readonly subscribe = (listener: () => void): (() => void) => this.#link.watch(formName, listener);

  /** The same text for the same value at a name. */
  readonly keyAt = (name: string, values: unknown = valuesOf(this.form.control)): string => {
    const type = typeAt(this.config.type, name, values);
    return type ? keyOf(type, get(values, name), this.config.options) : '';
  };

  get verdict(): Verdict {
    // Before the first commit, only `getValues` has the defaults of a form with `shouldUnregister`.
    return (this.#verdict ??= this.#judge.judge(this.form.getValues()));
  }

  get isPending(): boolean {
    return this.verdict.pending.length > 0;
  }

  configure(config: FormConfig): void {
    const isNew = !isSameConfig(this.config, config);
    if (config.type !== this.config.type) this.#followCases = caseFollowerIn(config.type);
    if (isNew) this.config = config;
    // A context can be changed in place.
    this.refresh({ isUrgent: true, anew: isNew || !!config.options.context });
    if (!isNew) return;
    this.language = languageOf(config);
    this.version++;
    this.#link.notify();
  }

  /** Holds a name to the options that its control offers, until the result is called. */
  restrict(name: string, offers: Restriction): () => void {
    this.offers.set(name, offers);
    this.refreshSoon();
    return () => {
      this.offers.delete(name);
      this.refreshSoon();
    };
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

  /** Judges the values again, and tells the fields about which the verdict has changed. */
  refresh({ anew = false, isUrgent = false, answered, typedIn }: Occasion = {}): void {
    const isSwitch = this.#switchCases();
    if (anew) this.#judge.memory = undefined;
    const changedPath = typedIn && !isSwitch && !this.#isRefreshDue ? pathOf(typedIn) : undefined;
    this.#isRefreshDue = this.#isJustJudged = false;
    const before = this.#verdict;
    const after = this.#judge.judge(valuesOf(this.form.control), changedPath);
    this.#verdict = after;
    if (!before) return;
    for (const name of changedNames(before, after)) {
      const type = typeAt(this.config.type, name);
      this.shown.note(name, {
        isOwn: !anew && !!type && isOneControl(type) && get(before.value, name) !== get(after.value, name),
        isUrgent: isUrgent || isSwitch || issuesAt(before, name).some((issue) => this.replies.gave(issue)),
        isAnswer: name === answered,
      });
      this.#link.notifyOne(name);
    }
  }

  /** Waits until no server check is open, also those for changes made meanwhile. */
  async settle(): Promise<void> {
    for (; this.isPending; this.refresh()) await this.#judge.checks?.flush();
  }

  stop(): void {
    this.#judge.checks?.clear();
  }

  /** Whether any variant is in another case than before. */
  #switchCases(): boolean {
    const { control, setValue } = this.form;
    const set = (name: string, value: unknown): void => setValue(name, value, { shouldDirty: true });
    const before = this.#cases;
    this.#cases = this.#followCases?.({ ...this.config, blank: completed, set }, valuesOf(control));
    if (this.#cases === before) return false;
    // Rows that move render anew by themselves, and must not do so under their old names.
    if (areRowsChanging(control)) return true;
    this.version++;
    this.#link.notifyOne(formName);
    return true;
  }
}
