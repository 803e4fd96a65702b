import { Failure, missing } from '../type/failure.ts';
import { isReadable } from '../type/is-readable.ts';
import type { Place } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { chosenCase, partsOf } from '../type/parts.ts';

/** What a function of yours can look at besides its own value. */
export interface RuleScope {
  /** Another field's value, by a path as for `field()`. `undefined` if it is unreadable or out of reach. */
  readonly field: (path: string) => unknown;
  readonly context: object | undefined;
}

/** Splits `../../address.zip` into how many objects to go up, and the names to go down. */
export function splitReference(path: string): [up: number, names: string[]] {
  const steps = path.split('../');
  return [steps.length - 1, steps.at(-1)?.split('.') ?? []];
}

export function memberType(type: Type, name: string): Type | undefined {
  const { fields, item } = partsOf(type);
  if (fields) return Object.hasOwn(fields, name) ? fields[name] : undefined;
  return /^(\*|\d+)$/.test(name) ? item : undefined;
}

function enclosingObject(place: Place | undefined): Place | undefined {
  return !place || 'fields' in place.type ? place : enclosingObject(place.parent);
}

/** Built-in rules and paths see a transform as its base. */
export const untransformed = (place: Place): Place =>
  place.type.untransformed ? untransformed(place.type.untransformed(place)) : place;

function members(parent: Place, name: string): Place[] {
  const { value } = parent;
  // A member of a case that is not chosen is blank.
  const type = memberType(chosenCase(parent.type, value), name) ?? memberType(parent.type, name);
  if (!type) return [];
  if (value === null || value instanceof Failure) return [{ type, value, parent, key: name }];
  if (name !== '*') return [{ type, value: (value as Record<string, unknown>)[name] ?? null, parent, key: name }];
  const rows = value as unknown[];
  return (rows.length > 0 ? rows : [null]).map((row, key) => ({ type, value: row, parent, key }));
}

/** The object at which a path starts: the nearest one, or one further out for each `../`. */
export function startOf(from: Place, up: number): Place | undefined {
  let object = enclosingObject(from);
  for (let step = 0; step < up; step++) object = enclosingObject(object?.parent);
  return object;
}

/** The places that a path leads to. An object or array with an unreadable member counts as unreadable. */
export function findFields(from: Place, [up, names]: [number, string[]]): Place[] {
  const start = startOf(from, up);
  let places = start ? [start] : [];
  for (const name of names) places = places.flatMap((place) => members(untransformed(place), name));
  return places.map((place) => (isReadable(place.type, place.value) ? place : { ...place, value: missing() }));
}

export const fieldReader =
  (from: Place): RuleScope['field'] =>
  (path) => {
    const value = findFields(from, splitReference(path))[0]?.value;
    return value instanceof Failure ? undefined : value;
  };
