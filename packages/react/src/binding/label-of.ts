import { fieldsOnPage } from './page-controls.ts';
import type { Control } from './use-native-form.ts';

/** The group of radio buttons or checkboxes that a control is one of. */
export const groupOf = (control: Control): Element | null =>
  /radio|checkbox/.test(control.type) ? control.closest('.typedfield-group') : null;

export function labelOf(control: Control): string | undefined {
  const field = fieldsOnPage.get(control);
  const label =
    (field && document.getElementById(`${field.id}-label`)) ??
    groupOf(control)?.querySelector('legend') ??
    control.labels?.[0];
  // Design systems mark a required field with a star.
  return label?.textContent?.replace(/\s*\*$/, '') ?? control.getAttribute?.('aria-label') ?? undefined;
}

/** A message that says which field it is about. */
export const withLabel = (message: string, label: string | undefined): string =>
  label && !message.includes(label) ? `${label}: ${message}` : message;
