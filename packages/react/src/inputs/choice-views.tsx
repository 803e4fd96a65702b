import { UnreadableText } from '@typedfield/core';
import { partsOf, toJSON } from '@typedfield/core/internal';
import { type ReactElement, useEffect, useInsertionEffect, useRef } from 'react';
import { readText, textOf } from '../binding/content.ts';
import { uiText } from '../binding/ui-text.ts';
import type { Control } from '../binding/use-native-form.ts';
import type { BuiltInControl, ViewProps } from './bound-input.tsx';
import { inFrame, notesOf } from './frame.tsx';
import { mergeProps } from './merge-props.ts';
import { useOffers } from './use-offers.ts';

/** The texts of the options or boxes that are picked on the page. */
function pickedOnPage(control: Control | null): string[] {
  const all = control?.closest('.typedfield-group') ?? control;
  const picked = all?.matches(':checked') ? [all] : (all?.querySelectorAll(':checked') ?? []);
  return [...picked].map((one) => (one as HTMLInputElement).value);
}

/** A form's reset puts these controls back to their HTML defaults, and React does not notice. */
function showPicks(control: Control | null, shown: readonly string[]): void {
  const boxes = control?.closest('.typedfield-group')?.querySelectorAll('input') ?? [control];
  for (const box of boxes)
    if (box && 'checked' in box && box.type !== 'hidden') box.checked = box.defaultChecked = shown.includes(box.value);
  for (const option of control?.querySelectorAll('option') ?? [])
    option.selected = option.defaultSelected = shown.includes(option.value);
}

/** Gives the change handler. What was picked before hydration counts as a change too. HTML ignores `readOnly` here. */
function usePicks(
  { binding: { element }, native }: ViewProps,
  shown: readonly string[],
  take: (texts: string[]) => void,
): () => void {
  const onChange = (): void => void (native.readOnly || take(pickedOnPage(element.current)));
  const isMounted = useRef(false);
  // React resets a form within the commit that ends an action, before any later kind of effect.
  useInsertionEffect(() => void (isMounted.current && showPicks(element.current, shown)));
  useEffect(() => {
    const early = isMounted.current ? shown : pickedOnPage(element.current);
    // Nobody can untick a radio button, but a second group of its name does.
    const isEarlyPick = early.join() !== shown.join() && (early.length > 0 || element.current?.type !== 'radio');
    isMounted.current = true;
    if (isEarlyPick && !native.readOnly) onChange();
    else showPicks(element.current, shown);
  });
  return onChange;
}

function Dropdown(view: ViewProps): ReactElement {
  const { binding, own } = view;
  const { field, type, options, controlProps } = binding;
  const { placeholder, readOnly, ...native } = view.native;
  const offers = useOffers(view);
  const picked = field.value === null ? field.text : textOf(type, field.value, options);
  const onChange = usePicks(view, [picked], ([text]) => field.setValue(readText(type, text, options)));
  const isListed = picked === '' || offers.some(({ text }) => text === picked);
  return inFrame(
    view,
    <select
      aria-readonly={!!readOnly || undefined}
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
    </select>,
  );
}

/** Radio buttons for a choice, checkboxes for an array of choices. */
function Group(view: ViewProps): ReactElement {
  const { binding, own, label } = view;
  const { field, type, options, controlProps, stateAttributes } = binding;
  const { id, name = id, disabled, onInvalid } = controlProps;
  const { item } = partsOf(type);
  const { readOnly, ...native } = view.native;
  const values = [field.value ?? []].flat();
  const texts = values.map((value) => textOf(item ?? type, value, options));
  // A record may hold what is no longer among the choices.
  const retired =
    field.value === null ? [field.text] : texts.filter((_, index) => values[index] instanceof UnreadableText);
  const offers = [...useOffers(view), ...retired.filter(Boolean).map((text) => ({ text, label: text }))];
  const picked = offers.map(({ text }) => text).filter((text) => [...texts, ...retired].includes(text));
  const onChange = usePicks(view, picked, (now) => field.setValue(readText(type, item ? now : now[0], options)));
  // A fieldset is its own frame, unless the app has one.
  const isInFrame = view.framed && !!view.components.frame;
  const group = {
    ...stateAttributes,
    className: 'typedfield typedfield-group',
    role: item ? undefined : 'radiogroup',
    'aria-invalid': item ? undefined : controlProps['aria-invalid'],
    'aria-required': item ? undefined : controlProps['aria-required'],
    'aria-readonly': (!item && !!readOnly) || undefined,
    'aria-describedby': own['aria-describedby'],
    'aria-labelledby': isInFrame && label ? field.labelProps.id : undefined,
    onBlur: field.valueProps.onBlur,
  };
  const fieldset = (
    <fieldset {...mergeProps(group, native)}>
      {label && !isInFrame && (
        <legend id={field.labelProps.id} className="typedfield-label">
          {label}
        </legend>
      )}
      {offers.map((offer, index) => (
        <label key={offer.text} className="typedfield-option">
          <input
            {...(index === 0 && { ref: own.ref, id, onInvalid })}
            type={item ? 'checkbox' : 'radio'}
            name={name}
            disabled={disabled}
            aria-readonly={(item && !!readOnly) || undefined}
            value={offer.text}
            checked={picked.includes(offer.text)}
            onChange={onChange}
          />
          {offer.label}
        </label>
      ))}
      {/* With no box ticked nothing is sent, which a server would take for the default. */}
      {item && type.definition.default !== undefined && (
        <input type="hidden" name={name} value="" disabled={disabled} />
      )}
      {view.framed && !isInFrame && notesOf(view)}
    </fieldset>
  );
  return isInFrame ? inFrame(view, fieldset) : fieldset;
}

function TickBox(view: ViewProps): ReactElement {
  const { binding, own, native } = view;
  const { field, type, options, controlProps } = binding;
  const read = (isTicked: boolean): unknown => type.read(`${isTicked}`, 'text', options);
  const checked = field.value !== null && toJSON(type, field.value) === true;
  const onChange = usePicks(view, checked ? [String(native.value ?? true)] : [], (now) =>
    field.setValue(read(now.length > 0)),
  );
  const props = { type: 'checkbox', value: 'true', ...controlProps, ...own, checked, onChange };
  return inFrame(
    view,
    <>
      <input {...mergeProps({ ...props, 'aria-readonly': !!native.readOnly || undefined }, native)} />
      {/* An unticked box is not sent, which a server would take for the default. */}
      {props.name && type.definition.default === true && (
        <input type="hidden" name={props.name} value="false" disabled={props.disabled} />
      )}
    </>,
  );
}

export const choiceControl: BuiltInControl = { kind: 'choice', view: Dropdown };
export const radioControl: BuiltInControl = { kind: 'radio', view: Group };
export const choicesControl: BuiltInControl = { kind: 'choices', view: Group };
export const booleanControl: BuiltInControl = { kind: 'boolean', view: TickBox };
