import type { BaseSyntheticEvent } from 'react';
import { fieldsOnPage, focusWithin } from '../binding/page-controls.ts';

type Named = HTMLInputElement;

export const submitterOf = (event: BaseSyntheticEvent | undefined): HTMLButtonElement | null =>
  // The cast: the other kind of submitter, an input, has the same members.
  (((event?.nativeEvent ?? event) as SubmitEvent | undefined)?.submitter as HTMLButtonElement | undefined) ?? null;

interface Fiber {
  readonly type: unknown;
  readonly return: Fiber | null;
}

/** Whether a form stands in a portal inside another. The page does not tell; only React's own tree does. */
export function isInAnotherForm(event: BaseSyntheticEvent): boolean {
  const own = Object.entries<Fiber>(event.currentTarget).find(([key]) => key.startsWith('__reactFiber'));
  let fiber = own?.[1].return;
  while (fiber && fiber.type !== 'form') fiber = fiber.return;
  return !!fiber;
}

/** The visible control for each name, in the order of the page. */
export function controlsOf(form: HTMLFormElement | null | undefined): Map<string, Named> {
  const controls = new Map<string, Named>();
  // Not `form.elements`, which a field named "elements" would replace.
  for (const control of form?.querySelectorAll<Named>(':not([type=hidden],option)') ?? []) {
    const name = fieldsOnPage.get(control)?.name ?? control.getAttribute('name');
    if (name && !controls.has(name)) controls.set(name, control);
  }
  return controls;
}

/** Moves to the first of these fields on the page, or else to the summary. False if the target is in no form. */
export function focusFirst(target: Element | undefined, names: readonly string[]): boolean {
  const form = target?.closest?.('form');
  const wanted = new Set(names);
  const [, first] = [...controlsOf(form)].find(([name]) => wanted.has(name)) ?? [];
  focusWithin(first ?? form?.querySelector('.typedfield-summary'));
  return !!form;
}
