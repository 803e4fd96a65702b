import { isBlank } from '../locale/plain-text.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { UnreadableText } from '../type/unreadable-text.ts';
import { isFile } from '../type/is-file.ts';

/** Text by field name: FormData, URLSearchParams, or a record with flat or nested names. */
export type FormInput = Iterable<readonly [string, unknown]> | object;

/** The entries of a form that belong to one member, by the rest of their names. `''` is the member's own name. */
export class Entries {
  readonly pairs: [name: string, value: unknown][] = [];
}

/** The text of a field that names another locale than the rest of its form. */
export class LocalText {
  declare readonly text: string;
  declare readonly locale: string;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An array or a plain object: what holds a form's values, as opposed to being one. */
export const isHolder = (input: unknown): input is object =>
  Array.isArray(input) || (isRecord(input) && Object.getPrototypeOf(input) === Object.prototype);

/** Calls back with each name and value, whatever holds them. A lone value has the name `''`. */
export function forEachEntry(input: unknown, visit: (value: unknown, name: string) => void): void {
  if (input instanceof Entries) for (const [name, value] of input.pairs) visit(value, name);
  else if (Array.isArray(input)) for (const value of input) visit(value, '');
  else if (!isRecord(input) || isFile(input)) visit(input, '');
  else if (!(Symbol.iterator in input)) for (const name of Object.keys(input)) visit(input[name], name);
  else {
    for (const entry of input as Iterable<unknown>) {
      if (Array.isArray(entry) && typeof entry[0] !== 'object') visit(entry[1], String(entry[0]));
      else visit(entry, '');
    }
  }
}

/** The first step of `lines[0].price` or `lines.0.price`, and the rest of the name. */
export function splitName(name: string): [head: string, rest: string] {
  const [whole = '', bracketed, plain = ''] = /^(?:\[([^\]]*)\]|([^.[]*))\.?/.exec(name) ?? [];
  const rest = name.slice(whole.length);
  return [bracketed ?? plain, rest === '[]' ? '' : rest];
}

/** Adds an entry to what a member has so far. The usual lone text stays as it is. */
export function withEntry(found: unknown, rest: string, value: unknown): unknown {
  if (found === undefined && rest === '') return value;
  const entries = found instanceof Entries ? found : new Entries();
  if (found !== entries && found !== undefined) entries.pairs.push(['', found]);
  entries.pairs.push([rest, value]);
  return entries;
}

/** Whether nothing at all was entered. `depth` ends the search in input nested beyond any form. */
export function isEmptyInput(input: unknown, depth = 32): boolean {
  if (typeof input === 'string') return isBlank(input);
  if (typeof input !== 'object' || !input) return input == null;
  if (isFile(input)) return input.size === 0 && input.name === '';
  const areEmpty = (values: unknown[]): boolean => depth > 0 && values.every((value) => isEmptyInput(value, depth - 1));
  if (input instanceof Entries) return areEmpty(input.pairs.map(([, value]) => value));
  const isPlain = Array.isArray(input) || [Object.prototype, null].includes(Object.getPrototypeOf(input));
  return isPlain && areEmpty(Object.values(input));
}

function singleInput(type: Type, input: Entries | unknown[]): unknown {
  const own = input instanceof Entries ? input.pairs.flatMap(([name, value]) => (name === '' ? value : [])) : input;
  const given = own.filter((value) => !isEmptyInput(value));
  const areTexts = given.every((value) => typeof value === 'string');
  if (given.length > 1 && areTexts && type.codec.pickRepeated) return type.codec.pickRepeated(given);
  if (given.every((value) => value === given[0])) return given[0] ?? own.find((value) => value === '');
  return new Failure('ambiguous', 'This field was sent more than once, with different values.', {
    reason: 'repeatedKey',
  });
}

/** Reads a member of an object, an array or a list. */
export function readMember(
  type: Type,
  input: unknown,
  source: Source,
  options: Options,
  memory: Options['memory'] | null = options.memory,
): unknown {
  if (memory) return memory.read(type, input, source, options);
  if (typeof input === 'object' && input !== null) {
    if (input instanceof LocalText) return type.read(input.text, source, { ...options, locale: input.locale });
    if (input instanceof UnreadableText) {
      const { code, message, params, suggestions } = input.issue;
      return Object.assign(new Failure(code, '', params), { wording: () => message, suggestions });
    }
    if (source === 'text' && !type.hasMembers && (input instanceof Entries || Array.isArray(input))) {
      const single = singleInput(type, input);
      return single instanceof Failure ? single : type.read(single, source, options);
    }
  }
  return type.read(input, source, options);
}
