import { forEachEntry, isHolder, isRecord } from '../collection/form-entries.ts';
import { originPrefix, origins } from '../collection/origin.ts';
import { StoredFile } from '../text/stored-file.ts';
import { attempt, missing } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import { pathOf } from '../type/path.ts';
import type { Type } from '../type/type.ts';
import { describeFile } from './describe-file.ts';
import { fingerprint, storedText } from './fingerprint.ts';
import { storedMember } from './form-values.ts';
import { load } from './load.ts';

function filesIn(values: unknown): StoredFile[] {
  if (values instanceof StoredFile) return [values];
  return isHolder(values) ? Object.values(values).flatMap(filesIn) : [];
}

/**
 * Finds the record's file that a request names. What the request says about it is never used, so nobody can claim a file
 * that the record lacks. Name and size are enough where they leave no choice, since a signed URL differs each time.
 */
export function storedFileFinder(type: Type, record: unknown, options: Options): NonNullable<Options['storedFile']> {
  const files = filesIn(load(type, record, options));
  const byText = new Map(files.map((file) => [storedText(file.stored), file]));
  return (input) => {
    const entry = typeof input === 'string' && input.startsWith('{') && attempt(() => JSON.parse(input), missing);
    const named = describeFile(storedMember(entry, 'stored') ?? input);
    const exact = byText.get(storedText(named?.stored));
    if (exact || !named) return exact;
    const [only, second] = files.filter(({ name, size }) => name === named.name && size === named.size);
    return second ? undefined : only;
  };
}

/** What a row holds besides the type's members, such as its id. */
function unknownMembers(item: Type, row: unknown): string {
  const { fields = {} } = partsOf(item);
  const others = Object.entries(isRecord(row) ? row : {}).filter(([name]) => !Object.hasOwn(fields, name));
  return others.length > 0 ? storedText(Object.fromEntries(others)) : '';
}

/** A row of a JSON body is the stored row whose unknown members it brings, and new if it brings none where all had some. */
export function recognizeJsonRows(type: Type, value: unknown, json: unknown, stored: unknown): void {
  const { fields = {}, item } = partsOf(chosenCase(type, value));
  for (const [name, field] of Object.entries(fields)) {
    recognizeJsonRows(field, storedMember(value, name), storedMember(json, name), storedMember(stored, name));
  }
  if (!item || !partsOf(item).fields || !Array.isArray(value) || !Array.isArray(json) || !Array.isArray(stored)) return;
  const byUnknown = new Map<string, unknown[]>();
  for (const row of stored) {
    const key = unknownMembers(item, row);
    if (!byUnknown.get(key)?.push(row)) byUnknown.set(key, [row]);
  }
  for (const [index, row] of value.entries()) {
    const key = unknownMembers(item, json[index]);
    const [match, second] = byUnknown.get(key) ?? [];
    if (!isRecord(row) || second !== undefined || (key === '') !== (match === undefined)) continue;
    origins.set(row, originPrefix + (match === undefined ? '' : fingerprint(match)));
    recognizeJsonRows(item, row, json[index], match);
  }
}

/** `toFormData` sends each row's mark as an entry of its own. */
export function recognizeFormRows(value: unknown, form: unknown): void {
  forEachEntry(form, (_, name) => {
    if (!name.includes(originPrefix)) return;
    const path = pathOf(name);
    const step = (holder: unknown, key: string | number): unknown =>
      Array.isArray(holder) ? holder[Number(key)] : storedMember(holder, `${key}`);
    const row = path.slice(0, -1).reduce(step, value);
    if (isRecord(row)) origins.set(row, String(path.at(-1)));
  });
}
