import type { ReactElement } from 'react';
import type { FieldComponentProps } from '../inputs/components.ts';
import { type BuiltInControl, styled } from './parts.ts';
import { PasswordBox } from './password-box.tsx';

export const TextBox = ({ field }: FieldComponentProps): ReactElement =>
  field.type.entry.control === 'password' ? (
    <PasswordBox field={field} />
  ) : (
    <input type="text" {...styled(field.inputProps)} />
  );

const TextLines = ({ field }: FieldComponentProps): ReactElement => <textarea {...styled(field.inputProps)} />;

export const textControl: BuiltInControl = { kind: 'text', component: TextBox };
export const linesControl: BuiltInControl = { kind: 'textarea', component: TextLines };
