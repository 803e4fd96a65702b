import { renderMessage, type Message } from '../messages/message.ts';
import type { Rule } from '../rules/rule.ts';
import type { Failure } from './failure.ts';
import type { Options } from './options.ts';
import type { Issue, Path, Result } from './result.ts';
import type { ServerChecks } from './server-checks.ts';
import type { Type } from './type.ts';
import type { AsyncOptions } from './validate-async.ts';

/**
 * What an input is made of: typed text, values or wire JSON. A rule's literal is `valueOrJson`, and a value if it can
 * be one. What comes through Standard Schema is `unstated`, and is refused if it makes a difference which it is.
 */
export type Source = 'text' | 'value' | 'json' | 'valueOrJson' | 'unstated';

/** A value that was read, with its type and its surroundings. */
export interface Place {
  readonly type: Type;
  /** `null` if blank, a `Failure` if unreadable. */
  readonly value: unknown;
  readonly parent?: Place;
  readonly key?: string | number;
  /** Rules are switched off here and below. */
  muted?: boolean;
  /** A member is unreadable or missing, so the value is not yet what its TypeScript type says. */
  partial?: boolean;
  /** On an object: what conditions that start here have found, so that each of many rows need not ask again. */
  verdicts?: Map<object, boolean | undefined>;
}

/** A check that needs to wait. It is collected only when the caller can await it. */
export interface DeferredCheck {
  readonly place: Place;
  /** The name of a server check. Other checks are under way already. */
  readonly name?: string;
  ask(options: AsyncOptions): Promise<unknown>;
  /** Turns the answer into issues. */
  settle(answer: unknown): Issue[];
  /** What a form asks its checks with. Each check brings it, so that a form with none does without the code. */
  readonly ServerChecks: typeof ServerChecks;
}

/** The state of one validation. */
export interface Run {
  readonly options: Options;
  readonly issues: Issue[];
  readonly deferred?: DeferredCheck[] | undefined;
  /** Judges members in place of their types, to recall the verdicts on those that have not changed. */
  readonly memory?: Pick<Type, 'judge'>;
  value?: unknown;
  /** Some text could not be read, as opposed to breaking a rule. */
  unreadable?: boolean;
  /** The limit of issues is passed, so further rules could add nothing. */
  full?: boolean;
}

export const pathTo = ({ parent, key }: Place): Path => (parent ? [...pathTo(parent), key ?? ''] : []);

export function toIssue(failure: Failure, place: Place, options: Options, override?: Message): Issue {
  const { code, params, suggestions, cause, path = [] } = failure;
  const message = renderMessage(failure, place.type.definition, options, override);
  const issue = { code, path: [...pathTo(place), ...path], params, message, ...(suggestions?.[0] && { suggestions }) };
  return cause === undefined ? issue : { ...issue, cause };
}

export function report(failure: Failure, place: Place, run: Run, override?: Message): void {
  if (!run.full) run.issues.push(toIssue(failure, place, run.options, override));
}

/** The one rule evaluator. */
export function applyRules(rules: readonly Rule<never>[], place: Place, run: Run): void {
  const before = run.issues.length;
  for (const rule of rules) {
    if (run.full || (run.options.stopAtFirst && run.issues.length > before)) return;
    const failure = (place.value !== null || rule.judgesBlank) && rule.test(place, run);
    if (failure) report(failure, place, run, rule.message);
  }
}

// The cast: with no issue, judging has shown that the value is of the type.
export const toResult = <Value>({ issues, value }: Run): Result<Value> =>
  issues[0] ? { ok: false, issues } : { ok: true, value: value as Value };
