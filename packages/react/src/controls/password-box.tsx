import { type ReactElement, useEffect, useState } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { FieldComponentProps } from '../inputs/components.ts';
import { styled, useElement } from './parts.ts';

/** A box that hides its text, and a button that shows it. */
export function PasswordBox({ field }: FieldComponentProps): ReactElement {
  const { inputProps, options } = field;
  const [element, ref] = useElement<HTMLInputElement>(field);
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    // A password manager offers to save only what is hidden, and a browser may remember plain text.
    const form = isShown ? element.current?.form : undefined;
    const hide = (): void => setShown(false);
    form?.addEventListener('submit', hide);
    return () => form?.removeEventListener('submit', hide);
  }, [isShown, element]);
  return (
    <span className="typedfield-box" style={{ position: 'relative' }}>
      <input {...styled(inputProps)} ref={ref} type={isShown ? 'text' : 'password'} />
      <button
        type="button"
        className="typedfield-reveal"
        aria-controls={inputProps.id}
        aria-describedby={field.valueProps['aria-labelledby']}
        disabled={inputProps.disabled}
        onClick={() => setShown(!isShown)}
      >
        {isShown ? uiText('hidePassword', 'Hide', options) : uiText('showPassword', 'Show', options)}
      </button>
    </span>
  );
}
