import { type Options, toFormData, type Type } from '@typedfield/core';
import { pathOf } from '@typedfield/core/internal';
import { fieldNamed } from './field-named.ts';

/** `Lines.0.Price` as `Lines[0].Price`. The items of a plain list share its name, which is the only way for files. */
function razorName(name: string): string {
  const steps = [...pathOf(name)];
  if (typeof steps.at(-1) === 'number') steps.pop();
  return steps.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');
}

/**
 * A value as the entries that ASP.NET binds to its model. It would pass over the rows of `toFormData` without a word.
 * Give the culture that the server reads the request in.
 *
 * @example fetch('/orders', { method: 'POST', body: toAspNetFormData(order, value, { locale: 'de-DE' }) });
 */
export function toAspNetFormData<Value>(type: Type<Value>, value: NoInfer<Value>, options?: Options): FormData {
  const data = new FormData();
  for (const [name, entry] of toFormData(type, value, options)) {
    // ASP.NET would take the blank that stands for an empty list for one item.
    if (!fieldNamed(type, name)?.hasMembers) data.append(razorName(name), entry);
  }
  return data;
}
