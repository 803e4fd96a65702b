import { type Fields, type Path, toJSON, Type, type VariantType } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { extensionKeyword } from '../format/extension.ts';
import { type JSONSchema, plainCopy } from '../format/json.ts';
import { wireType } from '../format/parts.ts';
import { type Skipped, withoutRepeats } from '../format/skipped.ts';
import { allowingNull, combineKeywords, refusesBlank } from './combine-keywords.ts';
import { conditionalKeywords } from './conditional-keywords.ts';
import { kindKeywords } from '../kinds/kinds.ts';
import { ruleKeywords } from './rule-keywords.ts';
import { variantKeywords } from './variant-keywords.ts';
import { writeExtension } from './write-extension.ts';

/** A type as JSON Schema, and what could not go with it. */
export interface ExportedSchema {
  readonly schema: JSONSchema;
  readonly skipped: readonly Skipped[];
}

interface Position {
  readonly path: Path;
  readonly skipped: Skipped[];
  /** The rules may be switched off here, so the standard keywords cannot rely on them. */
  readonly muted: boolean;
  readonly inObject: boolean;
}

function mayBeBlank({ definition: { optional, skipRules, rules } }: Type, muted: boolean): boolean {
  return muted || skipRules !== undefined || (optional === true && !rules.some(refusesBlank));
}

function objectKeywords(type: Type, fields: Fields, position: Position, nullable: boolean): JSONSchema {
  const { path, muted } = position;
  const entries = Object.entries(fields);
  const properties = Object.fromEntries(
    entries.map(([name, field]) => [name, writeSchema(field, { ...position, path: [...path, name], inObject: true })]),
  );
  const required = entries
    .filter(([, field]) => !mayBeBlank(wireType(field), muted) && wireType(field).definition.default === undefined)
    .map(([name]) => name);
  const allOf = muted ? [] : conditionalKeywords(type, fields);
  const conditionals: JSONSchema = nullable ? { if: { type: 'object' }, then: { allOf } } : { allOf };
  return { properties, ...(required.length > 0 && { required }), ...(allOf.length > 0 && conditionals) };
}

function memberKeywords(type: Type, fields: Fields, position: Position, nullable: boolean): JSONSchema {
  if (!('cases' in type)) return objectKeywords(type, fields, position, nullable);
  return variantKeywords(type as VariantType, {
    writeCase: (one) => writeSchema(one, { ...position, inObject: false }),
    writeMember: (name, member) => writeSchema(member, { ...position, path: [...position.path, name], inObject: true }),
    nullable,
    muted: position.muted,
  });
}

function writeSchema(given: Type, around: Position): JSONSchema {
  const type = wireType(given);
  const { definition } = type;
  const { fields, item } = partsOf(type);
  const { json, omissions } = writeExtension(given);
  around.skipped.push(...omissions.map((omission) => ({ path: around.path, ...omission })));

  const position = { ...around, muted: around.muted || definition.skipRules !== undefined };
  const blankable = mayBeBlank(type, around.muted);
  const nullable = blankable && !(definition.omitBlank && around.inObject);
  const rules = position.muted ? [] : definition.rules;
  const parts = [kindKeywords(definition), ...rules.map((rule) => ruleKeywords(rule, type).keywords)];
  if (!blankable && definition.kind === 'text' && definition.default !== '') parts.push({ minLength: 1 });
  if (!blankable && definition.kind === 'list') parts.push({ minItems: 1 });
  const keywords = combineKeywords(parts);
  const hasDefault = definition.default !== undefined && definition.kind !== 'file';

  // The cast: `plainCopy` drops the members that are undefined.
  return {
    title: definition.label,
    description: definition.hint,
    ...(nullable ? allowingNull(keywords) : keywords),
    default: hasDefault ? toJSON(type, definition.default) : undefined,
    ...(fields && memberKeywords(type, fields, position, nullable)),
    ...(item && { items: writeSchema(item, { ...position, path: [...position.path, '*'], inObject: false }) }),
    [extensionKeyword]: json,
  } as JSONSchema;
}

/**
 * Describes a type's wire form as JSON Schema 2020-12. What standard keywords cannot say stands under `x-typedfield`,
 * so that `fromJSONSchema` gives the same type back; functions cannot travel, and are listed in `skipped`.
 *
 * @example app.get('/api/orders/schema', (c) => c.json(toJSONSchema(order).schema));
 */
export function toJSONSchema(type: Type): ExportedSchema {
  if (!(type instanceof Type)) throw new TypeError('Give toJSONSchema() a type, such as object({ name: text() }).');
  const skipped: Skipped[] = [];
  const schema = writeSchema(type, { path: [], skipped, muted: false, inObject: false });
  return {
    schema: plainCopy({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema }),
    skipped: withoutRepeats(skipped),
  };
}
