import { isRecord, readMember } from '../collection/form-entries.ts';
import { put } from '../collection/object.ts';
import type { Options } from '../type/options.ts';
import type { Json } from '../type/result.ts';
import { toJSON as toWire, type Type } from '../type/type.ts';
import { storedText } from './fingerprint.ts';
import { formValues, loadOptions, storedMember, withoutLimits } from './form-values.ts';
import type { WithStoredFiles } from './load.ts';
import { writeChanges } from './write-changes.ts';

export interface SaveOptions extends Pick<Options, 'timeZone'> {
  /** The record that the value was loaded from. */
  readonly base?: unknown;
}

type Saved<Value> = NoInfer<Value | WithStoredFiles<Value>> | null;

/**
 * The wire form of a value: plain JSON, free of any locale. With `base`, all that was not changed is as in that
 * record, with its spelling and with the members that the type does not know.
 *
 * @example toJSON(order, value, { base: record })
 */
export function toJSON<Value>(type: Type<Value>, value: Saved<Value>, { base, timeZone }: SaveOptions = {}): Json {
  if (base == null) return toWire<unknown>(type, value);
  const options = withoutLimits({ timeZone: timeZone ?? loadOptions.get(base)?.timeZone });
  // Both sides take the same way, so that a value which was only loaded and validated shows no change.
  const before = readMember(type, formValues(type, base, options), 'value', options);
  const after = readMember(type, value, 'value', options);
  // The cast: it is JSON as far as the record is.
  return writeChanges(type, { stored: base, before, after }) as Json;
}

/** `undefined` if the two do not differ. */
function difference(stored: unknown, saved: unknown): unknown {
  if (Object.is(stored, saved)) return undefined;
  if (!isRecord(stored) || !isRecord(saved))
    return storedText(stored) === storedText(saved) ? undefined : (saved ?? null);
  const patch: Record<string, unknown> = {};
  for (const name of new Set([...Object.keys(stored), ...Object.keys(saved)])) {
    const change = difference(storedMember(stored, name), storedMember(saved, name));
    if (change !== undefined) put(patch, name, change);
  }
  return Object.keys(patch).length > 0 ? patch : undefined;
}

/**
 * What has changed since `base`, as a JSON Merge Patch (RFC 7396): `{}` if nothing has, `null` for a member that was
 * cleared, and all the rows of an array in which any has changed.
 *
 * @example toPatch(order, value, { base: record }) // { note: null, address: { city: 'Bonn' } }
 */
export function toPatch<Value>(
  type: Type<Value>,
  value: Saved<Value>,
  options: SaveOptions & { readonly base: unknown },
): Json {
  const base: unknown = options?.base;
  if (base == null) throw new TypeError('Give toPatch() the stored record, as in { base: record }.');
  const saved = toJSON<Value>(type, value, options);
  return isRecord(base) && isRecord(saved) ? ((difference(base, saved) ?? {}) as Json) : saved;
}
