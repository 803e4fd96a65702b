import { memberOf } from '../collection/object.ts';

type Stored = string | readonly string[] | null | undefined;

/** Text by name: a query string, a URL, URLSearchParams, FormData, Web Storage, a Map, Headers, a record or a function. */
export type StringStore =
  | string
  | URL
  | { getAll(name: string): readonly unknown[] }
  | { getItem(name: string): Stored }
  | { get(name: string): Stored }
  | Readonly<Record<string, Stored>>
  | ((name: string) => Stored);

/** A function that asks the store anew on each call. */
export function lookupIn(store: StringStore): (name: string) => unknown {
  if (typeof store === 'function') return store;
  if (typeof store === 'string') return lookupIn(new URLSearchParams(store));
  if (store instanceof URL) return lookupIn(store.searchParams);
  // The cast: a record may hold text under these names, so only the look at run time can tell.
  const methods = store as Record<string, unknown>;
  // Some runtimes give Headers a `getAll` that serves Set-Cookie alone.
  const names = 'getSetCookie' in store ? ['get'] : ['getItem', 'getAll', 'get'];
  const method = names.map((name) => methods[name]).find((member) => typeof member === 'function');
  return (name) => (method ? method.call(store, name) : memberOf(store, name));
}
