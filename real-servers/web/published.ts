import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';

type Schema = Record<string, unknown>;

/** Swagger 2.0 and OpenAPI 3.0 have words of their own for a null, and for a bound that is left out. */
function inPlainWords(_key: string, value: Schema | null): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  const { nullable, 'x-nullable': nullableInSwagger, ...schema } = value;
  if (schema.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  return nullable || nullableInSwagger ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

/** The verdict of a server's document on an order, by a validator that shares no code with typedfield. */
export function publishedRules(documentText: string): (order: unknown) => boolean {
  const document = JSON.parse(documentText, inPlainWords);
  const { requestBody, parameters } = document.paths['/orders'].post;
  const { schema } = requestBody?.content['application/json'] ?? parameters[0];
  const { components, definitions } = document;
  const ajv = addFormats.default(new Ajv({ strict: false, logger: false }));
  const validate = ajv.compile({ ...schema, components, definitions });
  return (order) => validate(JSON.parse(JSON.stringify(order)));
}
