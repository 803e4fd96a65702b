import { isRecord } from '@typedfield/core/internal';
import type { JsonRecord } from '../format/json.ts';

/** Something in a document, and where it stands. */
export interface Located<Value = unknown> {
  readonly schema: Value;
  readonly pointer: string;
}

const escapeStep = (step: string | number): string =>
  `${step}`.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25');

function unescapeStep(step: string): string {
  let decoded = step;
  try {
    decoded = decodeURIComponent(step);
  } catch {
    // Generators often leave a % in a name as it is.
  }
  return decoded.replaceAll('~1', '/').replaceAll('~0', '~');
}

function step({ schema, pointer }: Located, key: string | number): Located {
  const holds = typeof schema === 'object' && schema !== null && Object.hasOwn(schema, key);
  return { schema: holds ? (schema as JsonRecord)[key] : undefined, pointer: `${pointer}/${escapeStep(key)}` };
}

export const below = (holder: Located, ...keys: readonly (string | number)[]): Located => keys.reduce(step, holder);

/** The members of an object, or the items of an array, under a keyword. */
export function childrenOf(holder: Located, ...keys: readonly string[]): [name: string, child: Located][] {
  const parent = below(holder, ...keys);
  const names = typeof parent.schema === 'object' ? Object.keys(parent.schema ?? {}) : [];
  return names.map((name) => [name, step(parent, name)]);
}

/** Follows a JSON Pointer such as `#/$defs/Line`. Nothing is ever fetched. */
export function resolvePointer(document: JsonRecord, pointer: unknown): Located | undefined {
  if (typeof pointer !== 'string' || !/^#?(\/|$)/.test(pointer)) return undefined;
  const found = pointer.split('/').slice(1).map(unescapeStep).reduce(step, { schema: document, pointer: '#' });
  return isRecord(found.schema) || typeof found.schema === 'boolean' ? found : undefined;
}

/** The name that a schema is defined under. */
export const nameAt = (pointer: string): string => unescapeStep(pointer.slice(pointer.lastIndexOf('/') + 1));

/** Where a chain of `$ref` ends, for what is no schema: a path, a parameter, a request body. */
export function follow(document: JsonRecord, start: Located): Located {
  const passed = new Set<unknown>();
  let located = start;
  while (!passed.has(located.schema)) {
    passed.add(located.schema);
    located = resolvePointer(document, below(located, '$ref').schema) ?? located;
  }
  return located;
}
