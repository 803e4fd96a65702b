import type { ReactElement } from 'react';
import { type Control, type FieldValues, useWatch } from 'react-hook-form';
import { Code } from './code.tsx';
import { literal } from './literal.ts';

/** A form's values. It watches them itself, so that a keystroke does not render the whole form. */
export function LiveValue<Values extends FieldValues, Output>(props: {
  readonly control: Control<Values, unknown, Output>;
}): ReactElement {
  return <Code>{literal(useWatch(props))}</Code>;
}
