import { decodeBody } from './decode.ts';
import { readHeaderValue } from './header-value.ts';
import type { Incoming } from './incoming.ts';
import { type ParsedJson, readJson } from './json.ts';
import type { BodyLimits } from './limits.ts';
import { readMultipart } from './multipart.ts';
import { excerpt, Refusal } from './refusal.ts';
import { readQuery, readUrlEncoded } from './url-encoded.ts';

/** Wire values, or texts as people type them. */
export type Submission = ParsedJson | { readonly form: unknown };

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Gives the bytes, or `undefined` as soon as there are more than `limit`. */
async function readBytes(chunks: Chunks, limit: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
  // One growing buffer, since a list of very small chunks would take many times the size of its bytes.
  let bytes = new Uint8Array(0);
  let size = 0;
  try {
    for await (const chunk of chunks) {
      const end = size + chunk.length;
      if (end > limit) return undefined;
      if (end > bytes.length) {
        const larger = new Uint8Array(Math.min(Math.max(end, 2 * size), limit));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk, size);
      size = end;
    }
  } catch (cause) {
    throw new Refusal('interrupted', {}, cause);
  }
  return bytes.subarray(0, size);
}

function kindOf(mediaType: string): 'json' | 'urlEncoded' | 'multipart' {
  if (/^(application|text)\/([^/,]+\+)?json$/.test(mediaType)) return 'json';
  if (mediaType === 'application/x-www-form-urlencoded') return 'urlEncoded';
  if (mediaType === 'multipart/form-data') return 'multipart';
  throw new Refusal('contentType', { contentType: excerpt(mediaType) });
}

/** Reads the body by its content type, or the query string of a request that has no body. */
export async function readRequest(request: Incoming, limits: BodyLimits): Promise<Submission> {
  const query = (): Submission => ({ form: readQuery(request.url, limits) });
  if (request.method === 'GET' || request.method === 'HEAD') return query();
  // Many clients name a content type in every request. An empty POST or PUT is still a body, and no query.
  const needsNoBody = request.method === 'DELETE' || request.method === 'OPTIONS';
  if (needsNoBody && request.header('content-length') === '0') return query();

  const body = request.body();
  const contentType = readHeaderValue(request.header('content-type'));
  if (!contentType.value && 'chunks' in body && (await readBytes(body.chunks, 0))) return query();
  const kind = kindOf(contentType.value);
  if ('parsed' in body) return kind === 'json' ? { json: body.parsed } : { form: body.parsed };

  const encoding = request.header('content-encoding');
  if (!body.decoded && !/^(identity)?$/i.test(encoding))
    throw new Refusal('contentEncoding', { encoding: excerpt(encoding) });
  const limit = kind === 'multipart' ? limits.multipartSize : limits.bodySize;
  const bytes = Number(request.header('content-length')) > limit ? undefined : await readBytes(body.chunks, limit);
  if (!bytes) throw new Refusal('bodySize', { limit });
  if (needsNoBody && bytes.length === 0) return query();

  if (kind === 'multipart') return { form: readMultipart(bytes, contentType, limits) };
  const charset = contentType.parameters.get('charset');
  const text = decodeBody(bytes, charset);
  return kind === 'json' ? readJson(text, limits) : { form: readUrlEncoded(text, limits, charset) };
}
