import type { ReactElement } from 'react';
import type { FieldComponentProps } from '../inputs/components.ts';
import { notesOf } from './frame.tsx';
import { type BuiltInControl, elementProps } from './parts.ts';
import { useChoices } from './use-picks.ts';

/** Radio buttons for a choice, checkboxes for an array of choices. */
function OptionGroup({ field, isFrame }: FieldComponentProps & { isFrame?: boolean }): ReactElement {
  const { id, disabled, className, 'aria-readonly': readOnly, ...props } = elementProps(field);
  const [picked, { name = id, onChange, ...firstProps }] = useChoices(field);
  const isMany = field.kind === 'choices';
  const hasLegend = field.label && (isFrame || props['aria-labelledby'] !== field.labelProps.id);
  // A group of checkboxes has no role that takes these states.
  const states = isMany ? { 'aria-invalid': undefined } : { role: 'radiogroup', 'aria-readonly': readOnly };
  return (
    <fieldset {...props} {...states} className={`${className ? `${className} ` : ''}typedfield typedfield-group`}>
      {hasLegend && (
        <legend id={field.labelProps.id} className="typedfield-label">
          {field.label}
        </legend>
      )}
      {field.choices.map(({ text, label }, index) => (
        <label key={text} className="typedfield-option">
          <input
            {...(index === 0 && { ...firstProps, id })}
            type={isMany ? 'checkbox' : 'radio'}
            name={name}
            disabled={disabled}
            aria-readonly={isMany ? readOnly : undefined}
            value={text}
            checked={picked.includes(text)}
            onChange={onChange}
          />
          {label}
        </label>
      ))}
      {/* With no box ticked nothing is sent, which a server would take for the default. */}
      {isMany && field.type.definition.default !== undefined && (
        <input type="hidden" name={name} value="" disabled={disabled} />
      )}
      {isFrame && notesOf(field)}
    </fieldset>
  );
}

const FramedGroup = ({ field }: FieldComponentProps): ReactElement => <OptionGroup field={field} isFrame />;

export const radioControl: BuiltInControl = { kind: 'radio', component: OptionGroup, framed: FramedGroup };
export const choicesControl: BuiltInControl = { kind: 'choices', component: OptionGroup, framed: FramedGroup };
