import { type Choice, type Options, toJSON, type Type } from '@typedfield/core';
import { partsOf, translated } from '@typedfield/core/internal';
import { type FocusEvent, type ReactElement, useEffect, useRef } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { Binding } from '../binding/use-binding.ts';
import type { Control } from '../binding/use-native-form.ts';
import type { ViewProps } from './bound-input.tsx';
import { Frame, Notes } from './frame.tsx';
import { mergeProps } from './merge-props.ts';

interface Offer {
  /** What the control sends, which the type reads back. */
  readonly text: string;
  readonly label: string;
}

function offersOf(type: Type, options: Options): Offer[] {
  const { choices } = type.definition.options as { choices?: readonly Choice[] };
  const listed = choices?.map(({ value, label }) => ({ value, label: translated(label, options) })) ?? [
    { value: true, label: uiText('yes', 'Yes', options) },
    { value: false, label: uiText('no', 'No', options) },
  ];
  return listed.map(({ value, label }) => ({ label, text: type.format(type.read(value, 'json', options), options) }));
}

/** The texts of the options or boxes that are picked on the page. */
function pickedOnPage(control: Control | null): string[] {
  const all = control?.closest('.typedfield-group') ?? control;
  const picked = all?.matches(':checked') ? [all] : (all?.querySelectorAll(':checked') ?? []);
  return [...picked].map((one) => (one as HTMLInputElement).value);
}

/** Gives the change handler. What was picked before hydration counts as a change too. */
function usePicks(
  { element }: Binding<unknown>,
  shown: readonly string[],
  take: (texts: string[]) => void,
): () => void {
  const onChange = (): void => take(pickedOnPage(element.current));
  const isMounted = useRef(false);
  useEffect(() => {
    const control = element.current;
    if (!isMounted.current && pickedOnPage(control).join() !== shown.join()) onChange();
    isMounted.current = true;
    // A form's reset puts these controls back to their HTML defaults, and React does not notice.
    const boxes = control?.closest('.typedfield-group')?.querySelectorAll('input') ?? [control];
    for (const box of boxes) if (box && 'checked' in box) box.defaultChecked = box.checked;
    for (const option of control?.querySelectorAll('option') ?? []) option.defaultSelected = option.selected;
  });
  return onChange;
}

export function Dropdown(view: ViewProps): ReactElement {
  const { binding, own } = view;
  const { field, type, options, controlProps } = binding;
  const { placeholder, ...native } = view.native;
  const offers = offersOf(type, options);
  const picked = field.value === null ? field.text : type.format(field.value, options);
  const onChange = usePicks(binding, [picked], ([text]) => field.setValue(type.read(text, 'text', options)));
  const isListed = picked === '' || offers.some(({ text }) => text === picked);
  return (
    <Frame {...view}>
      <select
        {...mergeProps({ className: 'typedfield-input', ...controlProps, ...own, value: picked, onChange }, native)}
      >
        {(picked === '' || type.definition.optional) && (
          <option value="">{String(placeholder ?? uiText('choose', 'Choose…', options))}</option>
        )}
        {!isListed && <option>{picked}</option>}
        {offers.map(({ text, label }) => (
          <option key={text} value={text}>
            {label}
          </option>
        ))}
      </select>
    </Frame>
  );
}

/** Radio buttons for a choice, checkboxes for an array of choices. */
export function Group(view: ViewProps): ReactElement {
  const { binding, own, label } = view;
  const { field, type, options, controlProps, stateAttributes } = binding;
  const { id, name = id, disabled, onInvalid } = controlProps;
  const { item } = partsOf(type);
  const offers = offersOf(item ?? type, options);
  const texts = [field.value ?? []].flat().map((value) => (item ?? type).format(value, options));
  const picked = offers.map(({ text }) => text).filter((text) => texts.includes(text));
  const onChange = usePicks(binding, picked, (now) => field.setValue(type.read(item ? now : now[0], 'text', options)));
  const group = {
    ...stateAttributes,
    className: 'typedfield typedfield-group',
    role: item ? undefined : 'radiogroup',
    'aria-invalid': item ? undefined : controlProps['aria-invalid'],
    'aria-required': item ? undefined : controlProps['aria-required'],
    'aria-describedby': own['aria-describedby'],
    onBlur: ({ currentTarget, relatedTarget }: FocusEvent) =>
      currentTarget.contains(relatedTarget) || controlProps.onBlur(),
  };
  return (
    <fieldset {...mergeProps(group, view.native)}>
      {label && <legend className="typedfield-label">{label}</legend>}
      {offers.map((offer, index) => (
        <label key={offer.text} className="typedfield-option">
          <input
            {...(index === 0 && { ref: own.ref, id, onInvalid })}
            type={item ? 'checkbox' : 'radio'}
            name={name}
            disabled={disabled}
            value={offer.text}
            checked={picked.includes(offer.text)}
            onChange={onChange}
          />
          {offer.label}
        </label>
      ))}
      {view.framed && <Notes {...view} />}
    </fieldset>
  );
}

export function TickBox(view: ViewProps): ReactElement {
  const { binding, own, native } = view;
  const { field, type, options, controlProps } = binding;
  const read = (isTicked: boolean): unknown => type.read(`${isTicked}`, 'text', options);
  const checked = field.value !== null && toJSON(type, field.value) === true;
  const onChange = usePicks(binding, checked ? ['true'] : [], (now) => field.setValue(read(now.length > 0)));
  const props = { type: 'checkbox', value: 'true', ...controlProps, ...own, checked, onChange };
  // A box that may stay unticked is not required, though its type wants true or false.
  const mustTick = type.definition.rules.some(({ code }) => code === 'mustBeTrue') || undefined;
  return (
    <Frame {...view} labelLast>
      <>
        <input {...mergeProps({ ...props, 'aria-required': mustTick }, native)} />
        {/* An unticked box is not sent, which a server would take for the default. */}
        {props.name && type.definition.default === true && (
          <input type="hidden" name={props.name} value="false" disabled={props.disabled} />
        )}
      </>
    </Frame>
  );
}
