import { stat } from 'node:fs/promises';
import { isRecord } from '@typedfield/core/internal';
import { isText } from '../json-schema/format/json.ts';
import { enforce, enforceSize, type Limits } from '../json-schema/import/limits.ts';
import { isApiDescription } from '../json-schema/import/open-document.ts';
import { below, type Located, nameAt, resolvePointer } from '../json-schema/import/pointer.ts';
import { InputError } from './input-error.ts';
import { parseDocument } from './parse-document.ts';
import { isSameServer, readBytes, shown } from './read-bytes.ts';

type Holder = Record<string, unknown>;

/** One file of a document, and the pointer under which it stands in the whole. */
interface File {
  readonly address: URL;
  readonly pointer: string;
}

interface Visit {
  readonly value: unknown;
  readonly file: File;
  /** It is a schema, or inside one. */
  readonly inSchema: boolean;
  /** Its keys are names that an author chose, and no keywords. */
  readonly holdsNames?: boolean;
}

export interface Bundled {
  /** The pointers of the schemas that came from other files. */
  readonly neighbours: readonly string[];
  /** The references that were not followed. */
  readonly foreign: readonly string[];
}

const filesKey = 'x-typedfield-files';
const mostFiles = 5000;
const holdersOfNames =
  /^(properties|patternProperties|dependentSchemas|schemas|\$defs|definitions|parameters|requestBodies)$/;
/** A `$ref` under these is data, or has no part in a form. */
const irrelevant =
  /^(examples?|default|enum|const|description|responses|callbacks|webhooks|links|headers|info|tags|x-.*)$/;

/** Where a reference leads, unless that is another host, or from the web to a file. */
function neighbourAt(reference: string, from: URL): URL | undefined {
  if (!URL.canParse(reference, from.href)) return undefined;
  const address = new URL(reference, from);
  if (from.protocol !== 'file:')
    return address.protocol.startsWith('http') && isSameServer(from, address) ? address : undefined;
  const isRelative = !/^\s*([/\\]|[a-z][a-z\d+.-]*:)/i.test(reference);
  return isRelative && address.protocol === 'file:' && address.host === from.host ? address : undefined;
}

/** Copies into the document the neighbouring files that its `$ref`s need, and makes those references local. */
export async function bundle(document: Holder, address: URL, limits: Limits): Promise<Bundled> {
  const keyOf = (place: URL): string => place.href.replace(/#.*/, '');
  const root: File = { address, pointer: '#' };
  const files = new Map([[keyOf(address), root]]);
  const contents: Holder[] = [];
  const schemas = new Set<string>();
  const foreign = new Set<string>();
  const seen = new Set<unknown>([contents]);
  const waiting: Visit[] = [{ value: document, file: root, inSchema: !isApiDescription(document) }];
  let size = 0;

  async function open(place: URL): Promise<File> {
    if (files.size > mostFiles) throw new InputError(`The document refers to more than ${mostFiles} files.`);
    // A pipe or a device may never come to an end.
    const found = place.protocol === 'file:' ? await stat(place).catch(() => undefined) : undefined;
    if (found && !found.isFile()) throw new InputError(`Cannot read ${shown(place)}: it is no file.`);
    const read = await readBytes(place, limits);
    size += read.bytes.length;
    enforce('size', size / 3, limits);
    // The name of the file is the name of its schema.
    const name = nameAt(place.pathname).replace(/\.\w+$/, '') || 'Schema';
    contents.push({ [name]: parseDocument(read.bytes, shown(place), limits) });
    document[filesKey] = contents;
    const { pointer } = below({ schema: undefined, pointer: '#' }, filesKey, contents.length - 1, name);
    return { address: read.address, pointer };
  }

  async function localize(reference: string, { file, inSchema }: Visit): Promise<string> {
    const place = reference.startsWith('#') ? file.address : neighbourAt(reference, file.address);
    if (!place) {
      foreign.add(reference);
      return reference;
    }
    const home = reference.startsWith('#') ? file : (files.get(keyOf(place)) ?? (await open(place)));
    files.set(keyOf(place), home);
    const pointer = home.pointer + (/#(.*)/s.exec(reference)?.[1] ?? '');
    const target: Located | undefined = resolvePointer(document, pointer);
    if (!target && home !== root)
      throw new InputError(`The $ref ${JSON.stringify(reference)} leads to nothing in ${shown(place)}.`);
    if (target && inSchema && home !== root) schemas.add(target.pointer);
    waiting.push({ value: target?.schema, file: home, inSchema });
    return pointer;
  }

  async function walk(visit: Visit): Promise<void> {
    const { value, file, inSchema, holdsNames } = visit;
    if (typeof value !== 'object' || value === null || seen.has(value)) return;
    seen.add(value);
    // The cast: an array's items are its members.
    const holder = value as Holder;
    for (const [key, member] of Object.entries(holder)) {
      if (key === '$ref' && isText(member))
        holder[key] = await localize(member, holdsNames ? { ...visit, inSchema: false } : visit);
      else if (holdsNames) waiting.push({ value: member, file, inSchema });
      else if (key === 'discriminator') await localizeMapping(member, visit);
      else if (!irrelevant.test(key)) {
        const isSchema = inSchema || /^(schemas?|definitions)$/.test(key);
        waiting.push({ value: member, file, inSchema: isSchema, holdsNames: holdersOfNames.test(key) });
      }
    }
  }

  async function localizeMapping(discriminator: unknown, visit: Visit): Promise<void> {
    const mapping = isRecord(discriminator) && discriminator.mapping;
    if (!isRecord(mapping) || seen.has(mapping)) return;
    seen.add(mapping);
    // Any other text is the name of a schema.
    for (const [tag, target] of Object.entries(mapping))
      if (isText(target) && /[#/]|\.(json|ya?ml)$/.test(target)) mapping[tag] = await localize(target, visit);
  }

  // The list grows while it is walked.
  for (const visit of waiting) await walk(visit);
  enforceSize(document, limits);
  return { neighbours: [...schemas], foreign: [...foreign] };
}
