import { mapParts } from '../collection/map-parts.ts';
import { splitList } from '../collection/split-list.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { invariant } from './converter.ts';
import type { Parts } from './parts.ts';
import { singleConverter } from './single.ts';
import { convertingTwins } from './twins.ts';

/** A record or an entity, as opposed to an array, a Date or a Map, whose content no member name leads to. */
export const hasNamedMembers = (input: unknown): input is Record<string, unknown> =>
  Object.prototype.toString.call(input) === '[object Object]';

/** The input in its normal form, if it already is a value of a `custom` or `transform` type. */
function ownValue(type: Type, input: unknown, options: Options): unknown {
  const value = type.readInput(input, 'value', options);
  if (value === null || value instanceof Failure) return undefined;
  // The user's functions trust their argument, so they may well make something of a value of another kind.
  if (typeof value !== 'object' || typeof input !== 'object' || !input) return value === input ? value : undefined;
  const isAlike = Object.getPrototypeOf(value) === Object.getPrototypeOf(input);
  return isAlike && Object.keys(value).every((key) => key in input) ? value : undefined;
}

function listItems(text: string, item: Type, options: Options): unknown {
  // JSON and PostgreSQL's arrays would be cut at their commas, and keep their brackets.
  return /^\s*[[{]/.test(text) ? wrongKind('array') : splitList(text, item, invariant(options));
}

/** Objects, arrays and transforms keep their own way of reading; only what they hold is exchanged. */
function makeConverting(type: Type): Type {
  const { fields, item, base } = type as Parts;
  const { kind, skipRules } = type.definition;
  const single = fields || item || base ? undefined : singleConverter(type);

  function readInput(this: Type, input: unknown, source: Source, options: Options): unknown {
    // Defaults come as values.
    if (input == null || source === 'value') return type.readInput(input, 'value', options);
    const own = base || kind === 'custom' ? ownValue(type, input, options) : undefined;
    if (own !== undefined) return own;
    if (single) return single(input, options);
    if (fields && !hasNamedMembers(input)) return wrongKind('object');
    const isListText = item && kind === 'list' && typeof input === 'string';
    const content = isListText ? listItems(input, item, options) : input;
    return content instanceof Failure ? content : type.readInput.call(this, content, source, options);
  }

  const definition = { ...type.definition, rules: [], skipRules: skipRules && true };
  return Object.assign(Object.create(type), mapParts(type, converting), { definition, readInput });
}

/** A twin of the type that reads values of any kind, and has no rules. */
export function converting(type: Type): Type {
  let twin = convertingTwins.get(type);
  if (!twin) convertingTwins.set(type, (twin = makeConverting(type)));
  return twin;
}
