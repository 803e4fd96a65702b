import type { Options, Type } from '@typedfield/core';
import { appendEntries, appendValue, partsOf, pathOf, tagOf } from '@typedfield/core/internal';
import type { FormEvent } from 'react';
import { textOf } from '../binding/content.ts';
import type { FormStore } from './form-store.ts';
import { valuesOf } from './hook-form.ts';

/** The page lacks the fields that are unmounted or disabled, so the checked value takes the place of its entries. */
function putValue(data: FormData, type: Type, value: unknown, options: Options): void {
  const { fields = {} } = partsOf(type);
  for (const name of new Set(data.keys())) {
    const [first = ''] = pathOf(name.replace(/^_locale:/, ''));
    if (name === '_locale' || Object.hasOwn(fields, first)) data.delete(name);
  }
  appendValue(data, type, value, options);
}

/** For a form that is sent unchecked: the page's texts stand, and those of the fields that are not on it are added. */
function addTexts(data: FormData, type: Type, values: unknown, options: Options): void {
  appendEntries(data, type, values, {
    textOf: (part, content) => textOf(part, content, options),
    skips(name, content) {
      if (content === undefined) return true;
      // A file input cannot say which stored files are kept. A `FileList` is from `register`, which knows none.
      if (data.get(name) instanceof File && !(content instanceof FileList)) data.delete(name);
      return data.has(name);
    },
  });
}

/** Puts back the entries of controls that the submit itself has disabled, such as its button. */
function restore(data: FormData, before: FormData): void {
  const present = new Set(data.keys());
  for (const [name, entry] of before) if (!present.has(name)) data.append(name, entry);
}

/**
 * Completes the entries that the browser or React collects for this submit. `page` is what the page held at first.
 * The result does the same for entries that came with no `formdata` event.
 */
export function fillEntries(
  { verdict, config, form }: FormStore,
  { currentTarget: element, nativeEvent }: FormEvent<HTMLFormElement>,
  page: FormData,
  isChecked: boolean,
): (data: FormData) => void {
  const filled = new WeakSet<FormData>();
  function fill(data: FormData): void {
    if (filled.has(data)) return;
    filled.add(data);
    restore(data, page);
    // Scripts send texts that mean the same everywhere. A page's texts may be shown again, so they keep the locale.
    const locale = nativeEvent.eventPhase ? undefined : tagOf(config.options.locale);
    if (isChecked) putValue(data, config.type, verdict.value, { locale });
    else addTexts(data, config.type, valuesOf(form.control), config.options);
  }
  const onFormData = ({ formData }: FormDataEvent): void => fill(formData);
  element.addEventListener('formdata', onFormData, true);
  setTimeout(() => element.removeEventListener('formdata', onFormData, true));
  return fill;
}
