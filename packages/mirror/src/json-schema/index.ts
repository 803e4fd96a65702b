export { toJSONSchema, type ExportedSchema } from './export/to-json-schema.ts';
export { toStandardJSONSchema } from './export/standard-json-schema.ts';
export { fromJSONSchema, type ImportedSchema, type ImportOptions } from './import/from-json-schema.ts';
export { listSchemas, type ListedSchema } from './import/list-schemas.ts';
export type { SchemaLimits } from './import/limits.ts';
export { SchemaError } from './import/schema-error.ts';
export type { JSONSchema } from './format/json.ts';
export type { Skipped } from './format/skipped.ts';
