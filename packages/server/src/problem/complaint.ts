import type { IssueParams } from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import { readPointer } from './pointer.ts';

/** One error of a reply, with its place still in the server's own words. */
export interface Complaint {
  readonly steps: readonly string[];
  readonly message: string;
  readonly code?: string;
  readonly params?: IssueParams;
  readonly suggestions?: readonly string[];
  /** The steps are the first word of the message, which may be no name at all. */
  readonly guessed?: boolean;
  /** The first step may be the server's name for the whole form. */
  readonly prefixed?: boolean;
  /** Between the names of fields may stand that of a union's branch. */
  readonly branched?: boolean;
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

/** In a Standard Schema's path, a step may be `{ key }`. */
const scalars = (list: readonly unknown[]): string[] =>
  list
    .map((step) => (isRecord(step) ? step.key : step))
    .filter((step) => typeof step === 'string' || typeof step === 'number')
    .map(String);

/** Only a name such as `Input.Email` or `order[email]` can start with a prefix. In a pointer, each step is a member. */
export const mayHavePrefix = (name: string): boolean => /^[^#/.[]+[.[]/.test(name);

/** Ajv puts the error of a missing member, or of a union's tag, on the object around it. */
export function placeOfAjv(pointer: string, message: string): string[] {
  const named =
    /^(?:must have required property '(.+)'$|must have property (.+?) when |(?:value of )?tag "(.+)" must )/;
  return [...readPointer(pointer), ...(named.exec(message)?.slice(1).filter(Boolean) ?? [])];
}

/** Pydantic does the same for a tag, and names it in the context. */
function tagOfPydantic({ ctx }: Members): string[] {
  const tag = isRecord(ctx) ? firstText(ctx, ['discriminator_key', 'discriminator']) : undefined;
  return /^'?([^'()]+)'?$/.exec(tag ?? '')?.slice(1) ?? [];
}

function placeOf(entry: Members, message: string): Omit<Complaint, 'message'> {
  if (Array.isArray(entry.loc))
    return { steps: [...stepsOfLocation(scalars(entry.loc)), ...tagOfPydantic(entry)], branched: true };
  if (Array.isArray(entry.path)) return { steps: scalars(entry.path) };
  if (typeof entry.instancePath === 'string') return { steps: placeOfAjv(entry.instancePath, message) };
  const name = firstText(isRecord(entry.source) ? entry.source : entry, nameKeys) ?? '';
  return { steps: stepsOf(name), prefixed: mayHavePrefix(name) };
}

/** Reads an object that describes one error, if it is one. */
export function readEntry(entry: Members, within: readonly string[]): Complaint | undefined {
  const message = firstText(entry, messageKeys);
  if (message === undefined) return undefined;
  const place = placeOf(entry, message);
  const steps = [...within, ...place.steps];
  const { code, params } = entry;
  // Our own reply. The cast: it was parsed from JSON.
  if (isText(entry.pointer) && isText(code) && isRecord(params)) {
    const suggestions = Array.isArray(entry.suggestions) ? entry.suggestions.filter(isText) : [];
    return { steps, message, code, params: params as IssueParams, suggestions };
  }
  const theirs = firstText(entry, ['code', 'type']);
  return { ...place, steps, message, params: theirs === undefined ? {} : { code: theirs } };
}
