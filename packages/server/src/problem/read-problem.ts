import type { Issue, Options, Type } from '@typedfield/core';
import { Failure, renderMessage } from '@typedfield/core/internal';
import { collectComplaints } from './collect.ts';
import { type Complaint, stepsOf } from './complaint.ts';
import { fold, matchPath } from './match-path.ts';

const leadsToField = (type: Type, steps: readonly string[]): boolean => matchPath(type, steps).path.length > 0;

/** Drops the root of a JSON path, and JSON:API's way to the attributes. */
function withoutRoot(type: Type, steps: readonly string[]): readonly string[] {
  const [first, second = ''] = steps;
  if (first === 'data' && /^(attributes|relationships)$/.test(second) && matchPath(type, steps).path.length < 2)
    return steps.slice(2);
  return (first === '$' || first === 'data') && !leadsToField(type, steps) ? steps.slice(1) : steps;
}

/**
 * The name that the server has for the whole form, as in `Input.Email` or `order[email]`. It takes all of the reply
 * to agree, since `billing.name` beside `email` is about something that the form lacks.
 */
function commonPrefix(type: Type, complaints: readonly Complaint[]): string | undefined {
  const named = complaints.filter(({ steps, guessed }) => steps.length > 0 && !guessed);
  const nested = named.filter(({ steps }) => steps.length > 1);
  const prefix = nested[0]?.steps[0];
  const isShared = nested.every(({ steps, prefixed }) => prefixed && steps[0] === prefix);
  const isNeeded = !named.some(({ steps }) => leadsToField(type, steps));
  return isShared && isNeeded && nested.some(({ steps }) => leadsToField(type, steps.slice(1))) ? prefix : undefined;
}

/** When ASP.NET cannot read the JSON, it also says that its action's parameter is missing. Nobody can mend that. */
function withoutParameter(type: Type, complaints: readonly Complaint[]): readonly Complaint[] {
  if (!complaints.some(({ steps }) => steps[0] === '$')) return complaints;
  return complaints.filter(
    ({ steps, message }) => message !== `The ${steps[0]} field is required.` || leadsToField(type, steps),
  );
}

const wholeGroup = /^(base|non_?field_?errors|__all__|__root__|_errors|\d+)$/i;

function toIssue(type: Type, complaint: Complaint): Issue {
  const { steps, message, code = 'server', params = {}, suggestions, guessed, branched } = complaint;
  const { path, rest } = matchPath(type, steps, branched);
  const unknown = guessed ? [] : rest.filter((step) => !wholeGroup.test(step));
  const name = unknown.at(-1);
  if (name === undefined) return { code, path, params, message, ...(suggestions?.[0] && { suggestions }) };
  // Away from its field, "is too low" would not say what is.
  const field = unknown.join('.');
  const named = fold(message).includes(fold(name)) ? message : `${field}: ${message}`;
  return { code, path, params: { ...params, field }, message: named };
}

/**
 * The issues in a parsed error reply: ours, RFC 9457, ASP.NET, FastAPI, Laravel, Rails, Django REST, Spring, JSON:API,
 * NestJS, Fastify, Hono, tRPC or Zod. What matches no field is an issue of the whole form, and there is always one.
 *
 * @example if (!response.ok) return readProblem(order, await response.json().catch(() => null));
 */
export function readProblem(type: Type, body: unknown, options: Options = {}): Issue[] {
  const failure = new Failure('ui', 'The server did not accept the form. Try again.', { reason: 'submitFailed' });
  const general = renderMessage(failure, {}, options);
  const found = collectComplaints(body, (name) => leadsToField(type, stepsOf(name)));
  const complaints = withoutParameter(type, found).map((one) => ({
    ...one,
    steps: withoutRoot(type, one.steps),
    message: one.message || general,
  }));
  const prefix = commonPrefix(type, complaints);
  const issues = complaints.map((one) =>
    toIssue(type, one.steps[0] === prefix ? { ...one, steps: one.steps.slice(1) } : one),
  );
  return issues.length > 0 ? issues : [{ code: 'server', path: [], params: {}, message: general }];
}
