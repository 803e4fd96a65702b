import type { Codec } from '../type/codec.ts';
import { wrongKind } from '../type/failure.ts';
import type { Json } from '../type/result.ts';

/** Objects and arrays read their members themselves, and have no text of their own. */
export const containerCodec = <Value>(toJSON: (value: never) => Json): Codec<Value> => ({
  parse: () => wrongKind('object'),
  accept: () => wrongKind('object'),
  format: (value) => JSON.stringify(toJSON(value as never)),
  toJSON: (value) => toJSON(value as never),
});
