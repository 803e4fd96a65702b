import { fromFetchRequest, isFetchRequest } from './fetch-request.ts';
import type { Incoming } from './incoming.ts';
import type { BodyLimits } from './limits.ts';
import { fromNodeRequest, isNodeRequest, isWrappedRequest } from './node-request.ts';
import type { Submission } from './read-request.ts';
import { readQuery, readUrlEncoded } from './url-encoded.ts';

/** `undefined` if what `bind` was given is no request. */
export function asIncoming(input: unknown): Incoming | undefined {
  if (typeof input !== 'object' || input === null) return undefined;
  if (isFetchRequest(input)) return fromFetchRequest(input);
  if (isWrappedRequest(input)) return fromNodeRequest(input.raw, input);
  return isNodeRequest(input) ? fromNodeRequest(input) : undefined;
}

/** What `bind` was given in place of a request. */
export function readParsed(input: unknown, format: 'json' | 'form' | undefined, limits: BodyLimits): Submission {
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
