import type { Issue, IssueParams } from '@typedfield/core';
import { Failure } from '@typedfield/core/internal';

const causes = {
  bodySize: { code: 'limit', status: 413, english: 'This is too much data. Send at most {limit} bytes.' },
  entries: { code: 'limit', status: 413, english: 'Send at most {limit} values.' },
  depth: { code: 'limit', status: 400, english: 'Nest the data at most {limit} levels deep.' },
  json: { code: 'body', status: 400, english: 'The body is not valid JSON.' },
  duplicateKey: { code: 'body', status: 400, english: 'The key “{key}” comes twice in one JSON object.' },
  multipart: { code: 'body', status: 400, english: 'The multipart body is broken or incomplete.' },
  encoding: { code: 'body', status: 400, english: 'The request holds bytes that are not UTF-8.' },
  interrupted: { code: 'body', status: 400, english: 'The body did not arrive in full. Send it again.' },
  contentType: {
    code: 'body',
    status: 415,
    english: 'Send the body as application/json, application/x-www-form-urlencoded or multipart/form-data.',
  },
  charset: { code: 'body', status: 415, english: 'Send the text as UTF-8, not as {charset}.' },
  contentEncoding: { code: 'body', status: 415, english: 'Send the body as it is, without the encoding {encoding}.' },
} as const;

type Reason = keyof typeof causes;

/** Ends the reading of a body that is broken, too large or of an unknown kind. `bind` turns it into an issue. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(reason: Reason, params: IssueParams = {}, cause?: unknown) {
    super(reason, { cause });
    this.failure = new Failure(causes[reason].code, causes[reason].english, { reason, ...params });
  }
}

/** The status of an issue that came from a refusal. It goes by the issue's data, so a copy has it too. */
export function refusalStatus({ code, params }: Issue): 400 | 413 | 415 | undefined {
  const reason = String(params.reason);
  const cause = Object.hasOwn(causes, reason) ? causes[reason as Reason] : undefined;
  return cause?.code === code ? cause.status : undefined;
}

/** The sender's own words, short enough to quote in a reply. */
export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
