/**
 * Tells whether a `<fieldset disabled>` around a control disables it, now and at each change, until the result is
 * called. A fieldset can change without a render of the fields in it.
 */
export function watchFieldsets(control: Element | null, tell: (isDisabled: boolean) => void): (() => void) | undefined {
  // A design system may give its ref an object of its own.
  if (!control?.parentElement?.closest('fieldset')) return undefined;
  // An input in a fieldset's legend stays enabled, and says so through `willValidate`.
  const look = (): void =>
    tell(!(control as HTMLInputElement).willValidate && !!control.parentElement?.closest('fieldset:disabled'));
  const observer = new MutationObserver(look);
  observer.observe(control.getRootNode(), { subtree: true, attributeFilter: ['disabled'] });
  look();
  return () => observer.disconnect();
}
