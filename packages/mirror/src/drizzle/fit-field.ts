import {
  array,
  ArrayType,
  list,
  ObjectType,
  type Rule,
  type Transformation,
  transform,
  type Type,
  VariantType,
} from '@typedfield/core';
import { Failure } from '@typedfield/core/internal';
import { type Column, is, SQL } from 'drizzle-orm';
import { itemColumnOf, valueKindOf } from './column.ts';
import { fitChoice } from './fit-choice.ts';
import { fitClock } from './fit-clock.ts';
import { fitDecimalInFloat, fitFloat, fitInteger, fitNumeric, fitRounded, fitSafeNumber } from './fit-number.ts';
import { fitText } from './fit-text.ts';
import { rebuild } from './rebuild.ts';
import { storageOf } from './storage.ts';
import { unfit } from './unfit.ts';

type MaybeTransformed = Type & { base?: Type; transformation?: Transformation<NonNullable<unknown>, unknown> };

function isPlainJson(type: Type): boolean {
  if ('base' in type) return false;
  if (type instanceof ArrayType) return isPlainJson(type.item);
  if (type instanceof VariantType) return Object.values<Type>(type.cases).every(isPlainJson);
  if (type instanceof ObjectType) return Object.values<Type>(type.fields).every(isPlainJson);
  return !['instant', 'int64', 'uint64', 'file', 'custom'].includes(type.definition.kind);
}

function fitJson(type: Type): Type {
  // Drizzle parses a stored string a second time, so '12' would come back as 12.
  if (!(type instanceof ObjectType || type instanceof VariantType || type instanceof ArrayType))
    unfit('Use object() or array() for the field.');
  return isPlainJson(type) ? type : unfit('JSON holds no Date, bigint, file or class. Store what toJSON() gives.');
}

function fitArray(type: Type, itemColumn: Column): Type {
  if (!(type instanceof ArrayType)) return unfit('Use array() or list() for the field.');
  if (itemColumnOf(itemColumn)) unfit('PostgreSQL takes only rows of one length. Make it a jsonb column.');
  // Drizzle reads a NULL item back as the text 'NULL', or throws.
  const item = fitField(type.item, itemColumn, true);
  return item === type.item ? type : rebuild(type, type.definition.kind === 'list' ? list(item) : array(item));
}

function unknownColumn({ columnType }: Column): string {
  if (columnType === 'PgDate') return "Give the column mode: 'string', and use date() for the field.";
  if (columnType === 'PgTimestampString') return "Give the column mode: 'date', and use instant() for the field.";
  return 'No rule can make sure that such a column keeps a value unchanged. Use another kind of column.';
}

function fitValue(type: Type, column: Column): Type {
  const storage = storageOf(column) ?? unfit(unknownColumn(column));
  const valueKind = valueKindOf(column);
  if (type.definition.kind === 'choice') {
    const holds = storage.kind === 'text' ? 'string' : valueKind === 'number' ? 'number' : undefined;
    if (holds) return fitChoice(type, holds, (plain) => fitValue(plain, column));
  }
  switch (storage.kind) {
    case 'text':
      return fitText(type, storage);
    case 'integer':
      return fitInteger(type, storage, valueKind);
    case 'numeric':
      return fitNumeric(type, storage, valueKind);
    case 'float32':
    case 'float64':
      return fitFloat(type, storage.kind);
    case 'rounded':
      return fitRounded(type, storage);
    case 'decimalInFloat':
      return fitDecimalInFloat(type);
    case 'safeNumber':
      return fitSafeNumber(type);
    case 'time':
    case 'dateTime':
    case 'instant':
      return fitClock(type, storage);
    case 'array':
      return fitArray(type, storage.item);
    case 'json':
      return fitJson(type);
    default:
      return type.definition.kind === storage.kind ? type : unfit(`Use ${storage.kind}() for the field.`);
  }
}

/** A blank becomes the column's default if that is a value of the field. Otherwise it is `required`. */
function withoutNull(type: Type, column: Column): Type {
  if (!type.definition.optional) return type;
  const required = type.with({ optional: undefined, omitBlank: undefined });
  if (type.definition.default !== undefined || is(column.default, SQL)) return required;
  const fallback = type.read(column.default, 'value', {});
  return fallback == null || fallback instanceof Failure ? required : required.default(fallback);
}

/** The field, narrowed to what the column keeps unchanged. Throws with the fix if there is no such narrowing. */
export function fitField(type: MaybeTransformed, column: Column, notNull = column.notNull): Type {
  const { base, transformation, definition } = type;
  // The cast: the rules of a transform are those that take its own values.
  if (base && transformation)
    return transform(fitField(base, column, notNull), transformation).check(...(definition.rules as Rule[]));

  const fitted = fitValue(type, column);
  const hasNewRules = fitted.definition.rules.length > definition.rules.length;
  if (definition.skipRules && (notNull || hasNewRules || (type instanceof ArrayType && itemColumnOf(column)))) {
    unfit("skipRules() would switch off the column's rules too. Use optional() with when() in its place.");
  }
  return notNull ? withoutNull(fitted, column) : fitted;
}
