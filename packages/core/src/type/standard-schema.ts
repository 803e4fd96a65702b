import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toResult } from './run.ts';
import type { Type } from './type.ts';
import { type AsyncOptions, evaluateAsync } from './validate-async.ts';

/** What the schema is given, and the options of each call. With `checks`, it validates asynchronously. */
export interface StandardSchemaOptions extends AsyncOptions {
  /** `text` is read as by `parse`, `json` as by `fromJSON`, and `value` as by `validate`. */
  readonly input: 'text' | 'json' | 'value';
}

/**
 * A Standard Schema that reads one kind of input, for libraries that hand over a query, a form or parsed JSON.
 *
 * @example sValidator('query', toStandardSchema(search, { input: 'text' }))
 */
export function toStandardSchema<Value, Input = unknown>(
  type: Type<Value>,
  { input: source, ...given }: StandardSchemaOptions,
): StandardSchemaV1<Input, Value> {
  if (!['text', 'json', 'value'].includes(source)) {
    throw new TypeError("Tell toStandardSchema() what it reads: { input: 'text' }, 'json' or 'value'.");
  }
  const validate: StandardSchemaV1.Props<Input, Value>['validate'] = (input, standard) => {
    const options: AsyncOptions = { ...given, ...standard?.libraryOptions };
    if (options.checks) return evaluateAsync(type, input, source, options);
    return toResult<Value>(type.evaluate(input, source, { options, issues: [] }));
  };
  return { '~standard': { version: 1, vendor: 'typedfield', validate } };
}
