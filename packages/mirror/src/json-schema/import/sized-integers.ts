import { int8, int16, int32, int64, uint8, uint16, uint32, uint64 } from '@typedfield/core';

/** The integer types by the name that both `x-typedfield` and OpenAPI's `format` give them. */
export const sizedIntegers = { int8, uint8, int16, uint16, int32, uint32, int64, uint64 };
