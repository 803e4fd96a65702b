import { useEffect, useInsertionEffect, useRef } from 'react';
import type { ControlProps } from '../binding/field-types.ts';
import type { Control } from '../binding/use-native-form.ts';
import type { ComponentField } from '../inputs/components.ts';
import { useElement } from './parts.ts';

/** The texts of the options or boxes that are picked on the page. */
function pickedOnPage(control: Control | null): string[] {
  const all = control?.closest('.typedfield-group') ?? control;
  const picked = all?.matches(':checked') ? [all] : (all?.querySelectorAll(':checked') ?? []);
  return [...picked].map((one) => (one as HTMLInputElement).value);
}

/** A form's reset puts these controls back to their HTML defaults, and React does not notice. */
function showPicks(control: Control | null, texts: readonly string[]): void {
  const boxes = control?.closest('.typedfield-group')?.querySelectorAll('input') ?? [control];
  for (const box of boxes)
    if (box && 'checked' in box && box.type !== 'hidden') box.checked = box.defaultChecked = texts.includes(box.value);
  for (const option of control?.querySelectorAll('option') ?? [])
    option.selected = option.defaultSelected = texts.includes(option.value);
}

interface PickProps extends Pick<ControlProps, 'ref' | 'name' | 'onInvalid'> {
  onChange(): void;
}

/**
 * Keeps a native select, checkbox or group at the `picked` texts, and hands `take` those that the person picks.
 * What was picked before hydration counts too. The props that it gives let the control post without scripts.
 */
export function usePicks(field: ComponentField, picked: readonly string[], take: (texts: string[]) => void): PickProps {
  const [element, ref] = useElement<Control>(field);
  const { name, onInvalid, readOnly } = field.inputProps;
  const onChange = (): void => take(pickedOnPage(element.current));
  const isMounted = useRef(false);
  // React resets a form within the commit that ends an action, before any later kind of effect.
  useInsertionEffect(() => void (isMounted.current && showPicks(element.current, picked)));
  useEffect(() => {
    const early = isMounted.current ? picked : pickedOnPage(element.current);
    // Nobody can untick a radio button, but a second group of its name does.
    const isEarlyPick = early.join() !== picked.join() && (early.length > 0 || element.current?.type !== 'radio');
    isMounted.current = true;
    if (isEarlyPick && !readOnly) onChange();
    else showPicks(element.current, picked);
  });
  return { ref, name, onInvalid, onChange };
}

/** `usePicks` for a control of `field.choices`. Gives the picked texts too. */
export function useChoices(field: ComponentField): [picked: string[], props: PickProps] {
  const { choices, valueProps } = field;
  const values = [valueProps.value].flat();
  const picked = choices.filter(({ value }) => values.includes(value)).map(({ text }) => text);
  const isMany = field.kind === 'choices';
  // A select with nothing chosen shows its empty option.
  const onPage = field.kind === 'choice' && !picked[0] ? [''] : picked;
  const props = usePicks(field, onPage, (texts) => {
    const given = choices.filter(({ text }) => texts.includes(text)).map(({ value }) => value);
    valueProps.onValueChange(isMany ? given : given[0]);
  });
  return [picked, props];
}
