import { createReadStream } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { enforce, type Limits } from '../json-schema/import/limits.ts';
import { SchemaError } from '../json-schema/import/schema-error.ts';
import { causeOf, InputError } from './input-error.ts';

export interface Read {
  readonly bytes: Uint8Array;
  /** Where they came from in the end, after redirects. */
  readonly address: URL;
}

const mostRedirects = 10;
const timeoutMs = 60_000;

/** A place as messages name it. A query or a password in an address stays out of logs. */
export const shown = (address: URL): string =>
  address.protocol === 'file:' ? relative('', fileURLToPath(address)) || '.' : address.origin + address.pathname;

/** Stops as soon as the bytes could not be a document within the limit. A character takes up to three. */
export async function gather(chunks: AsyncIterable<Uint8Array>, limits: Limits): Promise<Uint8Array> {
  const gathered: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    enforce('size', size / 3, limits);
    gathered.push(chunk);
  }
  return Buffer.concat(gathered);
}

/** The same server, or its secure twin. */
export const isSameServer = (from: URL, to: URL): boolean =>
  from.origin === to.origin ||
  (from.protocol === 'http:' && to.protocol === 'https:' && from.host === to.host && !from.port);

async function download(address: URL, limits: Limits, redirects = 0): Promise<Read> {
  if (address.username || address.password) throw new Error('an address cannot hold a password. Pipe the document in');
  const headers = { accept: 'application/json, application/yaml;q=0.9, */*;q=0.8' };
  const response = await fetch(address, { headers, redirect: 'manual', signal: AbortSignal.timeout(timeoutMs) });
  if (response.ok) return { bytes: response.body ? await gather(response.body, limits) : new Uint8Array(), address };
  await response.body?.cancel();
  const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
  if (!location) throw new Error(`the server answers ${response.status} ${response.statusText}`.trim());
  const next = new URL(location, address);
  if (!isSameServer(address, next))
    throw new Error(`it redirects to another host. If that is meant, give ${next.origin + next.pathname}`);
  if (redirects === mostRedirects) throw new Error('it redirects in a circle');
  return download(next, limits, redirects + 1);
}

/** Reads a file or an http address. */
export async function readBytes(address: URL, limits: Limits): Promise<Read> {
  try {
    if (address.protocol !== 'file:') return await download(address, limits);
    return { bytes: await gather(createReadStream(address), limits), address };
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    throw new InputError(`Cannot read ${shown(address)}: ${causeOf(cause)}`, { cause });
  }
}
