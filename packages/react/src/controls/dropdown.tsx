import type { ReactElement } from 'react';
import { uiText } from '../binding/ui-text.ts';
import type { FieldComponentProps } from '../inputs/components.ts';
import { mergeProps } from '../inputs/merge-props.ts';
import { type BuiltInControl, elementProps, styled } from './parts.ts';
import { useChoices } from './use-picks.ts';

function Dropdown({ field }: FieldComponentProps): ReactElement {
  const [[picked = ''], { onChange, ...pickProps }] = useChoices(field);
  const { placeholder, ...props } = elementProps(field);
  return (
    <select {...mergeProps({ onChange }, styled(props))} {...pickProps} value={picked}>
      {(picked === '' || field.type.definition.optional) && (
        <option value="">{placeholder ?? uiText('choose', 'Choose…', field.options)}</option>
      )}
      {field.choices.map(({ text, label }) => (
        <option key={text} value={text}>
          {label}
        </option>
      ))}
    </select>
  );
}

export const choiceControl: BuiltInControl = { kind: 'choice', component: Dropdown };
