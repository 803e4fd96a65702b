import { createElement, type JSXElementConstructor } from 'react';

/**
 * Marks a component that draws the label, the hint and the message itself, so that no frame is put around it.
 *
 * @example withOwnFrame(({ field }) => <TextField {...field.inputProps} label={field.label} error={field.message} />)
 */
export const withOwnFrame = <Props extends object>(
  component: JSXElementConstructor<Props>,
): JSXElementConstructor<Props> =>
  Object.assign((props: Props) => createElement(component, props), { hasOwnFrame: true });
