import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord } from '@typedfield/core/internal';
import type { JsonRecord } from '../json-schema/format/json.ts';
import type { Limits } from '../json-schema/import/limits.ts';
import { isApiDescription } from '../json-schema/import/open-document.ts';
import { bundle, type Bundled } from './bundle.ts';
import { InputError } from './input-error.ts';
import { parseDocument } from './parse-document.ts';
import { gather, readBytes, shown } from './read-bytes.ts';

export interface Loaded extends Bundled {
  readonly document: JsonRecord;
}

const schemaKeywords = [
  '$schema',
  '$ref',
  '$defs',
  'definitions',
  'type',
  'properties',
  'items',
  'enum',
  'allOf',
  'anyOf',
  'oneOf',
];

function addressOf(source: string): URL {
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(source)) return pathToFileURL(source);
  if (!/^(https?|file):/i.test(source) || !URL.canParse(source))
    throw new InputError('Give a file, an http or https address, or - for standard input.');
  return new URL(source);
}

/** Reads a whole document from a file, an http address, or `input` for `-`. */
export async function load(source: string, input: AsyncIterable<Uint8Array>, limits: Limits): Promise<Loaded> {
  const { bytes, address } =
    source === '-'
      ? { bytes: await gather(input, limits), address: pathToFileURL(`.${sep}`) }
      : await readBytes(addressOf(source), limits);
  const name = source === '-' ? 'standard input' : shown(address);
  const document = parseDocument(bytes, name, limits);
  if (!isRecord(document) || !(isApiDescription(document) || schemaKeywords.some((keyword) => keyword in document))) {
    throw new InputError(
      `Cannot read ${name}: it is no OpenAPI document or JSON Schema. It has no "openapi", "swagger" or "type".`,
    );
  }
  return { document, ...(await bundle(document, address, limits)) };
}
