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

/** What `bind` uses of Fastify's request, which keeps the parsed body beside Node's own request. */
export interface WrappedRequest {
  readonly raw: NodeRequest;
  readonly body?: unknown;
}

export const isWrappedRequest = (input: object): input is WrappedRequest =>
  'raw' in input && typeof input.raw === 'object' && input.raw !== null && isNodeRequest(input.raw);

async function* chunksOf(request: NodeRequest): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) yield chunk;
  } finally {
    // A client may not look at the reply until it has sent everything, so the rest flows off unkept.
    request.resume();
  }
}

// Nothing leads from Node's own request to the one that Fastify wraps around it.
const bodyIsElsewhere =
  'Fastify keeps it on its own request, so pass request in place of request.raw. Elsewhere, pass what was read';

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const fromNodeRequest = (request: NodeRequest, holder: { readonly body?: unknown } = request): Incoming => ({
  method: request.method ?? 'GET',
  url: request.url ?? '',
  header: (name) => String(request.headers[name] ?? ''),
  body() {
    const { body } = holder;
    if (!request.readableEnded) return { chunks: chunksOf(request) };
    if (body === undefined) throw alreadyRead(bodyIsElsewhere);
    return body instanceof Uint8Array ? { chunks: [body], decoded: !isGzip(body) } : { parsed: body };
  },
});
