import { typeAt } from './field-names.ts';
import { controlsOf } from './form-elements.ts';
import type { FormStore } from './form-store.ts';

/** For development. A field's own control may have a hidden input beside it, and `register` reads its element. */
export function warnOfHiddenInputs({ config, form }: FormStore, element: HTMLFormElement | null | undefined): void {
  const shown = controlsOf(element);
  for (const { name, value } of element?.querySelectorAll<HTMLInputElement>('input[type=hidden]') ?? []) {
    const type = name ? typeAt(config.type, name) : undefined;
    if (!type || value === '' || shown.has(name) || (form.getValues(name) ?? '') !== '') continue;
    console.warn(`The hidden input "${name}" does not fill the form's field. Give its value in defaultValues.`);
  }
}
