import { Failure } from '@typedfield/core/internal';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { uiText } from '../binding/ui-text.ts';
import { useOnPage } from '../binding/use-on-page.ts';
import type { FieldComponentProps } from '../inputs/components.ts';
import { type BuiltInControl, styled, useElement } from './parts.ts';
import { TextBox } from './text-box.tsx';

interface PickerProps extends FieldComponentProps {
  /** The type of the native input, such as `date`. */
  readonly inputType: string;
  onPicked(): void;
}

/** Phones have every picker. On a desktop only Chromium has those for a time and a month, and no property says so. */
const hasPicker = (inputType: string): boolean =>
  inputType.startsWith('date') ||
  globalThis.CSS?.supports?.('selector(::-webkit-calendar-picker-indicator)') !== false ||
  matchMedia('(pointer: coarse)').matches;

/** A button that opens the browser's own picker, which belongs to an input that nobody sees. */
function Picker({ field, inputType, onPicked }: PickerProps): ReactNode {
  const { type, options, inputProps } = field;
  const picker = useRef<HTMLInputElement>(null);
  const isOnPage = useOnPage();
  if (isOnPage && !hasPicker(inputType)) return null;
  const isTime = inputType === 'time';
  return (
    <>
      <button
        type="button"
        className="typedfield-picker"
        aria-label={
          isTime ? uiText('timePicker', 'Choose a time', options) : uiText('picker', 'Open the calendar', options)
        }
        disabled={inputProps.disabled || inputProps.readOnly}
        onClick={() => picker.current?.showPicker()}
      >
        <svg width="18" height="18" viewBox="0 0 18 18" fill="none" stroke="currentColor" strokeWidth="1.5" aria-hidden>
          <path d={isTime ? 'M9 5v4l3 2M9 2a7 7 0 1 0 .01 0' : 'M2 4h14v12H2zM2 8h14M6 1v4M12 1v4'} />
        </svg>
      </button>
      <input
        ref={picker}
        type={inputType}
        {...type.entry.pickerAttributes?.(type, field.value, options)}
        form=""
        tabIndex={-1}
        aria-hidden
        style={{ position: 'absolute', inset: 0, width: '100%', opacity: 0, pointerEvents: 'none' }}
        onChange={({ target }) => {
          const value = type.read(target.value, 'json', options);
          if (!(value instanceof Failure)) field.setValue(value);
          onPicked();
        }}
      />
    </>
  );
}

function BoxWithPicker({ field }: FieldComponentProps): ReactElement {
  const [element, ref] = useElement<HTMLInputElement>(field);
  const inputType = field.type.entry.picker;
  if (!inputType) return <TextBox field={field} />;
  return (
    <span className="typedfield-box" style={{ position: 'relative' }}>
      <input type="text" {...styled(field.inputProps)} ref={ref} />
      <Picker field={field} inputType={inputType} onPicked={() => element.current?.focus()} />
    </span>
  );
}

export const pickerControl: BuiltInControl = { kind: 'text', component: BoxWithPicker };
