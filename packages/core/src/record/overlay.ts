import { forEachEntry, isEmptyInput, isRecord, readMember } from '../collection/form-entries.ts';
import { mapParts } from '../collection/map-parts.ts';
import { isFile } from '../type/is-file.ts';
import { isReadable } from '../type/is-readable.ts';
import type { Options } from '../type/options.ts';
import { partsOf } from '../type/parts.ts';
import type { Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { storedText } from './fingerprint.ts';
import { storedMember } from './form-values.ts';
import { load } from './load.ts';
import { signature } from './signature.ts';

/** A file input in which nothing was picked is sent all the same, and says nothing about the stored file. */
function isLeftOut(input: unknown): boolean {
  if (input === undefined) return true;
  const values: unknown[] = [];
  forEachEntry(input, (value) => values.push(value));
  return values.length > 0 && values.every((value) => isFile(value) && isEmptyInput(value));
}

const twinOf = (type: Type, changes: object): Type => Object.assign(Object.create(type), changes);

const storedValue = (type: Type, stored: unknown, options: Options): unknown =>
  readMember(type, load(type, stored, options), 'value', options);

/** A twin that also takes the record's own spellings, since a patch sends back the rows that were not changed. */
function withSpellings(type: Type, stored: readonly unknown[]): Type {
  if (type.hasMembers) {
    const within = (name?: string): unknown[] =>
      name === undefined ? stored.flat(partsOf(type).item ? 1 : 0) : stored.map((group) => storedMember(group, name));
    return twinOf(
      type,
      mapParts(type, (part, name) => withSpellings(part, within(name))),
    );
  }
  let spellings: Set<string> | undefined;
  function read(input: unknown, source: Source, options: Options): unknown {
    const value = type.read(input, source, options);
    if (source !== 'json' || (value !== null && isReadable(type, value))) return value;
    spellings ??= new Set(stored.map(storedText));
    return spellings.has(storedText(input)) ? storedValue(type, input, options) : value;
  }
  return twinOf(type, { read });
}

function withStoredMembers(type: Type, stored: unknown): Type {
  const replace = (part: Type, name?: string): Type =>
    name === undefined ? merging(part, stored) : overlay(part, storedMember(stored, name));
  return twinOf(type, mapParts(type, replace));
}

/** A twin that lays a group's members over the stored ones. All else, rows too, is replaced as a whole. */
function merging(type: Type, stored: unknown): Type {
  if (!type.hasMembers || partsOf(type).item || !isRecord(stored)) return withSpellings(type, [stored]);
  function readInput(input: unknown, source: Source, options: Options): unknown {
    if (!isRecord(input)) return type.readInput(input, source, options);
    const group = twinOf(type, { definition: { ...type.definition, optional: false, default: undefined } });
    const value = withStoredMembers(group, stored).readInput(input, source, options);
    // A group with blanks alone counts as left out, but only if the record has nothing to add to it.
    const isBlank =
      isEmptyInput(input) && signature(type, value) === signature(type, group.readInput(input, source, options));
    return isBlank && type.definition.optional ? null : value;
  }
  return twinOf(type, { readInput });
}

/** A twin of the type that takes from the record whatever the input leaves out. It judges as the type does. */
export function overlay(type: Type, stored: unknown): Type {
  function read(input: unknown, source: Source, options: Options): unknown {
    return isLeftOut(input) ? storedValue(type, stored, options) : merging(type, stored).read(input, source, options);
  }
  return twinOf(type, { read });
}
