import type { Options } from '../type/options.ts';
import type { Issue, Path } from '../type/result.ts';
import type { DeferredCheck, Place, Run, Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { isHolder, readMember } from './form-entries.ts';
import { verifyReferences } from './verify-references.ts';

interface Reading {
  readonly type: Type;
  input?: unknown;
  value?: unknown;
  /** In the order in which they were read. */
  readonly members: Reading[];
  count: number;
  hasChanged?: boolean;
}

interface Judgement {
  place?: Place;
  wasMuted?: boolean | undefined;
  /** Unset if they may be different next time. */
  issues?: readonly Issue[] | undefined;
  members?: Map<Place['key'], Judgement>;
}

const selfContained = /* @__PURE__ */ new WeakMap<Type, boolean>();

/** Whether a type's verdict follows from its value alone. */
function isSelfContained(type: Type): boolean {
  const answer = selfContained.get(type) ?? verifyReferences(type).length === 0;
  selfContained.set(type, answer);
  return answer;
}

function holdersOn([step, ...rest]: Path, holder: unknown): unknown[] {
  return step === undefined
    ? [holder]
    : [holder, ...holdersOn(rest, (holder as Record<string, unknown> | null)?.[step])];
}

/**
 * Validates values again and again, as a form does at each keystroke. It reads only the members that changed, and
 * runs only the rules that can depend on them. It holds for one type, one set of options and one day.
 */
export class Memory {
  readonly #type: Type;
  readonly #options: Options;
  #reading: Reading;
  #judgement: Judgement = {};
  #changed: unknown[] | undefined;

  constructor(type: Type, options: Options) {
    this.#type = type;
    this.#options = options;
    this.#reading = { type, members: [], count: 0 };
  }

  /**
   * The value shares its unchanged parts with those of earlier calls. If only one member has changed since the last
   * call, its path saves a look at the others.
   */
  validate(values: unknown, deferred?: DeferredCheck[], changed?: Path): Run {
    this.#changed = changed && holdersOn(changed, values);
    const type = this.#type;
    const options = this.#options;
    this.#reading.count = 0;
    const value = type.read(values, 'value', { ...options, memory: this });
    const run: Run = { options, issues: [], deferred, value, memory: this };
    type.judge({ type, value }, run);
    return run;
  }

  read(type: Type, input: unknown, source: Source, options: Options): unknown {
    const parent = this.#reading;
    const index = parent.count++;
    const last = parent.members[index];
    const isKnown = last?.type === type;
    // Form libraries change arrays and plain objects in place, so their identity says nothing.
    const mayHaveChanged = this.#changed ? this.#changed.includes(input) : isHolder(input);
    if (isKnown && Object.is(last.input, input) && !mayHaveChanged) return last.value;

    const reading: Reading = isKnown ? last : { type, members: [], count: 0 };
    const { count: lastCount, value: lastValue } = reading;
    reading.count = 0;
    reading.hasChanged = false;
    this.#reading = parent.members[index] = reading;
    try {
      const value = readMember(type, input, source, options, null);
      if (reading.count === 0 || reading.count !== lastCount || reading.hasChanged) reading.value = value;
    } finally {
      this.#reading = parent;
    }
    reading.input = input;
    reading.members.length = reading.count;
    if (!isKnown || !Object.is(reading.value, lastValue)) parent.hasChanged = true;
    return reading.value;
  }

  judge(place: Place, run: Run): void {
    const { type, value, parent, key } = place;
    const outer = this.#judgement;
    const members = (outer.members ??= new Map());
    let judgement: Judgement | undefined = members.get(key);
    if (!judgement) members.set(key, (judgement = {}));
    const { place: last, wasMuted, issues } = judgement;
    const isSame = last?.type === type && Object.is(last.value, value) && wasMuted === parent?.muted;
    if (isSame && issues && !run.full) {
      for (const issue of issues) run.issues.push(issue);
      if (parent && last.partial) parent.partial = true;
      return;
    }

    const before = run.issues.length;
    this.#judgement = judgement;
    try {
      type.judge(place, run);
    } finally {
      this.#judgement = outer;
    }
    judgement.place = place;
    judgement.wasMuted = parent?.muted;
    judgement.issues = isSelfContained(type) && !run.full ? run.issues.slice(before) : undefined;
  }
}
