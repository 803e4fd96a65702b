import { type Options, toJSON, type Type, UnreadableText } from '@typedfield/core';
import {
  chosenCase,
  defaultExponent,
  defaultTextLength,
  Failure,
  isRecord,
  memberType,
  notExact,
  put,
  renderMessage,
  shift,
} from '@typedfield/core/internal';

/** Number codecs can take an exact decimal. */
type Fitting = { fit?(decimal: string, options: Options): unknown };

const isHolder = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const holdsRounded = (json: unknown, spelled: unknown): boolean =>
  isHolder(json) && isHolder(spelled)
    ? Object.keys(json).some((key) => holdsRounded(json[key], spelled[key]))
    : json !== spelled;

const baseOf = (type: Type & { base?: Type }): Type => (type.base ? baseOf(type.base) : type);

/** The wire form of the number as it was sent, or why the type cannot hold it. */
function fitSpelling(type: Type, spelling: string, options: Options): unknown {
  const [mantissa = '', exponent = 0] = spelling.split(/e/i);
  const { fit } = type.codec as Fitting;
  const { textLength = defaultTextLength, exponent: largestExponent = defaultExponent } = options.limits ?? {};
  if (!fit || spelling.length > textLength || Math.abs(+exponent) > largestExponent) return notExact();
  const value = fit(shift(mantissa, +exponent), options);
  return value instanceof Failure ? value : toJSON(type, value);
}

function restoreField(type: Type, json: unknown, spelled: unknown, options: Options): unknown {
  const isRefusedKind = (value: unknown): boolean => {
    const read = type.read(value, 'json', options);
    return read instanceof Failure && read.code === 'format';
  };
  // A field that takes no number, or nothing of this shape, has a better message of its own.
  const isNumber = typeof json === 'number';
  if (!holdsRounded(json, spelled) || isRefusedKind(isNumber && type.codec.layout ? 0 : json)) return json;
  const exact = isNumber ? fitSpelling(type, String(spelled), options) : notExact();
  if (!(exact instanceof Failure)) return exact;
  const { code, params } = exact;
  const message = renderMessage(exact, type.definition, options);
  return new UnreadableText(isNumber ? String(spelled) : '', { code, path: [], params, message });
}

/**
 * Gives each field the number that was sent where `JSON.parse` made another of it, or marks the field as unreadable.
 * A rounded number under an unknown key harms nothing, and stays.
 */
export function restoreNumbers(
  given: Type,
  json: unknown,
  spelled: unknown,
  options: Options,
  stored?: unknown,
): unknown {
  // A patch may leave it to the record to say which case it is of.
  const type = chosenCase(baseOf(given), isRecord(stored) && isRecord(json) ? { ...stored, ...json } : json);
  if (!('fields' in type || 'item' in type)) return restoreField(type, json, spelled, options);
  if (!isHolder(json) || !isHolder(spelled)) return json;
  for (const key of Object.keys(json)) {
    const member = memberType(type, key);
    if (member)
      put(
        json,
        key,
        restoreNumbers(member, json[key], spelled[key], options, isRecord(stored) ? stored[key] : undefined),
      );
  }
  return json;
}
