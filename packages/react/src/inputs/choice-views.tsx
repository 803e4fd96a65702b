import type { Choice, Options, Type } from '@typedfield/core';
import { translated } from '@typedfield/core/internal';
import { type ChangeEvent, type FocusEvent, type ReactElement, useEffect } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { Binding } from '../binding/use-binding.ts';
import { partsOf } from '../form/field-names.ts';
import type { ViewProps } from './bound-input.tsx';
import { Frame, Notes } from './frame.tsx';
import { mergeProps } from './merge-props.ts';

interface Offer {
  /** What the control sends, which the type reads back. */
  readonly text: string;
  readonly label: string;
  readonly value: unknown;
}

function offersOf(type: Type, options: Options): Offer[] {
  const { choices } = type.definition.options as { choices?: readonly Choice[] };
  const listed = choices?.map(({ value, label }) => ({ value, label: translated(label, options) })) ?? [
    { value: true, label: uiText('yes', 'Yes', options) },
    { value: false, label: uiText('no', 'No', options) },
  ];
  return listed.map(({ value: json, label }) => {
    const value = type.read(json, 'json', options);
    return { value, label, text: type.format(value, options) };
  });
}

/**
 * A form's reset puts checkboxes and selects back to their HTML defaults, and React does not notice.
 * With the defaults kept equal to the state, only the state decides. A choice made before hydration is taken over.
 */
function useStateAsDefault({ element }: Binding<unknown>): void {
  useEffect(() => {
    const control = element.current;
    const boxes = control?.closest('.typedfield-group')?.querySelectorAll('input') ?? [control];
    for (const box of boxes) if (box && 'checked' in box) box.defaultChecked = box.checked;
    for (const option of control?.querySelectorAll('option') ?? []) option.defaultSelected = option.selected;
  });
}

export function Dropdown(view: ViewProps): ReactElement {
  const { binding, own } = view;
  const { field, type, options, controlProps } = binding;
  const { placeholder, ...native } = view.native;
  const offers = offersOf(type, options);
  useStateAsDefault(binding);
  const onChange = ({ target }: ChangeEvent<HTMLSelectElement>): void =>
    field.setValue(offers.find(({ text }) => text === target.value)?.value ?? type.read(null, 'text', options));
  const isListed = field.text === '' || offers.some(({ text }) => text === field.text);
  return (
    <Frame {...view}>
      <select
        {...mergeProps({ className: 'typedfield-input', ...controlProps, ...own, value: field.text, onChange }, native)}
      >
        {(field.text === '' || type.definition.optional) && (
          <option value="">{String(placeholder ?? uiText('choose', 'Choose…', options))}</option>
        )}
        {!isListed && <option>{field.text}</option>}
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
  useStateAsDefault(binding);
  const picked = item ? ((field.value ?? []) as unknown[]).map((value) => item.format(value, options)) : [field.text];

  function pick(offer: Offer, isOn: boolean): void {
    const values = offers.filter((one) => (one === offer ? isOn : picked.includes(one.text))).map(({ value }) => value);
    field.setValue(item ? values : offer.value);
  }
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
            onChange={({ target }) => pick(offer, target.checked)}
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
  useStateAsDefault(binding);
  const read = (text: string): unknown => type.read(text, 'text', options);
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void => field.setValue(read(`${target.checked}`));
  const checked = field.text === type.format(read('true'), options);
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
