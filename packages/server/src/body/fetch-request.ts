import { alreadyRead, type Incoming } from './incoming.ts';

// Not `instanceof`: servers bring Request classes of their own. Parsed data never holds a function.
export const isFetchRequest = (input: object): input is Request =>
  'bodyUsed' in input && typeof (input as Partial<Request>).headers?.get === 'function';

async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // To cancel would close the connection on some servers, before the reply is out. They drop the rest themselves.
    reader.releaseLock();
  }
}

export const fromFetchRequest = (request: Request): Incoming => ({
  method: request.method,
  url: request.url,
  signal: request.signal,
  header: (name) => request.headers.get(name) ?? '',
  body() {
    if (request.bodyUsed || request.body?.locked) throw alreadyRead();
    return { chunks: request.body ? chunksOf(request.body) : [] };
  },
});
