import { rowLimit } from '../collection/array.ts';
import { isEmptyInput } from '../collection/form-entries.ts';
import { memberOf, type ObjectType, put } from '../collection/object.ts';
import { converting, hasNamedMembers } from '../convert/converting.ts';
import { hasDefault, type Parts } from '../convert/parts.ts';
import { wrongKind } from '../type/failure.ts';
import { noOptions, type Options } from '../type/options.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import { type Place, report, type Run } from '../type/run.ts';
import type { Infer, Type } from '../type/type.ts';
import type { Into, Mapped, MapResult } from './mapped.ts';

/** Any `object(...)`, whatever its fields. */
export type AnyObjectType = Type<object> & Pick<ObjectType, 'fields'>;

type Members = Record<string, unknown>;

/** A place on the way down. It is `partial` once something in it could not be converted. */
function placeIn(parent: Place, key: string | number, type: Type): Place {
  return { type, value: null, parent, key, muted: parent.muted || !!type.definition.skipRules };
}

/** Of a variant, the case that the source's key chooses, or else the one that the target has. */
function caseFor(type: Type, source: object, { options }: Run, existing?: Members): Type {
  const { key, fields } = partsOf(type);
  const given = key === undefined ? undefined : memberOf(source, key);
  if (key === undefined || given === undefined) return chosenCase(type, existing);
  return chosenCase(type, { [key]: fields?.[key]?.read(given, 'json', options) });
}

function mapMembers(place: Place, source: object, run: Run, existing?: Members): Members {
  const target = existing ?? {};
  const { fields = {} } = partsOf(caseFor(place.type, source, run, existing));
  const before = partsOf(chosenCase(place.type, existing)).fields ?? {};
  // What only the former case had is emptied. A key that cannot be read chooses no case, and so changes nothing.
  const isSwitched =
    existing && Object.values(partsOf(place.type).cases ?? {}).some((one) => partsOf(one).fields === fields);
  if (isSwitched) for (const name of Object.keys(before)) if (!Object.hasOwn(fields, name)) put(target, name, null);
  for (const [name, type] of Object.entries(fields)) {
    const input = memberOf(source, name);
    if (input === undefined && (existing || !hasDefault(type))) continue;
    const member = placeIn(place, name, type);
    const old = existing && memberOf(existing, name);
    const value = mapValue(member, input, run, hasNamedMembers(old) ? old : undefined);
    place.partial ||= member.partial;
    // What was there is never replaced by something with gaps.
    const isKept = value === undefined || value === old || (existing && member.partial);
    if (!isKept) put(target, name, value);
  }
  return target;
}

function mapRows(place: Place, item: Type, rows: readonly unknown[], run: Run): unknown[] {
  return Array.from(rows, (input, index) => {
    const row = placeIn(place, index, item);
    const value = mapValue(row, input, run);
    place.partial ||= row.partial;
    return value;
  });
}

/** Gives `undefined` for a value that could not be converted. */
function mapValue(place: Place, input: unknown, run: Run, existing?: Members): unknown {
  const { type } = place;
  const { fields, item } = type as Parts;
  if (fields && hasNamedMembers(input)) {
    // An outer join gives a row of nulls for a group that is not there.
    const isLeftOut = !existing && type.definition.optional && isEmptyInput(input);
    if (!isLeftOut) return mapMembers(place, input, run, existing);
  }
  if (item && type.hasMembers && Array.isArray(input) && input.length <= rowLimit(run.options)) {
    return mapRows(place, item, input, run);
  }
  const read: Place = { ...place, value: type.read(input, 'json', run.options) };
  type.judge(read, run);
  place.partial = read.partial;
  return read.partial ? undefined : read.value;
}

/** `mapByName` without its types. */
export function mapObject(
  type: Type,
  source: unknown,
  options: Options & { readonly into?: object },
): MapResult<object> {
  // The cast: any object can be asked for a member.
  const into = options.into as Members | undefined;
  const run: Run = { options, issues: [] };
  const place: Place = { type: converting(type), value: null, muted: !!type.definition.skipRules };
  if (!hasNamedMembers(source)) report(wrongKind('object'), place, run);
  const value = hasNamedMembers(source) ? mapMembers(place, source, run, into) : (into ?? {});
  return run.issues.length > 0 ? { ok: false, issues: run.issues, partial: value } : { ok: true, value };
}

export function verifyObjectType(caller: string, type: Type): void {
  if (!(type as Parts | undefined)?.fields) throw new TypeError(`Give ${caller}() an object() type as its target.`);
}

/**
 * Converts the source's members that the type names, into a new object or `into` an existing one, and reports
 * those that could not be converted. No rule runs, so that a record which breaks today's rules can still be edited.
 *
 * @example mapByName(orderForm, row) // and back: mapByName(orderForm.omit('lines'), model, { into: row })
 */
export function mapByName<Of extends AnyObjectType, Source extends object, Target extends object>(
  type: Of,
  source: Source,
  options: Options & { readonly into: Into<Target, Infer<Of>, Source> },
): MapResult<Target, Target>;
export function mapByName<Of extends AnyObjectType, Source extends object>(
  type: Of,
  source: Source,
  options?: Options & { readonly into?: undefined },
): MapResult<Mapped<Infer<Of>, Source>>;
export function mapByName(type: Type, source: object, options: Options = noOptions): MapResult<unknown, unknown> {
  verifyObjectType('mapByName', type);
  return mapObject(type, source, options);
}
