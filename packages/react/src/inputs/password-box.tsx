import { type ComponentProps, type ReactElement, useEffect, useState } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { ViewProps } from './bound-input.tsx';

/** A box that hides its text, and a button that shows it. */
export function PasswordBox({ view, input }: { view: ViewProps; input: ComponentProps<'input'> }): ReactElement {
  const { element, field, options } = view.binding;
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    // A password manager offers to save only what is hidden, and a browser may remember plain text.
    const form = isShown ? element.current?.form : undefined;
    const hide = (): void => setShown(false);
    form?.addEventListener('submit', hide);
    return () => form?.removeEventListener('submit', hide);
  }, [isShown, element]);
  return (
    <>
      <input {...input} type={isShown ? 'text' : 'password'} />
      <button
        type="button"
        className="typedfield-reveal"
        aria-controls={input.id}
        aria-describedby={view.framed && view.label ? field.labelProps.id : undefined}
        disabled={!!input.disabled}
        onClick={() => setShown(!isShown)}
      >
        {isShown ? uiText('hidePassword', 'Hide', options) : uiText('showPassword', 'Show', options)}
      </button>
    </>
  );
}
