import { createElement, type JSXElementConstructor, type ReactElement } from 'react';
import type { ViewProps } from './bound-input.tsx';
import { componentField } from './component-field.tsx';
import type { FieldComponent } from './components.ts';
import { inFrame } from './frame.tsx';
import { useOffers } from './use-offers.ts';

/**
 * Marks a component that draws the label, the hint and the message itself, so that no frame is put around it.
 *
 * @example withOwnFrame(({ field }) => <TextField {...field.inputProps} label={field.label} error={field.message} />)
 */
export const withOwnFrame = <Props extends object>(
  component: JSXElementConstructor<Props>,
): JSXElementConstructor<Props> =>
  Object.assign((props: Props) => createElement(component, props), { hasOwnFrame: true });

/** Draws a field with its `component`, or with the provider's for its kind. */
export function ComponentView(view: ViewProps): ReactElement {
  const { component, components, kind } = view;
  // The cast: the kind, or the types of the field's props, vouch for the value.
  const Component = (component ?? components[kind]) as FieldComponent;
  const field = componentField(view, useOffers(view));
  const control = <Component field={component ? field : (components.fieldOfKind?.(field) ?? field)} />;
  return 'hasOwnFrame' in Component ? control : inFrame(view, control);
}
