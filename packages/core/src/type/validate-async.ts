import type { Options } from './options.ts';
import type { Issue, Path, Result } from './result.ts';
import { type DeferredCheck, pathTo, type Source, toResult } from './run.ts';
import type { Type } from './type.ts';
import type { RuleScope } from '../rules/references.ts';
import { rulesWithin } from '../rules/rules-within.ts';

/** What a check gets besides its value. */
export interface CheckScope extends RuleScope {
  readonly path: Path;
  /** Aborted when the answer is no longer wanted. */
  readonly signal?: AbortSignal | undefined;
}

/** `true` passes, `false` fails with the usual message, and a text fails with that text. */
export type CheckAnswer = boolean | string;

// A method's parameters are bivariant, which lets each check declare the value type that it takes.
export type Check = { check(value: unknown, scope: CheckScope): CheckAnswer | Promise<CheckAnswer> }['check'];

export interface AsyncOptions extends Options {
  /** The function behind each `serverCheck(name)`. */
  readonly checks?: Readonly<Record<string, Check>> | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const checkNamed = ({ checks }: AsyncOptions, name: string): Check | undefined =>
  checks && Object.hasOwn(checks, name) ? checks[name] : undefined;

const checkNames = /* @__PURE__ */ new WeakMap<Type, string[]>();

/** Looks at the definition rather than the input, so that a missing check shows on the first request. */
function requireChecks(type: Type, options: AsyncOptions): void {
  const names =
    checkNames.get(type) ??
    rulesWithin(type).flatMap(({ code, params }) => (code === 'serverCheck' ? [String(params.name)] : []));
  checkNames.set(type, names);
  const absent = names.find((name) => !checkNamed(options, name));
  if (absent !== undefined) {
    throw new Error(`serverCheck('${absent}') has no implementation. Pass it as { checks: { ${absent} } }.`);
  }
}

// A form with many rows must not open as many database queries at once.
const concurrentChecks = 16;

export async function evaluateAsync<Value>(
  type: Type<Value>,
  input: unknown,
  source: Source,
  options: AsyncOptions,
): Promise<Result<Value>> {
  requireChecks(type, options);
  const deferred: DeferredCheck[] = [];
  const run = type.evaluate(input, source, { options, issues: [], deferred });
  const due = dueChecks(deferred, run.issues);
  for (let start = 0; start < due.length; start += concurrentChecks) {
    const batch = due.slice(start, start + concurrentChecks);
    const issues = await Promise.all(batch.map(async (check) => check.settle(await check.ask(options))));
    run.issues.push(...issues.flat());
  }
  return toResult(run);
}

/** A server check is asked only about a value that passed its other rules. */
export function dueChecks(deferred: readonly DeferredCheck[], issues: readonly Issue[]): DeferredCheck[] {
  const faulty = new Set(issues.flatMap(({ path }) => ['', ...path.map((_, end) => path.slice(0, end + 1).join('.'))]));
  return deferred.filter(({ name, place }) => name === undefined || !faulty.has(pathTo(place).join('.')));
}

/** Like `type.validate`, and also awaits server checks and asynchronous schemas. Rejects if a check is missing or throws. */
export const validateAsync = <Value>(
  type: Type<Value>,
  value: unknown,
  options: AsyncOptions = {},
): Promise<Result<Value>> => evaluateAsync(type, value, 'value', options);
