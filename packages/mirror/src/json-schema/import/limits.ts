import { SchemaError } from './schema-error.ts';

/** Sizes past which a document gets a `SchemaError` with the code `limit`. */
export interface SchemaLimits {
  /** Characters of JSON in the document. Default 10,000,000. */
  readonly size?: number;
  /** Levels of nesting, in the JSON and through `$ref`. Default 100. */
  readonly depth?: number;
  /** Schemas and listed values that one import may read, counted again at each `$ref` to them. Default 50,000. */
  readonly expansion?: number;
}

export type Limits = Required<SchemaLimits>;

export const withDefaults = ({ size = 1e7, depth = 100, expansion = 50_000 }: SchemaLimits = {}): Limits => ({
  size,
  depth,
  expansion,
});

const excesses: Readonly<Record<keyof Limits, (limit: number) => string>> = {
  size: (limit) => `The document has more than ${limit} characters.`,
  depth: (limit) => `The schema is nested more than ${limit} levels deep.`,
  expansion: (limit) => `With each $ref written out, the schema has more than ${limit} parts.`,
};

export function enforce(name: keyof Limits, amount: number, limits: Limits): void {
  if (amount <= limits[name]) return;
  throw new SchemaError('limit', `${excesses[name](limits[name])} Raise limits.${name} if that is meant.`);
}

/** Measures parsed JSON, and stops as soon as it is too large or too deep. That also ends an object that holds itself. */
export function enforceSize(document: unknown, limits: Limits): void {
  let size = 0;
  function measure(value: unknown, depth: number): void {
    size += typeof value === 'string' ? value.length + 2 : 1;
    enforce('size', size, limits);
    if (typeof value !== 'object' || value === null) return;
    enforce('depth', depth, limits);
    if (Array.isArray(value)) for (const item of value) measure(item, depth + 1);
    else {
      for (const [key, member] of Object.entries(value)) {
        size += key.length + 3;
        measure(member, depth + 1);
      }
    }
  }
  measure(document, 1);
}
