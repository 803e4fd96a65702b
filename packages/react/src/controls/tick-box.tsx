import type { ReactElement } from 'react';
import type { FieldComponentProps } from '../inputs/components.ts';
import { mergeProps } from '../inputs/merge-props.ts';
import { type BuiltInControl, elementProps } from './parts.ts';
import { usePicks } from './use-picks.ts';

function TickBox({ field }: FieldComponentProps<boolean>): ReactElement {
  const { value, onValueChange, disabled } = field.valueProps;
  const checked = value === true;
  const { onChange, ...pickProps } = usePicks(field, checked ? ['true'] : [], (texts) =>
    onValueChange(texts.length > 0),
  );
  return (
    <>
      <input
        type="checkbox"
        {...mergeProps({ onChange }, elementProps(field))}
        {...pickProps}
        value="true"
        checked={checked}
      />
      {/* An unticked box is not sent, which a server would take for the default. */}
      {pickProps.name && field.type.definition.default === true && (
        <input type="hidden" name={pickProps.name} value="false" disabled={disabled} />
      )}
    </>
  );
}

export const booleanControl: BuiltInControl = { kind: 'boolean', component: TickBox };
