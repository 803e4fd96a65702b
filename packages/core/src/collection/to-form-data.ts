import { tagOf } from '../locale/locale.ts';
import type { StoredFile } from '../text/stored-file.ts';
import { isFile } from '../type/is-file.ts';
import type { Options } from '../type/options.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import type { Type } from '../type/type.ts';
import { UnreadableText } from '../type/unreadable-text.ts';
import { memberOf } from './object.ts';
import { markOn, originPrefix, origins } from './origin.ts';

/** What differs between a checked value and a form's own values, which may hold unreadable text. */
interface EntryWriter {
  textOf(type: Type, value: unknown): string;
  /** Whether this name needs no entry, nor do the names under it. */
  skips?(name: string, value: unknown): boolean;
}

/** The value under a transform. A form keeps the parts that make no value yet. */
const baseValue = (type: Type, value: unknown): unknown =>
  value instanceof UnreadableText && 'parts' in value ? value.parts : type.untransformed?.({ type, value }).value;

/** Blanks are named too, since a server fills in what is left out, from a default or from the stored record. */
export function appendEntries(data: FormData, root: Type, whole: unknown, writer: EntryWriter): void {
  function append(type: Type, value: unknown, name: string, isUnderMark?: boolean): void {
    if (writer.skips?.(name, value)) return;
    const { fields, item, base } = partsOf(chosenCase(type, value));
    const inner = (key: string | number): string => (name ? `${name}.${key}` : `${key}`);
    if (value == null) data.append(name, '');
    else if (base?.hasMembers) append(base, baseValue(type, value), name, isUnderMark);
    else if (fields) {
      const mark = markOn(value);
      const origin = mark ?? origins.get(value) ?? (isUnderMark && originPrefix);
      if (origin && /\.\d+$/.test(name)) append(type, null, inner(origin));
      for (const [key, field] of Object.entries(fields)) append(field, memberOf(value, key), inner(key), !!mark);
    } else if (item && type.hasMembers && Array.isArray(value)) {
      if (value.length === 0) data.append(name, '');
      for (const [index, row] of value.entries()) append(item, row, inner(index), isUnderMark);
    } else {
      const file = type.definition.kind === 'file' && (isFile(value) ? value : (value as StoredFile).entry);
      data.append(name, file || writer.textOf(type, value));
    }
  }
  append(root, whole, '');
}

export function appendValue(data: FormData, type: Type, value: unknown, options: Options): void {
  data.append('_locale', tagOf(options.locale));
  appendEntries(data, type, value, { textOf: (part, member) => part.format(member, options) });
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
