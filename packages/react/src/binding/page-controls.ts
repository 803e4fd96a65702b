/** The field behind each element that was given a field's `ref`. Many controls have no `name` to tell it by. */
export const fieldsOnPage = /* @__PURE__ */ new WeakMap<Element, { name: string | undefined; id: string }>();

/** Gives the focus to an element, or if that cannot have it, to the first one inside that can. */
export function focusWithin(element: Element | null | undefined, skipsItself = false): void {
  // A design system may give its ref an object of its own, which has little more than `focus`.
  const inside = element?.querySelectorAll?.(':not([tabindex="-1"])') ?? [];
  for (const one of [skipsItself ? null : element, ...inside] as (HTMLElement | null)[]) {
    one?.focus?.();
    if (element?.contains?.((element.getRootNode() as Document).activeElement)) return;
  }
}
