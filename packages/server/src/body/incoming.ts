/** A request, whichever server it came from. */
export interface Incoming {
  readonly method: string;
  readonly url: string;
  header(name: string): string;
  /** The bytes, or what a body parser has made of them. Bytes that a parser hands on are `decoded`: no longer compressed. */
  body():
    | { readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>; readonly decoded?: boolean }
    | { readonly parsed: unknown };
  readonly signal?: AbortSignal;
}

export const alreadyRead = (fix: string): TypeError =>
  new TypeError(`The request's body was read before bind(). ${fix}, with { format: 'json' } or { format: 'form' }.`);
