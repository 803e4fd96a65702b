import type { Issue, IssueParams } from '@typedfield/core';
import { refusalStatus } from '../body/refusal.ts';
import { toPointer } from './pointer.ts';

/** The body of an error reply, as RFC 9457 lays it out. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: 400 | 413 | 415 | 422;
  readonly errors: readonly {
    /** `#/lines/0/price`, or `#` for the whole form. */
    readonly pointer: string;
    readonly code: string;
    /** The issue's message. */
    readonly detail: string;
    readonly params: IssueParams;
    readonly suggestions?: readonly string[];
  }[];
}

const titles = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
};

/**
 * The body of `problem(issues)` with its status, for servers that take no `Response`.
 *
 * @example
 * const details = problemDetails(result.issues);
 * res.status(details.status).type('application/problem+json').json(details);
 */
export function problemDetails(issues: readonly Issue[]): ProblemDetails {
  if (!(issues?.length > 0)) throw new TypeError('Give at least one issue, as in problem(result.issues).');
  const status = issues.map(refusalStatus).find(Boolean) ?? 422;
  const errors = issues.map(({ path, code, message, params, suggestions }) => ({
    pointer: toPointer(path),
    code,
    detail: message,
    params,
    ...(suggestions && { suggestions }),
  }));
  return { type: 'about:blank', title: titles[status], status, errors };
}

/** An RFC 9457 reply: 422, or 400, 413 or 415 for a body that is broken, too large or of an unknown kind. */
export function problem(issues: readonly Issue[]): Response {
  const details = problemDetails(issues);
  return new Response(JSON.stringify(details), {
    status: details.status,
    headers: { 'content-type': 'application/problem+json' },
  });
}
