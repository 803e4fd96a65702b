import { isRecord } from '@typedfield/core/internal';
import { isText, type JsonRecord } from '../format/json.ts';
import { below, childrenOf, follow, type Located } from './pointer.ts';

/** One method of one path, in OpenAPI or Swagger 2.0. */
export interface Operation {
  /** Such as `POST /orders`. */
  readonly name: string;
  readonly path: string;
  /** Its `operationId`. */
  readonly id: string | undefined;
  /** Under `#/paths`, even if the path's item stands elsewhere. */
  readonly pointer: string;
  readonly located: Located;
  /** Its own, and those of its path that it does not replace. */
  readonly parameters: readonly Located[];
}

const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export const placeOf = (parameter: Located): unknown => below(parameter, 'in').schema;

function parametersOf(document: JsonRecord, ...holders: readonly Located[]): Located[] {
  const all = holders.flatMap((holder) => childrenOf(holder, 'parameters')).map(([, child]) => follow(document, child));
  const keyOf = (one: Located): string => JSON.stringify([placeOf(one), below(one, 'name').schema ?? one.pointer]);
  return [...new Map(all.map((one) => [keyOf(one), one])).values()];
}

const pathsOf = (document: JsonRecord): Located => follow(document, below({ schema: document, pointer: '#' }, 'paths'));

/** The operations under one path. */
export function operationsAt(document: JsonRecord, path: string): Operation[] {
  const item = follow(document, below(pathsOf(document), path));
  return childrenOf(item)
    .filter(([method, { schema }]) => methods.includes(method) && isRecord(schema))
    .map(([method, child]) => {
      const located = follow(document, child);
      const id = below(located, 'operationId').schema;
      const { pointer } = below({ schema: undefined, pointer: '#' }, 'paths', path, method);
      const parameters = parametersOf(document, item, located);
      return {
        name: `${method.toUpperCase()} ${path}`,
        path,
        id: isText(id) ? id : undefined,
        pointer,
        located,
        parameters,
      };
    });
}

export const operationsOf = (document: JsonRecord): Operation[] =>
  childrenOf(pathsOf(document)).flatMap(([path]) => operationsAt(document, path));

/** One body often comes in several media types with the same schema, so JSON stands for them all. */
export function contentSchema(body: Located): Located | undefined {
  const contents = childrenOf(body, 'content').filter(([, content]) => isRecord(below(content, 'schema').schema));
  const [, content] = contents.find(([mediaType]) => /^application\/json\b/.test(mediaType)) ?? contents[0] ?? [];
  return content && below(content, 'schema');
}

/** The schema of an operation's body. Swagger 2.0 has it among the parameters. */
export function bodyOf(document: JsonRecord, { located, parameters }: Operation): Located | undefined {
  const parameter = parameters.find((one) => placeOf(one) === 'body');
  return parameter ? below(parameter, 'schema') : contentSchema(follow(document, below(located, 'requestBody')));
}

/** Whether it has parameters that make a form: those of the URL, or the entries that Swagger 2.0 calls `formData`. */
export const hasParameters = ({ parameters }: Operation, ...places: readonly string[]): boolean =>
  parameters.some((one) => places.includes(String(placeOf(one))));

/** Names the `formData` parameters, which have no place of their own in the document. */
export const formDataPointer = ({ pointer }: Operation): string => `${pointer}/formData`;
