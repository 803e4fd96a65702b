import type { ReactElement } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { ViewProps } from './bound-input.tsx';
import { componentField } from './component-field.tsx';
import { Suggestions } from './suggestions.tsx';

/** The hint, the message, and the line that tells of a refused key or a running check. */
export function notesOf({ binding, hint, native }: ViewProps): ReactElement {
  const { field, options, controlProps } = binding;
  const suggests = field.suggestions.length > 0 && !controlProps.disabled && !native.readOnly;
  return (
    <>
      {hint && (
        <div {...field.descriptionProps} className="typedfield-hint">
          {hint}
        </div>
      )}
      <div {...field.errorProps} className="typedfield-message">
        {field.error}
        {suggests && <Suggestions binding={binding} />}
        {field.pending && !field.error && (
          <span className="typedfield-notice">{uiText('checking', 'Checking…', options)}</span>
        )}
      </div>
      {field.notice && (
        <div className="typedfield-notice" aria-hidden>
          {field.notice}
        </div>
      )}
    </>
  );
}

/** Puts label, hint and message around a control, if the input has them. */
export function inFrame(view: ViewProps, children: ReactElement): ReactElement {
  const { field, stateAttributes } = view.binding;
  const { frame: OwnFrame } = view.components;
  if (!view.framed) return children;
  if (OwnFrame) return <OwnFrame field={componentField(view)}>{children}</OwnFrame>;
  const labelLast = view.kind === 'boolean';
  const label = view.label && (
    <label {...field.labelProps} className="typedfield-label">
      {view.label}
    </label>
  );
  return (
    <div className={labelLast ? 'typedfield typedfield-tick' : 'typedfield'} {...stateAttributes}>
      {!labelLast && label}
      {children}
      {labelLast && label}
      {notesOf(view)}
    </div>
  );
}
