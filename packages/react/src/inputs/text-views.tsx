import { type ReactElement, useEffect, useState } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { BuiltInControl, ViewProps } from './bound-input.tsx';
import { Frame } from './frame.tsx';
import { mergeProps } from './merge-props.ts';
import { Picker } from './picker.tsx';

function TextBox(view: ViewProps): ReactElement {
  const { binding, own } = view;
  const { picker, ...native } = view.native;
  const { entry } = binding.type;
  const isPassword = entry.control === 'password';
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    // A password manager offers to save only what is hidden, and a browser may remember plain text.
    const form = isShown ? binding.element.current?.form : undefined;
    const hide = (): void => setShown(false);
    form?.addEventListener('submit', hide);
    return () => form?.removeEventListener('submit', hide);
  }, [isShown, binding.element]);
  const props = mergeProps(
    {
      type: isPassword && !isShown ? 'password' : 'text',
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
      {inputType || isPassword ? (
        <span className="typedfield-box" style={{ position: 'relative' }}>
          <input {...props} />
          {inputType && (
            <Picker binding={binding} inputType={inputType} disabled={!!(props.disabled ?? native.readOnly)} />
          )}
          {isPassword && (
            <button
              type="button"
              className="typedfield-reveal"
              aria-controls={props.id as string}
              aria-describedby={view.framed && view.label ? binding.field.labelProps.id : undefined}
              disabled={!!props.disabled}
              onClick={() => setShown(!isShown)}
            >
              {isShown
                ? uiText('hidePassword', 'Hide', binding.options)
                : uiText('showPassword', 'Show', binding.options)}
            </button>
          )}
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
