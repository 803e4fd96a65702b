import { type ReactElement, useEffect } from 'react';
import type { BuiltInControl, ViewProps } from './bound-input.tsx';
import { inFrame } from './frame.tsx';
import { mergeProps } from './merge-props.ts';
import { PasswordBox } from './password-box.tsx';
import { Picker } from './picker.tsx';

function TextBox(view: ViewProps): ReactElement {
  const { binding, own } = view;
  const { picker, ...native } = view.native;
  const { entry } = binding.type;
  const props = mergeProps(
    { type: 'text', className: 'typedfield-input', ...binding.field.inputProps, ...own },
    native,
  );
  // In a form, phones choose between Next and Go by themselves, and any hint would switch that off.
  useEffect(() => {
    const input = binding.element.current;
    if (input && !input.form && !input.hasAttribute('enterkeyhint')) input.setAttribute('enterkeyhint', 'done');
  }, [binding.element]);

  const inputType = picker ? entry.picker : undefined;
  if (!inputType && entry.control !== 'password') return inFrame(view, <input {...props} />);
  return inFrame(
    view,
    <span className="typedfield-box" style={{ position: 'relative' }}>
      {inputType ? (
        <>
          <input {...props} />
          <Picker binding={binding} inputType={inputType} disabled={!!props.disabled || !!native.readOnly} />
        </>
      ) : (
        <PasswordBox view={view} input={props} />
      )}
    </span>,
  );
}

const TextLines = (view: ViewProps): ReactElement =>
  inFrame(
    view,
    <textarea
      {...mergeProps({ className: 'typedfield-input', ...view.binding.field.inputProps, ...view.own }, view.native)}
    />,
  );

export const textControl: BuiltInControl = { kind: 'text', view: TextBox };
export const linesControl: BuiltInControl = { kind: 'textarea', view: TextLines };
