import { type JSXElementConstructor, type RefObject, useRef } from 'react';
import type { ControlProps, StateAttributes } from '../binding/field-types.ts';
import type { ComponentField, ControlKind, FieldComponent } from '../inputs/components.ts';
import { useMergedRef } from '../inputs/merge-props.ts';

/** Our control for a kind, which stands in where an app has none. It gets the same `field` as an app's. */
export interface BuiltInControl {
  readonly kind: ControlKind;
  readonly component: JSXElementConstructor<never>;
  /** The same with a label and notes of its own, for an app that has no frame. */
  readonly framed?: FieldComponent;
}

/** Props with ours among their class names. */
export const styled = <Props extends { id: string; className?: string | undefined }>(props: Props): Props => ({
  ...props,
  className: props.className ? `${props.className} typedfield-input` : 'typedfield-input',
});

type ElementProps = Omit<ComponentField['valueProps'], 'ref' | 'value' | 'onValueChange' | 'readOnly'> & {
  readonly 'aria-readonly': true | undefined;
};

/** Of `valueProps`, those that a native element takes as they are. HTML has `readOnly` for text alone. */
export function elementProps({ valueProps }: ComponentField): ElementProps {
  const { ref, value, onValueChange, readOnly, ...props } = valueProps;
  return { 'aria-readonly': readOnly || undefined, ...props };
}

export const stateAttributesOf = ({ inputProps }: ComponentField): StateAttributes => ({
  'data-status': inputProps['data-status'],
  'data-invalid': inputProps['data-invalid'],
  'data-pending': inputProps['data-pending'],
  'data-refused': inputProps['data-refused'],
});

/** For a control that works on its own element. The second result takes the place of the field's `ref`. */
export function useElement<Element>(field: ComponentField): [RefObject<Element | null>, ControlProps['ref']] {
  const element = useRef<Element>(null);
  return [element, useMergedRef(field.inputProps.ref, element)];
}
