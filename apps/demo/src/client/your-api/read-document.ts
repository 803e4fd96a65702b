import { parse as parseYaml } from 'yaml';

const largestFile = 20_000_000;

/** A byte-order mark says so; without one, UTF-16 shows in the zero byte of the first character, which is ASCII. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'UTF-32';
  if (first === 0xff || second === 0) return 'UTF-16LE';
  return first === 0xfe || first === 0 ? 'UTF-16BE' : 'UTF-8';
}

/** The text of a file. An old code page is refused, since a guess could change names and patterns unseen. */
export async function readText(file: File): Promise<string> {
  if (file.size > largestFile) throw new Error(`${file.name} is larger than ${largestFile / 1e6} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${file.name} is not text in UTF-8 or UTF-16. Save it as UTF-8, and open it again.`, { cause });
  }
}

/** Reads JSON or YAML. Broken JSON is not tried as YAML, which would make some other sense of it. */
export function parseDocument(text: string): unknown {
  const content = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  if (content.trim() === '') throw new Error('The document is empty. Paste a schema, or open a file.');
  if (/^\s*```/.test(content)) throw new Error('Remove the ``` lines of Markdown around the document.');
  if (/^\s*\/[/*]/.test(content)) throw new Error('Remove the comment at the top. JSON does not allow comments.');
  const format = /^\s*[{[]/.test(content) ? 'JSON' : 'YAML';
  try {
    return format === 'JSON' ? JSON.parse(content) : parseYaml(content, { merge: true });
  } catch (cause) {
    throw new Error(`This is not valid ${format}: ${messageOf(cause).split(/:?\n/)[0]}`, { cause });
  }
}

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
