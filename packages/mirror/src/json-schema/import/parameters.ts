import type { ParameterStyle, Route } from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import { isText, type JsonRecord } from '../format/json.ts';
import type { Skipped } from '../format/skipped.ts';
import { contentSchema, formDataPointer, type Operation, operationsAt, placeOf } from './operations.ts';
import { isApiDescription } from './open-document.ts';
import { below, childrenOf, type Located, nameAt } from './pointer.ts';

/** An operation's parameters as the schema of one object. */
export interface Parameters {
  readonly schema: Located;
  readonly skipped: readonly Skipped[];
  readonly route?: Route;
}

/** In Swagger 2.0 a parameter is its own schema. */
function schemaOf(parameter: Located): JsonRecord {
  // The cast: only an object says where it goes.
  const own: JsonRecord = { ...(parameter.schema as JsonRecord), required: undefined };
  const inner = own.schema ?? contentSchema(parameter)?.schema;
  const described = inner === undefined ? own : { description: own.description, allOf: [inner] };
  if (own.type === 'file') return { description: own.description, type: 'string', format: 'binary' };
  // An empty step would make it another path, and few servers tell an empty entry from a missing one.
  return below(parameter, 'required').schema === true || own.in === 'path' ? { minLength: 1, ...described } : described;
}

const collectionFormats = new Map<unknown, ParameterStyle>(
  Object.entries({ csv: 'comma', ssv: 'space', tsv: 'tab', pipes: 'pipe' } as const),
);
const delimiters = new Map<unknown, ParameterStyle>(
  Object.entries({ spaceDelimited: 'space', pipeDelimited: 'pipe' } as const),
);

/** Fastify reads only a repeated key, though its Swagger 2.0 leaves commas as the default. These words give it away. */
const isOfFastify = ({ located }: Operation): boolean =>
  childrenOf(located, 'responses').some(([, response]) => below(response, 'description').schema === 'Default Response');

/** `undefined` for the usual: a repeated key in the query, and commas in the path. */
function styleOf({ schema: parameter }: Located, operation: Operation): ParameterStyle | undefined {
  if (!isRecord(parameter)) return undefined;
  const { style = 'form', explode = style === 'form', type, content } = parameter;
  const { collectionFormat = isOfFastify(operation) ? 'multi' : 'csv' } = parameter;
  if (content) return 'json';
  if (type === 'array') return collectionFormats.get(collectionFormat);
  if (style === 'deepObject') return 'brackets';
  return explode || parameter.in === 'path' ? undefined : (delimiters.get(style) ?? 'comma');
}

function whyNot(parameter: Located, earlier: ReadonlyMap<string, Located>, name: string): string | undefined {
  const { schema: style } = below(parameter, 'style');
  if (style === 'matrix' || style === 'label')
    return `The style ${style} cannot be written, so the value stands alone in the path.`;
  return earlier.has(name)
    ? 'The path and the query both have this name, and the field is that of the path.'
    : undefined;
}

function gather(operation: Operation, pointer: string, places: readonly string[]): Parameters {
  const members = new Map<string, Located>();
  const skipped: Skipped[] = operation.parameters.flatMap((one) => {
    const { schema: reference } = below(one, '$ref');
    const reason = `The $ref ${JSON.stringify(reference)} leads to no parameter in this document.`;
    return reference === undefined ? [] : [{ path: [], rule: '$ref', reason }];
  });
  for (const parameter of places.flatMap((place) => operation.parameters.filter((one) => placeOf(one) === place))) {
    const { schema: name } = below(parameter, 'name');
    if (!isText(name)) continue;
    const reason = whyNot(parameter, members, name);
    if (reason) skipped.push({ path: [name], rule: 'parameters', reason });
    if (!members.has(name)) members.set(name, parameter);
  }
  const entries = [...members];
  const isRequired = (one: Located): boolean => placeOf(one) === 'path' || below(one, 'required').schema === true;
  const schema = {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, one]) => [name, schemaOf(one)])),
    required: entries.filter(([, one]) => isRequired(one)).map(([name]) => name),
    additionalProperties: false,
  };
  const styles = entries.map(([name, one]) => [name, styleOf(one, operation)]).filter(([, style]) => style);
  const route = { path: operation.path, ...(styles.length > 0 && { styles: Object.fromEntries(styles) }) };
  return { schema: { schema, pointer }, skipped, ...(places.includes('query') && { route }) };
}

/** The parameters that a pointer such as `#/paths/~1products/get` stands for, if it names an operation. */
export function parametersAt(document: JsonRecord, pointer: string): Parameters | undefined {
  const [, path, method, tail] = /^#?\/paths\/([^/]+)\/([a-z]+)(\/parameters|\/formData)?$/.exec(pointer) ?? [];
  if (path === undefined || !isApiDescription(document)) return undefined;
  const operation = operationsAt(document, nameAt(path)).find((one) => nameAt(one.pointer) === method);
  if (!operation) return undefined;
  return tail === '/formData'
    ? gather(operation, formDataPointer(operation), ['formData'])
    : gather(operation, operation.pointer, ['path', 'query']);
}
