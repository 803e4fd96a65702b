import { isRecord } from '../collection/form-entries.ts';
import { put } from '../collection/object.ts';
import { untransformed } from '../rules/references.ts';
import { Failure } from '../type/failure.ts';
import { isReadable } from '../type/is-readable.ts';
import { noOptions } from '../type/options.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import { applyRules, type Run } from '../type/run.ts';
import { toJSON, type Type } from '../type/type.ts';
import { storedMember } from './form-values.ts';
import { matchRows } from './match-rows.ts';
import { signature } from './signature.ts';

/** One place of a record: what it holds, the value that the form was given for it, and the value now. */
export interface Change {
  readonly stored: unknown;
  readonly before: unknown;
  readonly after: unknown;
}

function takesEmptyText(type: Type): boolean {
  const { kind, rules, skipRules } = type.definition;
  if (kind !== 'text' || skipRules) return false;
  const run: Run = { options: noOptions, issues: [] };
  const aboutText = rules.filter(({ code }) => ['minLength', 'pattern', 'oneOf'].includes(code));
  applyRules(aboutText, { type, value: '' }, run);
  return run.issues.length === 0;
}

/** A server that refuses `null` may take a missing key for "no change", so emptied text is sent as `""` if it can be. */
function cleared(group: Type, name: string, type: Type): unknown {
  const blank = storedMember(toJSON(group, {}), name);
  return blank === undefined && takesEmptyText(type) ? '' : blank;
}

function writeMembers(type: Type, { stored, before, after }: Change): unknown {
  const group = chosenCase(type, after);
  const { fields = {} } = partsOf(group);
  const { fields: former = {} } = partsOf(chosenCase(type, before));
  const changes = new Map<string, unknown>();
  for (const name of Object.keys(former)) if (!Object.hasOwn(fields, name)) changes.set(name, undefined);
  for (const [name, field] of Object.entries(fields)) {
    const member = {
      stored: storedMember(stored, name),
      before: storedMember(before, name),
      after: storedMember(after, name),
    };
    // What the former case lacked, or read in another way, is written afresh.
    const isKnown = storedMember(former, name) === field;
    const json = isKnown ? writeChanges(field, member) : writeNew(field, member.after);
    if (json !== null) changes.set(name, json);
    else if (member.stored !== null)
      changes.set(name, isKnown ? cleared(group, name, field) : storedMember(toJSON(group, {}), name));
  }
  if ([...changes].every(([name, json]) => Object.is(json, storedMember(stored, name)))) return stored;
  const record: Record<string, unknown> = { ...(stored as object) };
  for (const [name, json] of changes) {
    if (json === undefined) Reflect.deleteProperty(record, name);
    else put(record, name, json);
  }
  return record;
}

function writeRows(item: Type, stored: unknown[], before: unknown[], after: unknown[]): unknown {
  const matches = matchRows(item, after, before);
  const rows = after.map((row, position) => {
    const index = matches[position];
    if (index === undefined) return writeNew(item, row);
    return writeChanges(item, { stored: stored[index], before: before[index], after: row });
  });
  return rows.length === stored.length && rows.every((row, index) => Object.is(row, stored[index])) ? stored : rows;
}

function writeNew(type: Type, value: unknown): unknown {
  if (isReadable(type, value)) return toJSON(type, value);
  throw new TypeError('A changed member cannot be read. Validate the value before you save it.');
}

/** The stored data with the changes made. What has not changed is the very same object as before. */
export function writeChanges(given: Type, change: Change): unknown {
  const { stored } = change;
  const { type, value: after } = untransformed({ type: given, value: change.after ?? null });
  const { value: before } = untransformed({ type: given, value: change.before ?? null });
  const { fields, item } = partsOf(type);
  const isGroup = fields && isRecord(stored) && isRecord(after) && !(after instanceof Failure);
  if (isGroup) return writeMembers(type, { stored, before, after });
  if (item && Array.isArray(stored) && Array.isArray(before) && Array.isArray(after)) {
    return writeRows(item, stored, before, after);
  }
  return signature(type, after) === signature(type, before) ? stored : writeNew(type, after);
}
