import type { Issue, Path } from '@typedfield/core';
import { type DeferredCheck, Memory, pathTo, type ServerChecks } from '@typedfield/core/internal';
import { get } from 'react-hook-form';
import { forPeople } from '../binding/content.ts';
import { byName } from './field-errors.ts';
import { nameOf } from './field-names.ts';
import type { FormStore } from './form-store.ts';
import { defaultsOf, errorsOf } from './hook-form.ts';
import { isUntouched, judgedValues } from './judged-values.ts';
import type { Verdict } from './verdict.ts';

/** Makes a verdict from the type's rules, the server's checks and replies, and the options that controls offer. */
export class Judge {
  /** Drop it to have everything judged anew. */
  memory: Memory | undefined;
  /** From the first check on. */
  checks: ServerChecks | undefined;
  readonly #store: FormStore;

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** `changed` is the one path that has changed since the last verdict. */
  judge(values: object, changed?: Path): Verdict {
    const store = this.#store;
    const { type, options } = store.config;
    const { control } = store.form;
    const deferred: DeferredCheck[] = [];
    this.memory ??= new Memory(type, { ...options, isUntouched, limits: { issues: Infinity, ...options.limits } });
    const run = this.memory.validate(judgedValues(values, store.submission), deferred, changed);

    const nameFor = ({ place }: DeferredCheck): string => nameOf(store.config.type, pathTo(place));
    // A value that was there from the start is not asked about until the submit.
    const isWanted = (check: DeferredCheck): boolean =>
      !!store.submission || store.keyAt(nameFor(check)) !== store.keyAt(nameFor(check), defaultsOf(control));
    const [first] = deferred;
    if (first) this.checks ??= new first.ServerChecks((check) => store.refresh({ answered: nameFor(check) }));
    const [answers, waiting] = this.checks?.update(deferred, run.issues, options, isWanted) ?? [[], []];

    const isNew = ({ path, message }: Issue): boolean =>
      !run.issues.some((own) => own.message === message && `${own.path}` === `${path}`);
    const replies = store.replies.standing(errorsOf(control), store.keyAt, isNew);

    const issues = byName(type, [...forPeople(run.issues, options), ...answers, ...replies]);
    for (const [name, offers] of store.offers) {
      const unoffered = issues.get(name) ?? offers(get(values, name));
      if (unoffered.length > 0) issues.set(name, unoffered);
    }
    return { value: run.value, issues, pending: waiting.map(nameFor) };
  }
}
