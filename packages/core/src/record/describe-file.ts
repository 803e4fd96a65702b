import { isRecord } from '../collection/form-entries.ts';
import { StoredFile } from '../text/stored-file.ts';
import type { Json } from '../type/result.ts';

function lastSegment(location: string): string {
  const isUrl = /^(https?:)?\//i.test(location);
  const segment = (isUrl ? location.replace(/[?#].*/s, '') : location).split('/').at(-1) || location;
  try {
    return isUrl ? decodeURIComponent(segment) : segment;
  } catch {
    return segment;
  }
}

/** The file that a record's member stands for: our own wire form, a Rails or Django attachment, a path or a URL. */
export function describeFile(stored: unknown): StoredFile | undefined {
  if (typeof stored === 'string') return new StoredFile(stored, lastSegment(stored));
  if (!isRecord(stored)) return undefined;
  const name = stored.name ?? stored.filename ?? stored.fileName ?? stored.url;
  if (typeof name !== 'string' || name === '') return undefined;
  // The cast: it is given back as it came, whatever else it holds.
  return new StoredFile(stored as Json, name === stored.url ? lastSegment(name) : name, stored.size, stored.type);
}
