import { Failure } from '@typedfield/core/internal';
import { type ReactNode, useRef } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { Binding } from '../binding/use-binding.ts';
import { useOnPage } from '../binding/use-on-page.ts';

interface PickerProps {
  readonly binding: Binding<unknown>;
  /** The type of the native input, such as `date`. */
  readonly inputType: string;
  readonly disabled: boolean;
}

/** Phones have every picker. On a desktop only Chromium has those for a time and a month, and no property says so. */
const hasPicker = (inputType: string): boolean =>
  inputType.startsWith('date') ||
  globalThis.CSS?.supports?.('selector(::-webkit-calendar-picker-indicator)') !== false ||
  matchMedia('(pointer: coarse)').matches;

/** A button that opens the browser's own picker, which belongs to an input that nobody sees. */
export function Picker({ binding, inputType, disabled }: PickerProps): ReactNode {
  const { field, type, options, element } = binding;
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
        disabled={disabled}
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
          element.current?.focus();
        }}
      />
    </>
  );
}
