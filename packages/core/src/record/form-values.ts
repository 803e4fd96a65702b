import { isRecord } from '../collection/form-entries.ts';
import { memberOf, put } from '../collection/object.ts';
import { originPrefix } from '../collection/origin.ts';
import { convertingTwins } from '../convert/twins.ts';
import { shift, toDecimal } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import { isReadable } from '../type/is-readable.ts';
import type { Options } from '../type/options.ts';
import { chosenCase, groupUnder, partsOf } from '../type/parts.ts';
import { type Place, toIssue } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { UnreadableText } from '../type/unreadable-text.ts';
import { describeFile } from './describe-file.ts';
import { fingerprint, storedText } from './fingerprint.ts';

/** Limits are for input. A record past them still has to load whole, or saving it would cut it short. */
export const withoutLimits = (options: Options): Options => ({
  ...options,
  limits: { ...options.limits, rows: Infinity, textLength: Infinity },
});

export const storedMember = (stored: unknown, name: string): unknown =>
  isRecord(stored) ? memberOf(stored, name) : undefined;

/** In no locale. A percentage is stored as a fraction, but entered in percent. */
function shownText(type: Type, stored: unknown): string {
  if (Array.isArray(stored)) return stored.map((one) => shownText(partsOf(type).item ?? type, one)).join('; ');
  const decimal = toDecimal(stored);
  if (decimal && type.definition.kind === 'percent') return `${shift(decimal, 2)}%`;
  return typeof stored === 'object' ? storedText(stored).replace(/^"(.*)"$/, '$1') : String(stored);
}

function firstFailure(value: unknown): Failure | undefined {
  return [value].flat().find((part) => part instanceof Failure);
}

function groupValues(place: Place, stored: unknown, options: Options): object {
  const read = place.value instanceof Failure ? null : place.value;
  const values: Record<string, unknown> = {};
  for (const [key, type] of Object.entries(partsOf(chosenCase(place.type, read)).fields ?? {})) {
    const value = storedMember(read, key) ?? null;
    put(values, key, valuesAt({ type, value, parent: place, key }, storedMember(stored, key), options));
    if (partsOf(type).item?.hasMembers && typeof place.key !== 'number') values[originPrefix] = undefined;
  }
  return values;
}

function rowValues(place: Place, type: Type, stored: unknown, options: Options): unknown[] {
  const rows: unknown[] = Array.isArray(place.value) ? place.value : [];
  return rows.map((value, key) => {
    const row: unknown = Array.isArray(stored) ? stored[key] : undefined;
    const values = valuesAt({ type, value, parent: place, key }, row, options);
    const isGroup = partsOf(type).fields && isRecord(values);
    return isGroup ? { ...values, [originPrefix + (row === undefined ? '' : fingerprint(row))]: undefined } : values;
  });
}

/** A group or rows of the wrong shape have no box to show in, so they start blank. */
function valuesAt(place: Place, stored: unknown, options: Options): unknown {
  const { type, value } = place;
  const { fields, item } = partsOf(type);
  const { kind, optional } = type.definition;
  if (value === null && optional) return null;
  if (fields) return groupValues(place, stored, options);
  if (item && type.hasMembers) return rowValues(place, item, stored, options);
  if (value === null && kind === 'boolean') return type.read('false', 'text', options);
  const failure = isReadable(type, value) ? undefined : firstFailure(value);
  if (!failure) return value;
  const text = new UnreadableText(shownText(type, stored), toIssue(failure, place, options));
  // A transformed group is entered by its members, of which some may be readable.
  const group = groupUnder(type);
  return Object.assign(text, { isStored: true }, group && { parts: formValues(group, stored, options) });
}

/** A record as a form's values. It is read with the converters if the program has used them, and else as wire form. */
export function formValues(type: Type, record: unknown, options: Options): unknown {
  const reader = convertingTwins.get(type) ?? type;
  const value = reader.read(record, 'json', { ...withoutLimits(options), isStored: true, storedFile: describeFile });
  return valuesAt({ type, value }, record, options);
}

/** The options that each record was loaded with, so that saving it reads it in the same time zone. */
export const loadOptions = /* @__PURE__ */ new WeakMap<object, Options>();
