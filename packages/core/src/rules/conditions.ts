import { Failure } from '../type/failure.ts';
import { pathOf } from '../type/path.ts';
import { applyRules, type Place, type Run } from '../type/run.ts';
import { type Condition, type Reference, type Rule, type RuleOptions, usesOfRule } from './rule.ts';

type Verdict = boolean | undefined;

/** Three-valued `or` when `decisive` is true, and `and` when it is false. */
function combine(verdicts: Verdict[], decisive: boolean): Verdict {
  if (verdicts.includes(decisive)) return decisive;
  return verdicts.includes(undefined) ? undefined : !decisive;
}

export function passes(reference: Reference, rules: readonly Rule<never>[]): Condition {
  function judge(target: Place, { options }: Run): Verdict {
    if (target.value instanceof Failure) return undefined;
    if (target.value === null) return false;
    const trial: Run = { options, issues: [] };
    applyRules(rules, target, trial);
    return trial.issues.length === 0;
  }
  function judgeAll(place: Place, run: Run): Verdict {
    const verdicts = reference.resolve(place, run).map((target) => judge(target, run));
    return verdicts.length > 0 ? combine(verdicts, true) : undefined;
  }
  return {
    operator: 'passes',
    reference,
    rules,
    uses: () => reference.uses?.(rules) ?? [],
    holds(place, run) {
      const start = reference.start?.(place);
      if (!start || start === place.parent) return judgeAll(place, run);
      // If each row looked at all rows anew, the work would grow with the square of their number.
      const verdicts = (start.verdicts ??= new Map());
      if (!verdicts.has(this)) verdicts.set(this, judgeAll(place, run));
      return verdicts.get(this);
    },
  };
}

const junction = (operator: 'and' | 'or', conditions: readonly Condition[]): Condition => ({
  operator,
  conditions,
  uses: () => conditions.flatMap((condition) => condition.uses()),
  holds: (place, run) =>
    combine(
      conditions.map((condition) => condition.holds(place, run)),
      operator === 'or',
    ),
});

/** Holds when all of the conditions do. */
export const and = (...conditions: readonly Condition[]): Condition => junction('and', conditions);

/** Holds when any of the conditions does. */
export const or = (...conditions: readonly Condition[]): Condition => junction('or', conditions);

/** Holds when the condition does not. */
export const not = (condition: Condition): Condition => ({
  operator: 'not',
  conditions: [condition],
  uses: () => condition.uses(),
  holds(place, run) {
    const verdict = condition.holds(place, run);
    return verdict === undefined ? verdict : !verdict;
  },
});

const guarded = <Value>(code: 'when' | 'unless', condition: Condition, rules: readonly Rule<Value>[]): Rule<Value> => ({
  code,
  params: { condition, rules },
  judgesBlank: true,
  uses: () => [...condition.uses(), ...rules.flatMap(usesOfRule)],
  verify: (type) => rules.forEach((rule) => rule.verify?.(type)),
  test(place, run) {
    if (condition.holds(place, run) === (code === 'when')) applyRules(rules, place, run);
    return undefined;
  },
});

/**
 * Applies the rules only while the condition holds.
 *
 * @example text().optional().check(when(field('kind').is('business'), required()))
 */
export const when = <Value>(condition: Condition, ...rules: readonly Rule<Value>[]): Rule<Value> =>
  guarded('when', condition, rules);

/** Applies the rules only while the condition does not hold. */
export const unless = <Value>(condition: Condition, ...rules: readonly Rule<Value>[]): Rule<Value> =>
  guarded('unless', condition, rules);

export interface FormRuleOptions extends RuleOptions {
  /** The member that shows the issue, such as `end`. Without it, the issue belongs to the object. */
  readonly path?: string;
}

export const placedAt = (failure: Failure, path: string | undefined): Failure =>
  path ? Object.assign(failure, { path: pathOf(path) }) : failure;

export const unmet = (code: string): Failure => new Failure(code, 'Check this entry.');

/**
 * A condition as a rule, mostly for a whole form. Unlike `must`, it travels in JSON Schema.
 *
 * @example ensure(or(field('email').isPresent(), field('phone').isPresent()), { message: 'Give an email or a phone.' })
 */
export const ensure = (condition: Condition, { message, path }: FormRuleOptions = {}): Rule => ({
  code: 'ensure',
  params: path ? { condition, path } : { condition },
  message,
  uses: () => condition.uses(),
  test: (place, run) => condition.holds(place, run) === false && placedAt(unmet('ensure'), path),
});
