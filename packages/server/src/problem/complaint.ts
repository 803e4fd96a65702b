import type { IssueParams } from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import { readPointer } from './pointer.ts';

/** One error of a reply, with its place still in the server's own words. */
export interface Complaint {
  readonly steps: readonly string[];
  readonly message: string;
  readonly code?: string;
  readonly params?: IssueParams;
  /** The steps are the first word of the message, which may be no name at all. */
  readonly guessed?: boolean;
}

export type Members = Readonly<Record<string, unknown>>;

export const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

export const firstText = (holder: Members, keys: readonly string[]): string | undefined =>
  keys.map((key) => holder[key]).find(isText);

/** The steps of `Items[0].Qty`, `items.0.qty`, `$['unit price']` or a JSON Pointer. */
export function stepsOf(name: string): string[] {
  if (/^(#$|#?\/)/.test(name)) return readPointer(name);
  const steps = name.matchAll(/\['([^'[]*)'\]|[^.[\]]+/g);
  return Array.from(steps, ([plain, quoted]) => quoted ?? plain);
}

/** FastAPI starts with the part of the request. A header or a cookie is no field, so it stays one unknown name. */
function stepsOfLocation(location: readonly string[]): readonly string[] {
  const [part = ''] = location;
  if (part === 'header' || part === 'cookie') return [location.join(' ')];
  return ['body', 'query', 'path'].includes(part) ? location.slice(1) : location;
}

const nameKeys = ['pointer', 'field', 'propertyPath', 'propertyName', 'property', 'path', 'parameter', 'name'];
const messageKeys = ['detail', 'msg', 'defaultMessage', 'message', 'errorMessage', 'reason', 'title', 'error'];

const scalars = (list: readonly unknown[]): string[] =>
  list.filter((step) => typeof step === 'string' || typeof step === 'number').map(String);

function placeOf(entry: Members): readonly string[] {
  if (Array.isArray(entry.loc)) return stepsOfLocation(scalars(entry.loc));
  if (Array.isArray(entry.path)) return scalars(entry.path);
  return stepsOf(firstText(isRecord(entry.source) ? entry.source : entry, nameKeys) ?? '');
}

/** Reads an object that describes one error, if it is one. */
export function readEntry(entry: Members, within: readonly string[]): Complaint | undefined {
  const message = firstText(entry, messageKeys);
  if (message === undefined) return undefined;
  const steps = [...within, ...placeOf(entry)];
  const { code, params } = entry;
  // Our own reply. The cast: it was parsed from JSON.
  if (isText(entry.pointer) && isText(code) && isRecord(params))
    return { steps, message, code, params: params as IssueParams };
  const theirs = firstText(entry, ['code', 'type']);
  return { steps, message, params: theirs === undefined ? {} : { code: theirs } };
}
