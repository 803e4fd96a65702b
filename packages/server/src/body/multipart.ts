// `Response.formData()` would replace bytes that are not UTF-8, and has no limit on the number of parts.

import { decodeAs, decodePart } from './decode.ts';
import { type HeaderValue, readHeaderValue } from './header-value.ts';
import type { BodyLimits } from './limits.ts';
import { excerpt, Refusal } from './refusal.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

function standsAt(bytes: Bytes, wanted: Uint8Array, at: number): boolean {
  for (let offset = 0; offset < wanted.length; offset++) if (bytes[at + offset] !== wanted[offset]) return false;
  return true;
}

/** Where `wanted` next begins. A body that lacks it was cut off. */
function find(bytes: Bytes, wanted: Uint8Array, from: number): number {
  const [first = 0] = wanted;
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !standsAt(bytes, wanted, at)) at = bytes.indexOf(first, at + 1);
  if (at < 0) throw new Refusal('multipart');
  return at;
}

function* splitParts(bytes: Bytes, boundary: string): Generator<Bytes> {
  const delimiter = ascii(`\r\n--${boundary}`);
  const opening = delimiter.subarray(2);
  const closing = ascii('--');
  let start = standsAt(bytes, opening, 0) ? opening.length : find(bytes, delimiter, 0) + delimiter.length;
  while (!standsAt(bytes, closing, start)) {
    const end = find(bytes, delimiter, start);
    yield bytes.subarray(start, end);
    start = end + delimiter.length;
  }
}

/** Undoes the three escapes that browsers use in a name. */
const unescapeName = (name: string): string => name.replace(/%(0A|0D|22)/g, (escape) => decodeURIComponent(escape));

function fileNameOf({ parameters }: HeaderValue): string | undefined {
  const extended = /^utf-8'[^']*'(.*)/i.exec(parameters.get('filename*') ?? '')?.[1];
  if (extended !== undefined) return decodeAs(undefined, () => decodeURIComponent(extended));
  const plain = parameters.get('filename');
  return plain && unescapeName(plain);
}

const blankLine = /* @__PURE__ */ ascii('\r\n\r\n');
// As much as Node allows for the headers of a whole request.
const longestHeaders = 16_384;

function readPart(part: Bytes, formCharset: string | undefined): [name: string, value: string | File] {
  const headersEnd = find(part.subarray(0, longestHeaders), blankLine, 0);
  const [afterBoundary = '', ...lines] = decodePart(part.subarray(0, headersEnd)).split('\r\n');
  const header = (name: string): string =>
    lines.find((line) => line.toLowerCase().startsWith(`${name}:`))?.slice(name.length + 1) ?? '';

  const disposition = readHeaderValue(header('content-disposition'));
  const name = disposition.parameters.get('name');
  if (afterBoundary.trim() || disposition.value !== 'form-data' || name === undefined) throw new Refusal('multipart');
  const encoding = header('content-transfer-encoding').trim();
  if (!/^([78]bit|binary|)$/i.test(encoding)) throw new Refusal('contentEncoding', { encoding: excerpt(encoding) });

  const content = part.subarray(headersEnd + blankLine.length);
  const type = header('content-type').trim();
  const fileName = fileNameOf(disposition);
  if (fileName !== undefined)
    return [unescapeName(name), new File([content], fileName, { type: type || 'text/plain' })];
  return [unescapeName(name), decodePart(content, readHeaderValue(type).parameters.get('charset') ?? formCharset)];
}

/** Reads `multipart/form-data` (RFC 7578). */
export function readMultipart(bytes: Bytes, { parameters }: HeaderValue, { entries: limit }: BodyLimits): FormData {
  const boundary = parameters.get('boundary');
  if (!boundary) throw new Refusal('multipart');
  const form = new FormData();
  let count = 0;
  for (const part of splitParts(bytes, boundary)) {
    if (++count > limit) throw new Refusal('entries', { limit });
    form.append(...readPart(part, parameters.get('charset')));
  }
  return form;
}
