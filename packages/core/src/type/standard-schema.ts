import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toResult } from './run.ts';
import type { Type } from './type.ts';
import { type AsyncOptions, evaluateAsync } from './validate-async.ts';

/** A value as a form's controls hold it: text, but for checkboxes and files. */
type Entered<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { [Key in keyof Value]: Entered<NonNullable<Value[Key]>> }
  : Value extends boolean | File
    ? Value
    : string;

interface Inputs<Value> {
  readonly text: Entered<NonNullable<Value>>;
  readonly json: unknown;
  readonly value: Value;
}

/** What the schema is given, and the options of each call. With `checks`, it validates asynchronously. */
export interface StandardSchemaOptions<
  Kind extends keyof Inputs<unknown> = keyof Inputs<unknown>,
> extends AsyncOptions {
  /** `text` is read as by `parse`, `json` as by `fromJSON`, and `value` as by `validate`. */
  readonly input: Kind;
}

/**
 * A Standard Schema that reads one kind of input, for libraries that hand over a query, a form or parsed JSON.
 *
 * @example sValidator('query', toStandardSchema(search, { input: 'text' }))
 */
export function toStandardSchema<Value, Kind extends keyof Inputs<Value>>(
  type: Type<Value>,
  { input: source, ...given }: StandardSchemaOptions<Kind>,
): StandardSchemaV1<Inputs<Value>[Kind], Value> {
  if (!['text', 'json', 'value'].includes(source)) {
    throw new TypeError("Tell toStandardSchema() what it reads: { input: 'text' }, 'json' or 'value'.");
  }
  const validate: StandardSchemaV1.Props<Inputs<Value>[Kind], Value>['validate'] = (input, standard) => {
    const options: AsyncOptions = { ...given, ...standard?.libraryOptions };
    if (options.checks) return evaluateAsync(type, input, source, options);
    return toResult<Value>(type.evaluate(input, source, { options, issues: [] }));
  };
  return { '~standard': { version: 1, vendor: 'typedfield', validate } };
}
