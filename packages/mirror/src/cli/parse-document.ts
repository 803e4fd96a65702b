import { isAlias, isCollection, isNode, isPair, isScalar, parseAllDocuments } from 'yaml';
import { enforce, enforceSize, type Limits } from '../json-schema/import/limits.ts';
import { messageOf, SchemaError } from '../json-schema/import/schema-error.ts';
import { InputError } from './input-error.ts';

/** UTF-16 shows by its byte-order mark, or by the zero in its first character, which is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

export function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new Error('it is compressed. Unpack it first.');
  const advice = 'it is not UTF-8 or UTF-16 text. Save it as UTF-8.';
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(advice, { cause });
  }
  if (text.includes('\0')) throw new Error(advice);
  return text;
}

/** Measures YAML as it would be with each alias written out, before any is. */
function enforceExpandedSize(root: unknown, limits: Limits): void {
  const sizes = new Map<string, number | undefined>();
  function sizeOf(node: unknown, depth: number): number {
    if (isPair(node)) return sizeOf(node.key, depth) + sizeOf(node.value, depth);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      const size = sizes.get(node.source);
      if (size !== undefined) return size;
      throw new Error(
        `the alias *${node.source} ${sizes.has(node.source) ? 'stands inside its own anchor. Use $ref for that' : 'has no anchor before it'}.`,
      );
    }
    if (node.anchor) sizes.set(node.anchor, undefined);
    if (isCollection(node)) enforce('depth', depth, limits);
    const items: readonly unknown[] = isCollection(node) ? node.items : [];
    const size = items.reduce<number>(
      (sum, item) => sum + sizeOf(item, depth + 1),
      isScalar(node) ? String(node.value).length + 2 : 2,
    );
    enforce('size', size, limits);
    if (node.anchor) sizes.set(node.anchor, size);
    return size;
  }
  sizeOf(root, 1);
}

function parseYaml(text: string, limits: Limits): unknown {
  // The core schema, since YAML 1.1 would make a Date of `2024-01-30` and `false` of the country `NO`.
  const documents = parseAllDocuments(text.replace(/\r\n?/g, '\n'), {
    schema: 'core',
    merge: true,
    resolveKnownTags: false,
    logLevel: 'silent',
  });
  const [document, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== null);
  const [error] = document?.errors ?? [];
  if (error) throw new Error(`it is not valid YAML. ${error.message.split('\n')[0]?.replace(/:$/, '.')}`);
  if (second) throw new Error('it holds more than one YAML document.');
  enforceExpandedSize(document?.contents, limits);
  return document?.toJS({ maxAliasCount: -1 });
}

function parseText(text: string, limits: Limits): unknown {
  if (text.trim() === '') throw new Error('it is empty.');
  if (/^\s*</.test(text))
    throw new Error('it is an HTML or XML page. Give the document itself, such as /openapi.json.');
  if (/^\s*(\/[/*]|```)/.test(text)) throw new Error('it starts with a comment or a code fence. Remove that.');
  if (!/^\s*[{[]/.test(text)) return parseYaml(text, limits);
  try {
    return JSON.parse(text);
  } catch (cause) {
    // YAML may start with a brace too, but then hardly with a quoted name.
    if (/^\s*\{\s*[\w$]/.test(text)) return parseYaml(text, limits);
    const position = Number(/at position (\d+)/.exec(messageOf(cause))?.[1] ?? NaN);
    const line = Number.isNaN(position) ? '' : ` at line ${text.slice(0, position).split('\n').length}`;
    throw new Error(`it is not valid JSON${line}. ${messageOf(cause)}.`, { cause });
  }
}

/** JSON or YAML, as editors and shells save it. */
export function parseDocument(bytes: Uint8Array, name: string, limits: Limits): unknown {
  try {
    const text = decode(bytes);
    enforce('size', text.length, limits);
    const document = parseText(text, limits);
    enforceSize(document, limits);
    return document;
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    throw new InputError(`Cannot read ${name}: ${messageOf(cause)}`, { cause });
  }
}
