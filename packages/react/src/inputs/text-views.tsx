import { type ReactElement, useEffect } from 'react';
import type { BuiltInControl, ViewProps } from './bound-input.tsx';
import { Frame } from './frame.tsx';
import { mergeProps } from './merge-props.ts';
import { Picker } from './picker.tsx';

function TextBox(view: ViewProps): ReactElement {
  const { binding, own } = view;
  const { picker, ...native } = view.native;
  const { entry } = binding.type;
  const props = mergeProps(
    {
      type: entry.control === 'password' ? 'password' : 'text',
      className: 'typedfield-input',
      ...binding.field.inputProps,
      ...own,
    },
    native,
  );
  // In a form, phones choose between Next and Go by themselves, and any hint would switch that off.
  useEffect(() => {
    const input = binding.element.current;
    if (input && !input.form && !input.hasAttribute('enterkeyhint')) input.setAttribute('enterkeyhint', 'done');
  }, [binding.element]);
  const inputType = picker ? entry.picker : undefined;
  return (
    <Frame {...view}>
      {inputType ? (
        <span className="typedfield-box" style={{ position: 'relative' }}>
          <input {...props} />
          <Picker binding={binding} inputType={inputType} disabled={!!(props.disabled ?? native.readOnly)} />
        </span>
      ) : (
        <input {...props} />
      )}
    </Frame>
  );
}

const TextLines = (view: ViewProps): ReactElement => (
  <Frame {...view}>
    <textarea
      {...mergeProps({ className: 'typedfield-input', ...view.binding.field.inputProps, ...view.own }, view.native)}
    />
  </Frame>
);

export const textControl: BuiltInControl = { kind: 'text', view: TextBox };
export const linesControl: BuiltInControl = { kind: 'lines', view: TextLines };
