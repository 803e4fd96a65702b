import * as t from '@typedfield/core';
import { Failure, guardedRules, isRecord } from '@typedfield/core/internal';
import { extensionKeyword, extensionVersion, type Omission } from '../format/extension.ts';
import { isText, type JsonRecord } from '../format/json.ts';
import { isFlag, isListOf, isMapOf, isShaped, misfitOf, optionTests } from '../format/type-options.ts';
import { makeKind } from '../kinds/kinds.ts';
import { makeMasked } from '../kinds/makers.ts';
import { joinCases } from './join-cases.ts';
import { enforce } from './limits.ts';
import { below, childrenOf } from './pointer.ts';
import { readMember } from './read-object.ts';
import { readCondition, readRule } from './read-rules.ts';
import { shapeOf } from './resolve-shape.ts';
import { messageOf, SchemaError } from './schema-error.ts';
import { inside, type Scope, skip } from './scope.ts';
import { type Part, requiredOf, shapeFrom, valuesOf } from './shape.ts';
import { spend } from './source.ts';
import { withRules } from './with-rules.ts';

interface Extension {
  readonly kind: string;
  readonly options?: JsonRecord;
  readonly masked?: JsonRecord;
  readonly optional?: boolean;
  readonly omitBlank?: boolean;
  readonly skipRules?: unknown;
  readonly rules?: readonly unknown[];
  readonly messages?: Readonly<Record<string, string>>;
  readonly skipped?: readonly Omission[];
}

const memberTests = {
  version: (version: unknown) => Number.isInteger(version) && Number(version) >= 1,
  kind: isText,
  options: isRecord,
  masked: isRecord,
  optional: isFlag,
  omitBlank: isFlag,
  skipRules: (value: unknown) => value === true || isRecord(value),
  rules: Array.isArray,
  messages: isMapOf(isText),
  skipped: isListOf(isShaped({ rule: isText, reason: isText }, ['rule', 'reason'])),
};

function verified({ schema, pointer }: Part): Extension {
  const json = schema[extensionKeyword];
  if (!isRecord(json)) throw new TypeError('It is no object.');
  if (typeof json.version === 'number' && json.version > extensionVersion) {
    throw new SchemaError(
      'version',
      `The ${extensionKeyword} at ${pointer} has version ${json.version}, and this release reads up to version ${extensionVersion}. Update typedfield.`,
    );
  }
  const misfit =
    misfitOf(json, memberTests, ['version', 'kind']) ??
    misfitOf(json.options, optionTests) ??
    misfitOf(json.masked, optionTests);
  if (misfit !== undefined) throw new TypeError(`"${misfit}" is missing, unknown or malformed.`);
  // The cast: each member has just been verified.
  return json as unknown as Extension;
}

/** `given` has the fields whose types are known already. */
function readFields(part: Part, scope: Scope, given: t.Fields = {}): t.ObjectType {
  if (!isRecord(part.schema.properties)) throw new TypeError('An object needs "properties".');
  const required = requiredOf(shapeFrom(part.schema));
  const entries = childrenOf(part, 'properties').flatMap(([name, child]) => {
    const known = Object.hasOwn(given, name) && given[name];
    if (known) return [[name, known] as const];
    const shape = shapeOf([child], scope.source);
    const isOwn = valuesOf(shape, extensionKeyword).length > 0;
    const type = isOwn
      ? scope.read(shape, inside(scope, name))
      : readMember(name, shape, { required: required.has(name) }, scope)?.type;
    return type ? [[name, type] as const] : [];
  });
  return t.object(Object.fromEntries(entries));
}

function readCases(key: string, part: Part, scope: Scope): t.Type {
  const shared = readFields(part, scope).fields;
  const keyType = Object.hasOwn(shared, key) && shared[key];
  if (!keyType) throw new TypeError('A variant needs its key among its "properties".');
  const ancestors = [...scope.ancestors, ''];
  const cases = childrenOf(part, 'oneOf').flatMap(([, child]) => {
    const { schema, pointer } = child;
    const value = below(child, 'properties', key, 'const').schema;
    // The other alternatives stand for a blank.
    if (value === undefined || !isRecord(schema)) return [];
    enforce('depth', ancestors.length, scope.source.limits);
    const type = readExtension({ schema, pointer }, { ...scope, ancestors }, { [key]: keyType });
    if (!(type instanceof t.ObjectType)) throw new TypeError(`Its case ${pointer} is no object.`);
    return [[String(value), type] as const];
  });
  return joinCases(key, keyType, cases);
}

/** `undefined` for a type that only the caller could supply, and has not. */
function readKind({ kind, options = {} }: Extension, part: Part, scope: Scope, given?: t.Fields): t.Type | undefined {
  if (kind === 'object') return readFields(part, scope, given);
  if (kind === 'variant') return readCases(String(options.key), part, scope);
  if (kind === 'array' || kind === 'list') {
    const item = scope.read(shapeOf([below(part, 'items')], scope.source), inside(scope, '*'));
    if (!item) throw new TypeError(`Its "items" give no type.`);
    return kind === 'array' ? t.array(item) : t.list(item);
  }
  if (kind !== 'phone' && kind !== 'custom') return makeKind(kind, options);
  const name = kind === 'phone' ? kind : String(options.name);
  const supplied = Object.hasOwn(scope.types, name) ? scope.types[name] : undefined;
  // The cast: a function that the caller gives for this kind takes this kind's options.
  const type = typeof supplied === 'function' ? supplied(options as never) : supplied;
  if (type === undefined || type instanceof t.Type) return type;
  throw new TypeError(`types.${name} must be a type, or a function that gives one.`);
}

/** Text as typed is not in the normal form that the rules were written for, so only those about presence stay. */
function rulesForText(rules: readonly t.Rule<never>[], scope: Scope): t.Rule<never>[] {
  return rules.flatMap((rule) => {
    const { code, params } = rule;
    if (code === 'when' || code === 'unless') {
      const guard = code === 'when' ? t.when : t.unless;
      return guard(params.condition as t.Condition, ...rulesForText(guardedRules(rule), scope));
    }
    if (['required', 'serverCheck', 'ensure'].includes(code)) return rule;
    return skip(scope, code, 'It needs the type that was not supplied.') ?? [];
  });
}

function reportOmissions({ kind, skipped = [] }: Extension, isSupplied: boolean, scope: Scope): void {
  for (const { rule, reason } of skipped) if (rule !== 'custom' || !isSupplied) skip(scope, rule, reason);
  if (isSupplied || skipped.some(({ rule }) => rule === kind)) return;
  skip(
    scope,
    kind,
    `It is read as text. Pass ${kind === 'phone' ? 'phone' : 'it'} in the types option of fromJSONSchema.`,
  );
}

function withDefault(type: t.Type, json: unknown): t.Type {
  const value = json === '' && ['text', 'password'].includes(type.definition.kind) ? json : type.read(json, 'json', {});
  if (value instanceof Failure)
    throw new TypeError(`The default ${JSON.stringify(json)} is no ${type.definition.kind}.`);
  return value == null ? type : type.default(value);
}

function build(part: Part, scope: Scope, given?: t.Fields): t.Type {
  const extension = verified(part);
  const { optional, omitBlank, skipRules, messages } = extension;
  const { title, description } = part.schema;
  const known = readKind(extension, part, scope, given);
  reportOmissions(extension, known !== undefined, scope);
  const rules = (extension.rules ?? []).map(readRule);

  let type = known ?? t.text();
  if (extension.masked) type = makeMasked(extension.masked, type);
  if (optional) type = type.optional(omitBlank === undefined ? undefined : { omitBlank });
  type = withDefault(type, part.schema.default);
  if (isText(title)) type = type.label(title);
  if (isText(description)) type = type.hint(description);
  if (messages) type = type.messages(messages);
  if (skipRules) type = type.skipRules(skipRules === true ? undefined : readCondition(skipRules));
  return withRules(type, known ? rules : rulesForText(rules, scope));
}

/** The type that `x-typedfield` describes. The standard keywords that repeat its rules are not read. */
export function readExtension(part: Part, scope: Scope, given?: t.Fields): t.Type {
  // A part for every hundred characters, so that a long list of rules or choices counts at each `$ref` to it.
  spend(scope.source, Math.floor((JSON.stringify(part.schema[extensionKeyword])?.length ?? 0) / 100));
  try {
    return build(part, scope, given);
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    const message = `The ${extensionKeyword} at ${part.pointer} cannot be read. ${messageOf(cause)}`;
    throw new SchemaError('invalid', message, { cause });
  }
}
