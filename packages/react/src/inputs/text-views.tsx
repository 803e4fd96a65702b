import { Failure, toJSON } from '@typedfield/core/internal';
import { type ReactElement, useRef } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { BuiltInControl, ViewProps } from './bound-input.tsx';
import { Frame } from './frame.tsx';
import { mergeProps } from './merge-props.ts';

/** A button that opens the browser's own picker, which belongs to an input that nobody sees. */
function Picker({
  binding,
  kind,
  disabled,
}: Pick<ViewProps, 'binding'> & { kind: string; disabled: boolean }): ReactElement {
  const { field, type, options, element } = binding;
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        className="typedfield-picker"
        aria-label={uiText('picker', 'Open the calendar', options)}
        disabled={disabled}
        onClick={() => picker.current?.showPicker()}
      >
        <svg width="18" height="18" viewBox="0 0 18 18" fill="none" stroke="currentColor" strokeWidth="1.5" aria-hidden>
          <path d={kind === 'time' ? 'M9 5v4l3 2M9 2a7 7 0 1 0 .01 0' : 'M2 4h14v12H2zM2 8h14M6 1v4M12 1v4'} />
        </svg>
      </button>
      <input
        ref={picker}
        type={kind}
        form=""
        tabIndex={-1}
        aria-hidden
        style={{ position: 'absolute', inset: 0, width: '100%', opacity: 0, pointerEvents: 'none' }}
        value={String(toJSON(type, field.value) ?? '').replace(/(:\d\d):.*/, '$1')}
        onChange={({ target }) => {
          const value = type.read(target.value, 'json', options);
          if (!(value instanceof Failure)) field.setValue(value);
          element.current?.focus();
        }}
      />
    </>
  );
}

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
  const kind = picker ? entry.picker : undefined;
  return (
    <Frame {...view}>
      {kind ? (
        <span className="typedfield-box" style={{ position: 'relative' }}>
          <input {...props} />
          <Picker binding={binding} kind={kind} disabled={!!(props.disabled ?? native.readOnly)} />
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
