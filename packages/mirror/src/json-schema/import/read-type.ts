import * as t from '@typedfield/core';
import { extensionKeyword } from '../format/extension.ts';
import { constraintsOf } from './constraints.ts';
import { withEmptyText } from './empty-text.ts';
import { typesOf, unreadKeywords } from './keywords.ts';
import { enforce } from './limits.ts';
import { isNumeric, mergeUnions } from './merge-union.ts';
import { below } from './pointer.ts';
import { readChoice } from './read-choice.ts';
import { readExtension } from './read-extension.ts';
import { type Base, numberBase, spellsNumber } from './read-number.ts';
import { readObject } from './read-object.ts';
import { stringBase } from './read-string.ts';
import { readVariant } from './read-variant.ts';
import { shapeOf } from './resolve-shape.ts';
import { inside, leaveOut, type Scope, skip } from './scope.ts';
import { isBlankValue, listedValues, type Part, type Shape, textOf, valuesOf } from './shape.ts';
import { withRules } from './with-rules.ts';
import { withWording } from './wording.ts';

function constrained({ type, jsonType, read }: Base, shape: Shape, scope: Scope): t.Type {
  const { rules, unread } = constraintsOf(shape, jsonType, type, read);
  for (const { rule, reason } of unread) skip(scope, rule, reason);
  return withRules(type, rules);
}

function readArray(shape: Shape, scope: Scope): t.Type | undefined {
  if (valuesOf(shape, 'prefixItems').length > 0 || valuesOf(shape, 'items').some(Array.isArray)) {
    return leaveOut(scope, 'prefixItems', 'The items of a tuple are of different types');
  }
  const schemas = shape.parts.map((part) => below(part, 'items')).filter(({ schema }) => schema !== undefined);
  const itemShape = shapeOf(schemas, scope.source);
  const item = scope.read(itemShape, inside(scope, '*'));
  if (!item) return undefined;
  const type = t.array(itemShape.nullable ? item.optional() : withEmptyText(item, itemShape, scope));
  return constrained({ type, jsonType: 'array', read: ['items'] }, shape, scope);
}

function readScalar(shape: Shape, types: readonly string[], scope: Scope): t.Type | undefined {
  const numeric = types.find(isNumeric);
  const isSpelledNumber =
    spellsNumber(textOf(shape, 'pattern')) || /^(u?int\d+|decimal)$/.test(textOf(shape, 'format') ?? '');
  if (numeric && (types.length === 1 || (types.length === 2 && types.includes('string') && isSpelledNumber))) {
    return constrained(numberBase(shape, numeric, types.length > 1), shape, scope);
  }
  if (types.join() === 'boolean')
    return constrained({ type: t.boolean(), jsonType: 'boolean', read: [] }, shape, scope);
  if (!types.includes('string')) {
    return leaveOut(
      scope,
      'type',
      `No one field holds ${types.length > 0 ? types.join(' or ') : 'a value of any type'}`,
    );
  }
  if (types.length > 1) skip(scope, 'type', `It may be ${types.join(' or ')}, and the field gives a string.`);
  return constrained(stringBase(shape, scope), shape, scope);
}

/** Reads an object or an array, unless the same one is already being read further out. */
function readNested(shape: Shape, scope: Scope, read: (scope: Scope) => t.Type | undefined): t.Type | undefined {
  const holders = shape.parts.filter(({ schema }) =>
    ['properties', 'items', 'if', 'dependentSchemas'].some((key) => key in schema),
  );
  const structure = [...holders, ...shape.unions.map(({ owner }) => owner)].map(({ pointer }) => pointer).join(' ');
  if (structure && scope.ancestors.includes(structure))
    return leaveOut(scope, '$ref', 'The schema contains itself here');
  enforce('depth', scope.ancestors.length + 1, scope.source.limits);
  return read({ ...scope, ancestors: [...scope.ancestors, structure] });
}

function readBare(shape: Shape, scope: Scope): t.Type | undefined {
  const listed = listedValues(shape);
  if (listed) return readChoice(shape, listed, scope);
  const types = typesOf(shape);
  if (types.join() === 'object')
    return readNested(
      shape,
      scope,
      (inner) => (scope.variants && readVariant(shape, inner)) || readObject(shape, inner),
    );
  if (types.join() === 'array') return readNested(shape, scope, (inner) => readArray(shape, inner));
  return readScalar(shape, types, scope);
}

function withDefault(type: t.Type, shape: Shape, scope: Scope): t.Type {
  const [json = null] = valuesOf(shape, 'default');
  if (isBlankValue(json)) return type;
  // A server does not check its own default, but here it would fail every time that the field is left blank.
  const result = t.fromJSON(type, json);
  if (result.ok) return result.value == null ? type : type.default(result.value);
  skip(scope, 'default', `The default ${JSON.stringify(json)} is no valid value: ${result.issues[0]?.message}`);
  return type;
}

function readOwn(own: Part, shape: Shape, scope: Scope): t.Type | undefined {
  const others = { ...shape, parts: shape.parts.filter((part) => part !== own) };
  const beside = new Set(typesOf(shape).flatMap((jsonType) => unreadKeywords(others, jsonType, [])));
  for (const keyword of beside) skip(scope, keyword, `It stands beside a schema that ${extensionKeyword} defines.`);
  return readNested({ ...shape, parts: [own], unions: [] }, scope, (inner) => readExtension(own, inner));
}

/** The type for a shape, not yet optional. `undefined` if no field can hold its values, which is then reported. */
export function readType(given: Shape, scope: Scope): t.Type | undefined {
  const own = given.parts.find(({ schema }) => extensionKeyword in schema);
  if (own) return readOwn(own, given, scope);
  const shape = mergeUnions(given, scope);
  const [fault] = shape.faults;
  if (fault && (fault.rule !== '$ref' || typesOf(shape).length === 0)) return leaveOut(scope, fault.rule, fault.reason);
  for (const { rule, reason } of shape.faults) skip(scope, rule, `${reason}.`);
  const type = readBare(shape, scope);
  const name = scope.path.at(-1);
  return type && withWording(withDefault(type, shape, scope), shape, name === '*' ? undefined : name?.toString());
}
