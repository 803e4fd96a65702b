import { isRecord } from '../collection/form-entries.ts';

function orderly(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`;
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** Stored data as text, the same for any order of keys. An entity that leads back to itself gives that of its own values. */
export function storedText(stored: unknown): string {
  try {
    return JSON.stringify(stored, orderly) ?? '';
  } catch {
    return JSON.stringify(Object.values(stored as object).map((value) => (isRecord(value) ? '' : String(value))));
  }
}

/** 64 bits that tell one stored row from another. Unlike an index, it cannot lead to a wrong row of a newer record. */
export function fingerprint(stored: unknown): string {
  const text = storedText(stored);
  return [0x01000193, 0x5bd1e995]
    .map((factor) => {
      let hash = text.length;
      for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), factor);
        hash ^= hash >>> 15;
      }
      return (hash >>> 0).toString(36).padStart(7, '0');
    })
    .join('');
}
