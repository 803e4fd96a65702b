import { alreadyRead, type Incoming } from './incoming.ts';

// Not `instanceof`: servers bring Request classes of their own. Parsed data never holds a function.
export const isFetchRequest = (input: object): input is Request =>
  'bodyUsed' in input && typeof (input as Partial<Request>).headers?.get === 'function';

const mostDiscarded = 64 * 2 ** 20;

/** Lets go of a body. Up to `allowance` bytes of it are read and thrown away first. */
async function discard(reader: ReadableStreamDefaultReader<Uint8Array>, allowance: number): Promise<void> {
  while (allowance > 0) allowance -= (await reader.read()).value?.length ?? Infinity;
  await reader.cancel();
}

// The stream is asked for only when its bytes are wanted: a server can skip an untouched body by itself.
async function* chunksOf(request: Request): AsyncGenerator<Uint8Array> {
  const { body, headers } = request;
  if (!body) return;
  const reader = body.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Over HTTP/1.1 the client's next request waits behind the rest of this one. The reply does not wait for that,
    // and a client that hangs up meanwhile is no error.
    discard(reader, headers.has('transfer-encoding') ? mostDiscarded : 0).catch(() => undefined);
  }
}

export const fromFetchRequest = (request: Request): Incoming => ({
  method: request.method,
  url: request.url,
  signal: request.signal,
  header: (name) => request.headers.get(name) ?? '',
  body() {
    if (request.bodyUsed) throw alreadyRead('Pass what was read');
    return { chunks: chunksOf(request) };
  },
});
