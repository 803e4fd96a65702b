import type { Type } from '@typedfield/core';
import { partsOf, pathOf } from '@typedfield/core/internal';
import { wireType } from '../json-schema/format/parts.ts';

/** The type that an entry such as `Lines[a].Price` belongs to. Any step below a list is the key of a row. */
export function fieldNamed(form: Type, name: string): Type | undefined {
  return pathOf(name).reduce<Type | undefined>((type, step) => {
    const { fields, item } = type ? partsOf(wireType(type)) : {};
    return item ?? (fields && Object.hasOwn(fields, step) ? fields[step] : undefined);
  }, form);
}
