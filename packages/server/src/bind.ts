import {
  type AsyncOptions,
  type Issue,
  type Result,
  type Type,
  UnreadableText,
  type WithStoredFiles,
} from '@typedfield/core';
import {
  evaluateAsync,
  overlay,
  recognizeFormRows,
  recognizeJsonRows,
  renderMessage,
  storedFileFinder,
} from '@typedfield/core/internal';
import { restoreNumbers } from './body/exact-numbers.ts';
import { fromFetchRequest, isFetchRequest } from './body/fetch-request.ts';
import type { Incoming } from './body/incoming.ts';
import type { ParsedJson } from './body/json.ts';
import { type BindLimits, bodyLimits, type BodyLimits } from './body/limits.ts';
import {
  fromNodeRequest,
  isNodeRequest,
  isWrappedRequest,
  type NodeRequest,
  type WrappedRequest,
} from './body/node-request.ts';
import { readRequest, type Submission } from './body/read-request.ts';
import { Refusal } from './body/refusal.ts';
import { type Texts, textsOf } from './body/texts.ts';
import { readQuery, readUrlEncoded } from './body/url-encoded.ts';

/** The options of `validateAsync`, and how to read the body. */
export interface BindOptions extends AsyncOptions {
  /** What an already parsed body was sent as. `'1.234'` is one value in JSON and may be another in a German form. */
  readonly format?: 'json' | 'form' | undefined;
  readonly limits?: BindLimits | undefined;
}

export interface PatchOptions extends BindOptions {
  /** A stored record. The body is laid over it as a patch, and the whole is judged. */
  readonly base: unknown;
}

/** A result with the submitted `texts`, for showing a form again. JSON holds no typed text, so then there are none. */
export type BindResult<Value> = Result<Value> & { readonly texts: Texts };

function asIncoming(input: unknown): Incoming | undefined {
  if (typeof input !== 'object' || input === null) return undefined;
  if (isFetchRequest(input)) return fromFetchRequest(input);
  if (isWrappedRequest(input)) return fromNodeRequest(input.raw, input);
  return isNodeRequest(input) ? fromNodeRequest(input) : undefined;
}

function readParsed(input: unknown, format: BindOptions['format'], limits: BodyLimits): Submission {
  const className = Object.prototype.toString.call(input).slice('[object '.length, -1);
  if (className === 'FormData' || className === 'URLSearchParams') return { form: input };
  if (className === 'URL') return { form: readQuery(String(input), limits) };
  if (className === 'Promise') throw new TypeError('Await the body before you pass it to bind().');
  if (format === 'json') return { json: input };
  if (format === 'form')
    return { form: typeof input === 'string' ? readUrlEncoded(input.replace(/^\?/, ''), limits) : input };
  throw new TypeError(
    'Give bind() the request itself (req in Express, request in Fastify, c.req.raw in Hono), ' +
      "or say what the parsed body was sent as: { format: 'json' } or { format: 'form' }.",
  );
}

async function evaluateBody<Value>(
  type: Type<Value>,
  body: unknown,
  source: 'json' | 'text',
  options: Partial<PatchOptions>,
): Promise<Result<Value>> {
  const { base } = options;
  if (base == null) return evaluateAsync(type, body, source, options);
  const storedFile = storedFileFinder(type, base, options);
  const result = await evaluateAsync(overlay(type, base), body, source, { ...options, storedFile });
  // So that `toJSON` with the same base gives each row its own unknown members back.
  if (result.ok && source === 'json') recognizeJsonRows(type, result.value, body, base);
  else if (result.ok) recognizeFormRows(result.value, body);
  // The cast: the twin reads the type's own values.
  return result as Result<Value>;
}

async function evaluateJson<Value>(
  type: Type<Value>,
  { json, spelled }: ParsedJson,
  options: Partial<PatchOptions>,
): Promise<Result<Value>> {
  const exact = spelled === undefined ? json : restoreNumbers(type, json, spelled, options, options.base);
  if (exact instanceof UnreadableText) return { ok: false, issues: [exact.issue] };
  return evaluateBody(type, exact, 'json', options);
}

function refusalIssue({ failure, cause }: Refusal, options: BindOptions): Issue {
  const issue = { code: failure.code, path: [], params: failure.params, message: renderMessage(failure, {}, options) };
  return cause === undefined ? issue : { ...issue, cause };
}

// A success gets logged, compared and passed on as a plain result, and the raw texts should not go along.
const withTexts = <Value>(result: Result<Value>, texts: Texts): BindResult<Value> =>
  Object.defineProperty({ ...result, texts }, 'texts', { enumerable: !result.ok });

/**
 * Reads a request's body or query string, and applies the rules and the server checks. Bad input gives issues;
 * it rejects only if a check is missing or throws, or on misuse.
 *
 * @example
 * const result = await bind(order, request, { checks: { emailFree } });
 * if (!result.ok) return problem(result.issues);
 */
export function bind<Value>(
  type: Type<Value>,
  request: Request | NodeRequest | WrappedRequest | FormData | URLSearchParams | URL,
  options?: BindOptions & { readonly base?: undefined },
): Promise<BindResult<Value>>;
/** The same for a body that is already parsed. `format` says whether it holds wire values or typed texts. */
export function bind<Value>(
  type: Type<Value>,
  body: unknown,
  options: BindOptions & { readonly format: 'json' | 'form'; readonly base?: undefined },
): Promise<BindResult<Value>>;
/** The same with a stored record, whose files may be part of the value. */
export function bind<Value>(
  type: Type<Value>,
  request: unknown,
  options: PatchOptions,
): Promise<BindResult<WithStoredFiles<Value>>>;
export async function bind<Value>(
  type: Type<Value>,
  input: unknown,
  given: Partial<PatchOptions> = {},
): Promise<BindResult<Value>> {
  const limits = bodyLimits(given.limits);
  const request = asIncoming(input);
  const options = { ...given, signal: given.signal ?? request?.signal };
  try {
    const submission = request ? await readRequest(request, limits) : readParsed(input, options.format, limits);
    if ('json' in submission) return withTexts(await evaluateJson(type, submission, options), {});
    const texts = textsOf(type, submission.form, limits);
    return withTexts(await evaluateBody(type, submission.form, 'text', options), texts);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ok: false, issues: [refusalIssue(error, options)], texts: {} };
  }
}
