import { isText, type JsonRecord } from '../json-schema/format/json.ts';
import { namedSchemas } from '../json-schema/import/list-schemas.ts';
import {
  bodyOf,
  contentSchema,
  formDataPointer,
  hasParameters,
  type Operation,
  operationsOf,
} from '../json-schema/import/operations.ts';
import { below, childrenOf, follow, type Located, nameAt, resolvePointer } from '../json-schema/import/pointer.ts';
import { identifierFor, nameGiver, pascalCase } from './names.ts';

/** Something of a document that becomes an export. */
export interface Form {
  readonly kind: 'schema' | 'body' | 'parameters';
  readonly name: string;
  readonly pointer: string;
  /** What else it can be picked by: its name in the document, an `operationId`, `POST /orders`. */
  readonly aliases: readonly string[];
  /** The operation that it belongs to. */
  readonly operation?: string;
  /** For parameters: the name of the function that writes them. */
  readonly urlName?: string;
  /** Where its schema stands, so that a `$ref` to there can use its name. */
  readonly homes: readonly string[];
}

/** Fastify numbers its shared schemas, and keeps their names as titles. */
function nameOf([name, located]: readonly [string, Located]): string {
  const { schema: title } = below(located, 'title');
  return /^def-\d+$/.test(name) && isText(title) ? title : name;
}

function schemaForms(document: JsonRecord, neighbours: readonly string[], give: (name: string) => string): Form[] {
  const foreign = new Set(neighbours);
  const own = namedSchemas(document).map((named) => {
    const [, located] = named;
    // A schema that only points into another file is what stands there.
    const target = resolvePointer(document, below(located, '$ref').schema)?.pointer;
    const adopted = target !== undefined && foreign.delete(target) ? [target] : [];
    return { given: nameOf(named), homes: [located.pointer, ...adopted] };
  });
  const all = [...own, ...[...foreign].map((pointer) => ({ given: nameAt(pointer), homes: [pointer] }))];
  // A name that needs no change must not lose its place to one that does.
  const isExact = ({ given }: { given: string }): boolean => identifierFor(given) === given;
  const order = [...all.filter(isExact), ...all.filter((one) => !isExact(one))];
  const names = new Map(order.map((one) => [one, give(identifierFor(one.given))]));
  return all.map((one) => ({
    kind: 'schema',
    name: names.get(one) ?? '',
    pointer: one.homes[0] ?? '',
    aliases: [one.given],
    homes: one.homes,
  }));
}

const bodyName = (stem: string): string => identifierFor(`${stem.replace(/Body$/, '')}Body`);

function sharedBodies(document: JsonRecord, give: (name: string) => string): Form[] {
  return childrenOf({ schema: document, pointer: '#' }, 'components', 'requestBodies').flatMap(([given, body]) => {
    const pointer = contentSchema(follow(document, body))?.pointer;
    const name = bodyName(pascalCase(given));
    return pointer ? [{ kind: 'body', name: give(name), pointer, aliases: [given], homes: [pointer] }] : [];
  });
}

function operationForms(document: JsonRecord, operation: Operation, give: (name: string) => string): Form[] {
  const { name: route, id } = operation;
  const stem = pascalCase(id || route.replace(/^\w+/, (method) => method.toLowerCase()));
  const common = { aliases: id ? [route, id] : [route], operation: route, homes: [] };
  const body = hasParameters(operation, 'formData') ? formDataPointer(operation) : bodyOf(document, operation)?.pointer;
  const forms: Form[] = body ? [{ ...common, kind: 'body', name: give(bodyName(stem)), pointer: body }] : [];
  if (!hasParameters(operation, 'path', 'query')) return forms;
  const name = give(identifierFor(`${stem}Parameters`));
  const urlName = give(identifierFor(`${stem.replace(/^[A-Z]/, (first) => first.toLowerCase())}Url`));
  return [...forms, { ...common, kind: 'parameters', name, urlName, pointer: operation.pointer }];
}

/** Each schema, request body and operation's parameters. `neighbours` are the schemas that came from other files. */
export function listForms(document: JsonRecord, neighbours: readonly string[]): Form[] {
  const give = nameGiver();
  return [
    ...schemaForms(document, neighbours, give),
    ...sharedBodies(document, give),
    ...operationsOf(document).flatMap((operation) => operationForms(document, operation, give)),
  ];
}
