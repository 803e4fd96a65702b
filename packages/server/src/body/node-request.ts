import { alreadyRead, type Incoming } from './incoming.ts';

/** What `bind` uses of a request from `node:http` or Express. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body?: unknown;
  readonly readableEnded: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): unknown;
}

export const isNodeRequest = (input: object): input is NodeRequest =>
  'headers' in input && typeof (input as Partial<NodeRequest>).iterator === 'function';

async function* chunksOf(request: NodeRequest): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) yield chunk;
  } finally {
    // A client may not look at the reply until it has sent everything, so the rest flows off unkept.
    request.resume();
  }
}

export const fromNodeRequest = (request: NodeRequest): Incoming => ({
  method: request.method ?? 'GET',
  url: request.url ?? '',
  header: (name) => String(request.headers[name] ?? ''),
  body() {
    const { body, readableEnded } = request;
    if (!readableEnded) return { chunks: chunksOf(request) };
    if (body === undefined) throw alreadyRead();
    return body instanceof Uint8Array ? { chunks: [body] } : { parsed: body };
  },
});
