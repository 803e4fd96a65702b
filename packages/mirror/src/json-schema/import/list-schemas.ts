import { isRecord } from '@typedfield/core/internal';
import { isText, type JsonRecord } from '../format/json.ts';
import { enforce, type Limits, type SchemaLimits, withDefaults } from './limits.ts';
import { isApiDescription, openDocument } from './open-document.ts';
import { below, childrenOf, type Located, resolvePointer } from './pointer.ts';

/** A schema of a document that can become a form. */
export interface ListedSchema {
  /** Such as `Order`, or `POST /orders` for a request body that has no name of its own. */
  readonly name: string;
  /** For the `pointer` option of `fromJSONSchema`. */
  readonly pointer: string;
}

type Named = [name: string, located: Located];

/** One body often comes in several media types with the same schema, so JSON stands for them all. */
function bodySchema([name, body]: Named): Named[] {
  const contents = childrenOf(body, 'content').filter(([, content]) => isRecord(below(content, 'schema').schema));
  const [, content] = contents.find(([mediaType]) => /^application\/json\b/.test(mediaType)) ?? contents[0] ?? [];
  const located = content && below(content, 'schema');
  // A body that only refers to a schema is listed under that schema's name.
  return located && below(located, '$ref').schema === undefined ? [[name, located]] : [];
}

function candidatesIn(document: JsonRecord): Named[] {
  const root: Located = { schema: document, pointer: '#' };
  const operations = childrenOf(root, 'paths').flatMap(([path, item]) =>
    childrenOf(item).map(([method, operation]): Named => [
      `${method.toUpperCase()} ${path}`,
      below(operation, 'requestBody'),
    ]),
  );
  const itself: Named[] = isApiDescription(document)
    ? []
    : [[isText(document.title) ? document.title : 'Schema', root]];
  return [
    ...itself,
    ...childrenOf(root, 'components', 'schemas'),
    ...childrenOf(root, '$defs'),
    ...childrenOf(root, 'definitions'),
    ...[...childrenOf(root, 'components', 'requestBodies'), ...operations].flatMap(bodySchema),
  ];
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
export function listSchemas(document: unknown, options: { readonly limits?: SchemaLimits } = {}): ListedSchema[] {
  const limits = withDefaults(options.limits);
  return listObjectSchemas(openDocument(document, limits), limits);
}
