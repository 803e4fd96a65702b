import { isText } from '../format/json.ts';
import { keeping } from './constraints.ts';
import { typesOf } from './keywords.ts';
import { labelsOf } from './read-choice.ts';
import { spellsNumber } from './read-number.ts';
import { type Scope, skip } from './scope.ts';
import { listedValues, type Part, type Shape, shapeFrom, textOf, type Union, valuesOf } from './shape.ts';

export const isNumeric = (type: string): boolean => type === 'number' || type === 'integer';

/** The branches of a union, with those that are unions themselves spread out. */
export const leavesOf = ({ branches }: Union): Shape[] =>
  branches.flatMap((branch) => {
    const [inner, ...others] = branch.unions;
    return inner && others.length === 0 && typesOf(branch).length === 0 ? leavesOf(inner) : [branch];
  });

/** Branches that each list values are one list. The title of a lone value is its label. */
function asList(branches: readonly Shape[]): readonly Part[] | undefined {
  const lists = branches.map(listedValues);
  if (!lists.every((list) => list !== undefined)) return undefined;
  const labels = branches.flatMap((branch, index) => {
    const title = lists[index]?.length === 1 && 'const' in (branch.parts[0]?.schema ?? {}) && textOf(branch, 'title');
    return isText(title) ? [[String(lists[index]?.[0]), title]] : labelsOf(branch);
  });
  const values = branches.flatMap((branch, index) => {
    const list = lists[index] ?? [];
    return list.some((value) => value && typeof value === 'object') ? list : keeping(list, branch).values;
  });
  return shapeFrom({ enum: values, 'x-enumNames': Object.fromEntries(labels) }).parts;
}

/** Pydantic's Decimal: a number with the bounds, or the same number in a string. */
function asDecimal(branches: readonly Shape[]): readonly Part[] | undefined {
  const number = branches.find((branch) => typesOf(branch).join() === 'number');
  const string = branches.find((branch) => typesOf(branch).join() === 'string');
  const pattern = string && textOf(string, 'pattern');
  if (branches.length !== 2 || !number || !spellsNumber(pattern)) return undefined;
  const parts = number.parts.map((part) => ({ ...part, schema: { ...part.schema, type: undefined } }));
  return [...parts, ...shapeFrom({ type: ['number', 'string'], pattern }).parts];
}

/** Only the JSON types of the branches, without their rules. */
function asTypes({ keyword }: Union, branches: readonly Shape[], scope: Scope): readonly Part[] {
  const types = branches.map(typesOf);
  const hasRules = branches.some(
    (branch) =>
      branch.faults.length > 0 ||
      branch.parts.some(({ schema }) => Object.keys(schema).some((key) => !/^(type|title|description)$/.test(key))),
  );
  if (hasRules) skip(scope, keyword, `The rules inside the alternatives of ${keyword} are not checked.`);
  return types.every((list) => list.length > 0) ? shapeFrom({ type: types.flat() }).parts : [];
}

const isOfObjects = (union: Union): boolean => leavesOf(union).every((leaf) => typesOf(leaf).join() === 'object');

/** Merges each union of single values into the shape. Unions of objects stay, since they become conditions. */
export function mergeUnions(shape: Shape, scope: Scope): Shape {
  const isObject = valuesOf(shape, 'type').includes('object') || typesOf(shape).join() === 'object';
  const unions = shape.unions.filter((union) => isObject || isOfObjects(union));
  const merged = shape.unions
    .filter((union) => !unions.includes(union))
    .flatMap((union) => {
      const branches = leavesOf(union);
      return asList(branches) ?? asDecimal(branches) ?? asTypes(union, branches, scope);
    });
  const typed = unions.length > 0 ? shapeFrom({ type: 'object' }).parts : [];
  return { ...shape, parts: [...shape.parts, ...merged, ...typed], unions };
}
