import type { Options, StoredFile, Type } from '@typedfield/core';
import { appendValue, chosenCase, memberType, partsOf, pathOf } from '@typedfield/core/internal';
import { textOf } from '../binding/content.ts';

/** The page lacks the fields that are unmounted or disabled, so the checked value takes the place of its entries. */
export function putValue(data: FormData, type: Type, value: unknown, options: Options): void {
  const { fields = {} } = partsOf(type);
  for (const name of new Set(data.keys())) {
    const [first = ''] = pathOf(name.replace(/^_locale:/, ''));
    if (name === '_locale' || Object.hasOwn(fields, first)) data.delete(name);
  }
  appendValue(data, type, value, options);
}

/** For a form that is sent unchecked: the page's texts stand, and those of the fields that are not on it are added. */
export function addTexts(data: FormData, type: Type, content: unknown, options: Options, name = ''): void {
  if (content == null || data.has(name)) return;
  if (!type.hasMembers)
    return data.append(
      name,
      content instanceof File ? content : ((content as StoredFile).entry ?? textOf(type, content, options)),
    );
  // A server would take a list that is not named for its default.
  if ((content as unknown[]).length === 0 && type.definition.default !== undefined) data.append(name, '');
  for (const [key, member] of Object.entries(content)) {
    const inner = memberType(chosenCase(type, content), key);
    if (inner) addTexts(data, inner, member, options, name ? `${name}.${key}` : key);
  }
}

/** Puts back the entries of controls that the submit itself has disabled, such as its button. */
export function restore(data: FormData, before: FormData): void {
  const present = new Set(data.keys());
  for (const [name, entry] of before) if (!present.has(name)) data.append(name, entry);
}
