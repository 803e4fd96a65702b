import type { StandardSchemaV1 } from '@standard-schema/spec';
import { attempt, Failure } from '../type/failure.ts';
import type { Issue } from '../type/result.ts';
import { pathTo, report, toIssue } from '../type/run.ts';
import { ServerChecks } from '../type/server-checks.ts';
import { type AsyncOptions, checkNamed } from '../type/validate-async.ts';
import { type FormRuleOptions, placedAt, unmet } from './conditions.ts';
import { fieldReader, type RuleScope } from './references.ts';
import type { FieldUse, Rule, RuleOptions } from './rule.ts';

export interface MustOptions extends FormRuleOptions {
  /** Goes into the issue's `params`, and lets `messages` reword this rule as `must.name`. */
  readonly name?: string;
}

/** A text that a function returned is final: it is no template, since it may quote what a person typed. */
const literal = (text: string) => (): string => text;

/** A function may look at anything, however far out, and names no path to verify. */
const anyField = (): FieldUse[] => [{ up: Infinity, verify: () => undefined }];

/**
 * A rule from your own function, which returns `true`, `false` or a message. It cannot travel in JSON Schema.
 * On an object it runs once every member is readable and present. An exception counts as `false`.
 */
export function must<Value>(
  predicate: (value: Value, scope: RuleScope) => boolean | string,
  { name, path, message }: MustOptions = {},
): Rule<Value> {
  const failure = (): Failure => Object.assign(placedAt(unmet('must'), path), name && { params: { name } });
  return {
    code: 'must',
    params: { predicate, name, path },
    message,
    uses: anyField,
    test(place, run) {
      if (place.partial) return undefined;
      const scope = { field: fieldReader(place), context: run.options.context };
      const answer = attempt(() => predicate(place.value as Value, scope), failure);
      if (answer === true) return undefined;
      if (answer instanceof Failure) return answer;
      return typeof answer === 'string' && answer ? Object.assign(failure(), { wording: literal(answer) }) : failure();
    },
  };
}

/**
 * A check that only the server can make, such as whether a name is free. `bind` and `validateAsync` run the
 * function of this name from their `checks`; `parse` and `validate` pass it by.
 */
export const serverCheck = (name: string, { message }: RuleOptions = {}): Rule => ({
  code: 'serverCheck',
  params: { name },
  message,
  uses: anyField,
  test(place, { deferred, options }) {
    function settle(answer: unknown): Issue[] {
      if (answer === true) return [];
      const failure = new Failure('serverCheck', 'This value is not available.', { name });
      return [toIssue(failure, place, options, typeof answer === 'string' && answer ? literal(answer) : message)];
    }
    async function ask(call: AsyncOptions): Promise<unknown> {
      const scope = { path: pathTo(place), field: fieldReader(place), context: call.context, signal: call.signal };
      return checkNamed(call, name)?.(place.value, scope);
    }
    if (!place.partial) deferred?.push({ place, name, ask, settle, ServerChecks });
    return undefined;
  },
});

/** A schema's complaints as failures. An exception of the schema is a failure already. */
function complaints(answer: unknown, message: RuleOptions['message']): Failure[] {
  if (answer instanceof Failure) return [answer];
  return ((answer as StandardSchemaV1.Result<unknown>).issues ?? []).map((issue) => {
    const keys = issue.path?.map((step) => (typeof step === 'object' ? step.key : step));
    const path = keys?.map((key) => (typeof key === 'number' ? key : String(key)));
    return Object.assign(unmet('conformsTo'), { path, wording: message ?? literal(issue.message) });
  });
}

/** A Standard Schema, such as Zod's, as a rule. It judges the typed value; its own output is not used. */
export const conformsTo = <Value>(
  schema: StandardSchemaV1<Value, unknown>,
  { message }: RuleOptions = {},
): Rule<Value> => ({
  code: 'conformsTo',
  params: { schema },
  message,
  uses: anyField,
  test(place, run) {
    if (place.partial) return undefined;
    const { deferred, options } = run;
    const failures = (answer: unknown): Failure[] =>
      complaints(answer, message).slice(0, options.stopAtFirst ? 1 : undefined);
    const answer = attempt(
      () => schema['~standard'].validate(place.value),
      () => unmet('conformsTo'),
    );
    if (!(answer instanceof Promise)) {
      for (const failure of failures(answer)) report(failure, place, run, message);
      return undefined;
    }
    // Caught at once: a rejection that nobody awaits yet would end a Node process.
    const caught = answer.catch((cause: unknown) => Object.assign(unmet('conformsTo'), { cause }));
    if (!deferred) throw new TypeError('This schema is asynchronous. Use validateAsync() or bind().');
    const settle = (late: unknown): Issue[] => failures(late).map((one) => toIssue(one, place, options, message));
    deferred.push({ place, ask: () => caught, settle, ServerChecks });
    return undefined;
  },
});
