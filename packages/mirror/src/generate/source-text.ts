// All text of a document enters the generated code through this file, so that it stays text.
import { isRecord } from '@typedfield/core/internal';

/** For one piece of a line. Its indentation and what stands before it come on top. */
const width = 84;

/** What ends a line, cannot be seen, or changes the order in which an editor shows the code. */
const hidden = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const escapeUnits = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function quoted(text: string): string {
  const escaped = text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return `'${escaped.replace(hidden, escapeUnits)}'`;
}

/** A comment of one line. It must start with words of ours, since tools take some first words for orders. */
export function comment(text: string): string {
  const plain = text.replace(/\s+/g, ' ').replace(hidden, escapeUnits);
  return `// ${plain.length > 400 ? `${[...plain].slice(0, 400).join('')}…` : plain}`;
}

export function expression(source: string, flags: string): string {
  // The compiler checks a literal by the stricter syntax of the flag `u`.
  const isPlain = source.search(hidden) < 0 && compiles(source, flags.includes('v') ? 'v' : 'u');
  return isPlain ? `/${source}/${flags}` : `new globalThis.RegExp(${quoted(source)}, ${quoted(flags)})`;
}

function compiles(source: string, flags: string): boolean {
  try {
    return new RegExp(source, flags).source === source;
  } catch {
    return false;
  }
}

/** In an object literal, a plain `__proto__` would set the prototype. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quoted(name)}]`;
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(name) ? name : quoted(name);
}

export const indented = (code: string): string => code.replace(/^(?=.)/gm, '  ');

const fits = (code: string): boolean => code.length <= width && !code.includes('\n');

const lines = (items: readonly string[]): string => items.map((item) => `${indented(item)},\n`).join('');

const arrayOf = (items: readonly string[]): string =>
  fits(items.join(', ')) ? `[${items.join(', ')}]` : `[\n${lines(items)}]`;

export function objectOf(members: readonly string[]): string {
  if (members.length === 0) return '{}';
  return fits(members.join(', ')) ? `{ ${members.join(', ')} }` : `{\n${lines(members)}}`;
}

/** An object with each member on a line of its own, and comments after them. */
export const blockOf = (members: readonly string[], comments: readonly string[] = []): string =>
  members.length + comments.length === 0
    ? '{}'
    : `{\n${lines(members)}${comments.map((one) => `  ${one}\n`).join('')}}`;

export function call(name: string, ...given: readonly (string | undefined)[]): string {
  const values = given.filter((value) => value !== undefined);
  const last = values.at(-1) ?? '';
  const hugsLast = values.length === 1 || (/^[{[]\n/.test(last) && fits(values.slice(0, -1).join(', ')));
  return hugsLast || fits(values.join(', ')) ? `${name}(${values.join(', ')})` : `${name}(\n${lines(values)})`;
}

/** A value and the methods that are called on it. */
export function chain(head: string, calls: readonly string[]): string {
  const joined = [head, ...calls].join('.');
  if (calls.length < 2 || fits(joined.slice(head.lastIndexOf('\n') + 1))) return joined;
  return head + calls.map((one) => `\n${head.includes('\n') ? `.${one}` : indented(`.${one}`)}`).join('');
}

/** Plain data, a bigint or a Date. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new globalThis.Date(${quoted(value.toISOString())})`;
  if (Array.isArray(value)) return arrayOf(value.map(literal));
  if (!isRecord(value)) return String(value);
  const given = Object.entries(value).filter(([, member]) => member !== undefined);
  return objectOf(given.map(([name, member]) => `${key(name)}: ${literal(member)}`));
}

/** An argument that is left out when it has nothing to say. */
export function options(value: object): string | undefined {
  const code = literal(value);
  return code === '{}' ? undefined : code;
}
