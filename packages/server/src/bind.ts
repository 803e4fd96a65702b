import type { AsyncOptions, Issue, Result, Type, WithStoredFiles } from '@typedfield/core';
import { renderMessage } from '@typedfield/core/internal';
import { type BindLimits, bodyLimits } from './body/limits.ts';
import type { NodeRequest, WrappedRequest } from './body/node-request.ts';
import { asIncoming, readParsed } from './body/read-input.ts';
import { readRequest } from './body/read-request.ts';
import { Refusal } from './body/refusal.ts';
import { type Texts, textsOf } from './body/texts.ts';
import { evaluateBody, evaluateJson } from './evaluate-body.ts';

/** The options of `validateAsync`, and how to read the body. */
export interface BindOptions extends AsyncOptions {
  /** What an already parsed body was sent as. `'1.234'` is one value in JSON and may be another in a German form. */
  readonly format?: 'json' | 'form' | undefined;
  readonly limits?: BindLimits | undefined;
}

/** The options of `bind` for a PATCH. */
export interface PatchOptions extends BindOptions {
  /** A stored record. The body is laid over it as a patch, and the whole is judged. */
  readonly base: unknown;
}

/** A result with the submitted `texts`, for showing a form again. JSON holds no typed text, so then there are none. */
export type BindResult<Value> = Result<Value> & { readonly texts: Texts };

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
