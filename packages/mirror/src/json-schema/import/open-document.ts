import { isRecord } from '@typedfield/core/internal';
import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { JsonRecord } from '../format/json.ts';
import { enforce, enforceSize, type Limits } from './limits.ts';
import { messageOf, SchemaError } from './schema-error.ts';

function parse(text: string, limits: Limits): unknown {
  enforce('size', text.length, limits);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    const hint = /^["']?(openapi|swagger|\$schema|type)["']?:\s/m.test(text) ? ' If it is YAML, convert it first.' : '';
    throw new SchemaError('invalid', `The document is not JSON: ${messageOf(cause)}.${hint}`, { cause });
  }
}

function convert({ vendor, jsonSchema }: Partial<StandardJSONSchemaV1.Props>): unknown {
  if (!jsonSchema) {
    throw new SchemaError(
      'invalid',
      `This ${vendor} schema is no Standard JSON Schema. Wrap it first, as Valibot's toStandardJsonSchema() does.`,
    );
  }
  try {
    return jsonSchema.input({ target: 'draft-2020-12' });
  } catch (cause) {
    throw new SchemaError('invalid', `${vendor} cannot write this as JSON Schema: ${messageOf(cause)}`, { cause });
  }
}

/** The JSON behind parsed JSON, JSON text or a Standard JSON Schema. */
export function openDocument(source: unknown, limits: Limits): JsonRecord {
  // ArkType's schemas are functions, and the JSON that Zod writes is a Standard JSON Schema itself.
  const { '~standard': standard, $schema }: { '~standard'?: object; $schema?: unknown } = Object(source);
  const written = standard && typeof $schema !== 'string' ? convert(standard) : source;
  const document = typeof written === 'string' ? parse(written, limits) : written;
  if (!isRecord(document)) {
    const found = Array.isArray(document) ? 'an array' : document == null ? String(document) : `a ${typeof document}`;
    throw new SchemaError('invalid', `A JSON Schema or OpenAPI document is an object, and this is ${found}.`);
  }
  enforceSize(document, limits);
  return document;
}

export const isApiDescription = (document: JsonRecord): boolean => 'openapi' in document || 'swagger' in document;
