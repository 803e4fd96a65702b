import type { ReactElement } from 'react';
import type { GroupProps, RowButtonProps } from '../inputs/components.ts';

export function DefaultGroup({ kind, label, hint, error, buttons, children, ...parts }: GroupProps): ReactElement {
  return (
    <fieldset {...parts.groupProps} className="typedfield-set" data-kind={kind}>
      {label && <legend {...parts.labelProps}>{label}</legend>}
      {hint && (
        <div {...parts.descriptionProps} className="typedfield-hint">
          {hint}
        </div>
      )}
      <div {...parts.errorProps} className="typedfield-message">
        {error}
      </div>
      {children}
      {buttons && <div className="typedfield-buttons">{buttons}</div>}
    </fieldset>
  );
}

export const DefaultButton = ({ action, buttonProps }: RowButtonProps): ReactElement => (
  <button {...buttonProps} className="typedfield-button" data-action={action} />
);
