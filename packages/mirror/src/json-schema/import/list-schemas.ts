import { isRecord } from '@typedfield/core/internal';
import { isText, type JsonRecord } from '../format/json.ts';
import { enforce, type Limits, type SchemaLimits, withDefaults } from './limits.ts';
import { isApiDescription, openDocument } from './open-document.ts';
import { bodyOf, contentSchema, formDataPointer, hasParameters, operationsOf } from './operations.ts';
import { below, childrenOf, follow, type Located, resolvePointer } from './pointer.ts';

/** A schema of a document that can become a form. */
export interface ListedSchema {
  /** Such as `Order`, or `POST /orders` for a request body that has no name of its own. */
  readonly name: string;
  /** For the `pointer` option of `fromJSONSchema`. */
  readonly pointer: string;
}

export interface ListSchemasOptions {
  /** Also lists each operation that has path or query parameters, for a search form. */
  readonly parameters?: boolean | undefined;
  readonly limits?: SchemaLimits | undefined;
}

type Named = [name: string, located: Located];

/** A body that only refers to a schema is listed under that schema's name. */
const ownBody = (name: string, located: Located | undefined): Named[] =>
  located && below(located, '$ref').schema === undefined ? [[name, located]] : [];

/** The schemas that have a name of their own. */
export function namedSchemas(document: JsonRecord): Named[] {
  const root: Located = { schema: document, pointer: '#' };
  const itself: Named[] = isApiDescription(document)
    ? []
    : [[isText(document.title) ? document.title : 'Schema', root]];
  const holders = [
    below(follow(document, below(root, 'components')), 'schemas'),
    below(root, '$defs'),
    below(root, 'definitions'),
  ];
  return [...itself, ...holders.flatMap((holder) => childrenOf(follow(document, holder)))];
}

function candidatesIn(document: JsonRecord): Named[] {
  const shared = childrenOf({ schema: document, pointer: '#' }, 'components', 'requestBodies');
  const inline = operationsOf(document).filter(
    ({ located }) => below(located, 'requestBody', '$ref').schema === undefined,
  );
  return [
    ...namedSchemas(document),
    ...shared.flatMap(([name, body]) => ownBody(name, contentSchema(body))),
    ...inline.flatMap((operation) => ownBody(operation.name, bodyOf(document, operation))),
  ];
}

function listParameters(document: JsonRecord, ofUrls: boolean): ListedSchema[] {
  return operationsOf(document).flatMap((operation) => [
    ...(hasParameters(operation, 'formData') ? [{ name: operation.name, pointer: formDataPointer(operation) }] : []),
    ...(ofUrls && hasParameters(operation, 'path', 'query')
      ? [{ name: `${operation.name} (parameters)`, pointer: operation.pointer }]
      : []),
  ]);
}

function listObjectSchemas(document: JsonRecord, limits: Limits): ListedSchema[] {
  const known = new Map<unknown, boolean>();
  function hasProperties(located: Located, depth: number): boolean {
    const { schema } = located;
    if (!isRecord(schema)) return false;
    enforce('depth', depth, limits);
    if (!known.has(schema)) {
      // Marked first, so that a cycle ends here.
      known.set(schema, false);
      const inner = ['allOf', 'anyOf', 'oneOf'].flatMap((keyword) =>
        childrenOf(located, keyword).map(([, child]) => child),
      );
      const all = [...inner, resolvePointer(document, schema.$ref)];
      known.set(
        schema,
        childrenOf(located, 'properties').length > 0 || all.some((one) => one && hasProperties(one, depth + 1)),
      );
    }
    return known.get(schema) === true;
  }
  return candidatesIn(document)
    .filter(([, located]) => hasProperties(located, 1))
    .map(([name, { pointer }]) => ({ name, pointer }));
}

/**
 * Lists the object schemas of a JSON Schema or OpenAPI document, for a person to pick from: the root, components,
 * `$defs` and inline request bodies. It takes what `fromJSONSchema` takes.
 *
 * @example listSchemas(openApi) // [{ name: 'Order', pointer: '#/components/schemas/Order' }]
 */
export function listSchemas(document: unknown, options: ListSchemasOptions = {}): ListedSchema[] {
  const limits = withDefaults(options.limits);
  const opened = openDocument(document, limits);
  return [...listObjectSchemas(opened, limits), ...listParameters(opened, options.parameters === true)];
}
