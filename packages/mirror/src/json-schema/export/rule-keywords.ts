import { type Json, type Rule, toJSON, type Type } from '@typedfield/core';
import { Failure, isReference, partsOf, toDecimal } from '@typedfield/core/internal';
import type { JSONSchema } from '../format/json.ts';
import { kindKeywords } from '../kinds/kinds.ts';

/** A rule in standard keywords. They never refuse what the rule accepts; `exact` ones also refuse all that it does. */
export interface Statement {
  readonly keywords: JSONSchema;
  readonly exact: boolean;
}

const exactly = (keywords: JSONSchema): Statement => ({ keywords, exact: true });
const loosely = (keywords: JSONSchema = {}): Statement => ({ keywords, exact: false });

/** The one wire value that equals a literal, if there is just one. */
function wireValue(literal: unknown, type: Type): Json | undefined {
  if (typeof literal === 'object' || type.hasMembers || type.definition.kind === 'list') return undefined;
  const value = type.readInput(literal, 'valueOrJson', {});
  if (value === null || value instanceof Failure) return undefined;
  return (type.codec.compare?.(value, literal, {}) ?? 0) === 0 ? toJSON(type, value) : undefined;
}

function among(literals: readonly unknown[], type: Type): Statement {
  const values = [...new Set(literals.map((literal) => wireValue(literal, type)))];
  return values.every((value) => value !== undefined) ? exactly({ enum: values }) : loosely();
}

function bounds({ code, params }: Rule<never>, type: Type): Statement {
  if (!type.codec.layout) return loosely();
  const wire = kindKeywords(type.definition).type;
  const lowest = isReference(params.min) ? undefined : toDecimal(params.min);
  // Of a number in a string, keywords can tell only the sign.
  if (wire === 'string') return loosely(lowest && !lowest.startsWith('-') ? { pattern: '^[^-]' } : {});
  const exclusive = params.exclusive === true || code === 'greaterThan' || code === 'lessThan';
  const names = exclusive ? { min: 'exclusiveMinimum', max: 'exclusiveMaximum' } : { min: 'minimum', max: 'maximum' };
  const ends = Object.entries(names).filter(([end]) => end in params);
  const plain = ends.filter(([end]) => {
    const decimal = toDecimal(params[end]);
    return decimal !== undefined && toDecimal(Number(decimal)) === decimal;
  });
  const keywords = Object.fromEntries(plain.map(([end, keyword]) => [keyword, Number(params[end])]));
  if (wire !== undefined) return { keywords, exact: plain.length === ends.length };
  return loosely(plain.length > 0 ? { if: { type: 'number' }, then: { type: 'number', ...keywords } } : {});
}

function compilesAsUnicode(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

/** JSON Schema's patterns have the flag `u` and no other. */
function pattern({ params }: Rule<never>): Statement {
  const source = String(params.source);
  const keywords = { pattern: params.whole ? `^(?:${source})$` : source };
  if (params.flags === 'u') return { keywords, exact: !params.whole };
  if (params.flags !== '' || /\\[pP]|\\u\{/.test(source) || !compilesAsUnicode(source)) return loosely();
  // Without the flag, an emoji counts as two characters, so a text that holds one may get another verdict.
  const seesHalves = /(?<!\\)(?:\\\\)*\.|\[\^|\\[SWDB]|\\ud[89a-f]|[\ud800-\udfff]|\(\?<?!/i.test(
    source.replace(/\\[swdb]/g, ''),
  );
  return seesHalves
    ? loosely({ anyOf: [keywords, { pattern: '[^\\u0000-\\uffff]' }] })
    : { keywords, exact: !params.whole };
}

function uniqueness({ params }: Rule<never>, type: Type): Statement {
  const { optional, skipRules } = partsOf(type).item?.definition ?? {};
  // Blank items may repeat.
  return optional || skipRules ? loosely() : loosely(params.by === undefined ? { uniqueItems: true } : {});
}

/** What standard keywords can say about a rule on a value that is not blank. */
export function ruleKeywords(rule: Rule<never>, type: Type): Statement {
  const { code, params } = rule;
  const exact = params.units === undefined;
  switch (code) {
    case 'min':
    case 'max':
    case 'greaterThan':
    case 'lessThan':
    case 'between':
      return bounds(rule, type);
    case 'multipleOf':
      // Validators divide floats, and so take 0.3 for no multiple of 0.1.
      return kindKeywords(type.definition).type === 'integer' && Number.isSafeInteger(Number(params.step))
        ? loosely({ multipleOf: Number(params.step) })
        : loosely();
    case 'minLength':
      return { keywords: { minLength: Math.ceil(Number(params.min) / (exact ? 1 : 2)) }, exact };
    case 'maxLength':
      return { keywords: { maxLength: Number(params.max) }, exact };
    case 'minItems':
    case 'maxItems':
      return exactly({ [code]: Number(params.min ?? params.max) });
    case 'unique':
      return uniqueness(rule, type);
    case 'pattern':
      return pattern(rule);
    case 'creditCard':
      return loosely({ pattern: '^[ -]*(?:\\d[ -]*){12,19}$' });
    case 'mustBeTrue':
      return exactly({ enum: [true] });
    case 'equals':
      return among([params.value], type);
    case 'oneOf':
      return among(params.values as unknown[], type);
    case 'notEquals': {
      const same = among([params.value], type);
      return same.exact ? exactly({ not: same.keywords }) : loosely();
    }
    default:
      return { keywords: {}, exact: code === 'required' };
  }
}
