import type { ReactElement } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { ComponentField, FrameProps } from '../inputs/components.ts';
import { stateAttributesOf } from './parts.ts';

/** The hint, the message, and the line that tells of a refused key or a running check. */
export const notesOf = (field: ComponentField): ReactElement => (
  <>
    {field.hint && (
      <div {...field.descriptionProps} className="typedfield-hint">
        {field.hint}
      </div>
    )}
    <div {...field.errorProps} className="typedfield-message">
      {field.message}
      {field.pending && !field.error && (
        <span className="typedfield-notice">{uiText('checking', 'Checking…', field.options)}</span>
      )}
    </div>
    {field.notice && (
      <div className="typedfield-notice" aria-hidden>
        {field.notice}
      </div>
    )}
  </>
);

export function DefaultFrame({ field, children }: FrameProps): ReactElement {
  const labelLast = field.kind === 'boolean';
  const label = field.label && (
    <label {...field.labelProps} className="typedfield-label">
      {field.label}
    </label>
  );
  return (
    <div className={labelLast ? 'typedfield typedfield-tick' : 'typedfield'} {...stateAttributesOf(field)}>
      {!labelLast && label}
      {children}
      {labelLast && label}
      {notesOf(field)}
    </div>
  );
}
