import type { Options, Type } from '@typedfield/core';
import { Failure, isRecord, put, type Source } from '@typedfield/core/internal';

/** A field that only some cases of a tagged union have. */
export interface CaseMember {
  readonly name: string;
  readonly tag: string;
  /** The values of the tag in those cases. */
  readonly values: readonly unknown[];
}

/** Makes one object that holds the fields of all cases read and write those of the other cases as blank. */
export function withoutOtherCases(object: Type, members: readonly CaseMember[]): Type {
  if (members.length === 0) return object;
  function blanked(value: unknown): unknown {
    if (!isRecord(value) || value instanceof Failure) return value;
    const copy = { ...value };
    for (const { name, tag, values } of members) if (!values.includes(value[tag])) put(copy, name, null);
    return copy;
  }
  return Object.assign(object.with({}), {
    codec: { ...object.codec, toJSON: (value: unknown) => object.codec.toJSON?.(blanked(value)) },
    readInput(this: Type, input: unknown, source: Source, options: Options): unknown {
      const value = object.readInput.call(this, input, source, options);
      return isRecord(value) ? Object.assign(value, blanked(value)) : value;
    },
  });
}
