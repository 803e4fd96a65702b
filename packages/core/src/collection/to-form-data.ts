import { tagOf } from '../locale/locale.ts';
import type { Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';
import { markOn, origins } from './origin.ts';
import type { StoredFile } from '../text/stored-file.ts';
import { memberOf } from './object.ts';
import { chosenCase, partsOf } from '../type/parts.ts';

function* entriesOf(type: Type, value: unknown, name: string, options: Options): Generator<[string, string | File]> {
  const { fields, item, base } = partsOf(chosenCase(type, value));
  const inner = (key: string | number): string => (name ? `${name}.${key}` : `${key}`);
  if (value == null) yield [name, ''];
  else if (base?.hasMembers) yield* entriesOf(base, type.untransformed?.({ type, value }).value, name, options);
  else if (fields) {
    const origin = markOn(value) ?? origins.get(value);
    if (origin && /\.\d+$/.test(name)) yield [inner(origin), ''];
    for (const [key, field] of Object.entries(fields))
      yield* entriesOf(field, memberOf(value, key), inner(key), options);
  } else if (item && type.hasMembers) {
    if ((value as unknown[]).length === 0) yield [name, ''];
    for (const [index, row] of (value as unknown[]).entries()) yield* entriesOf(item, row, inner(index), options);
  } else
    yield [
      name,
      type.definition.kind === 'file' ? ((value as StoredFile).entry ?? value) : type.format(value, options),
    ];
}

export function appendValue(data: FormData, type: Type, value: unknown, options: Options): void {
  data.append('_locale', tagOf(options.locale));
  for (const [name, entry] of entriesOf(type, value, '', options)) data.append(name, entry);
}

const isForm = (type: Type & { base?: Type }): boolean => (type.base ? isForm(type.base) : 'fields' in type);

/**
 * A value as form entries that `parse` and `bind` read back. This is how a script sends a form that has files.
 * Without a locale the texts are invariant, and mean the same in every runtime.
 */
export function toFormData<Value>(type: Type<Value>, value: NoInfer<Value>, options: Options = {}): FormData {
  if (!isForm(type)) throw new TypeError('Give toFormData() an object type, since each entry needs a name.');
  const data = new FormData();
  appendValue(data, type, value, options);
  return data;
}
