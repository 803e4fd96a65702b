import type { Type } from '@typedfield/core';
import { chosenCase, groupUnder, partsOf, translated } from '@typedfield/core/internal';
import type { ReactElement, ReactNode } from 'react';
import { get } from 'react-hook-form';
import { uiText } from '../binding/ui-text.ts';
import { isOneControl, isUnholdable } from '../form/field-names.ts';
import { stateOf, valuesOf } from '../form/hook-form.ts';
import { useFormPart } from '../form/use-form-part.ts';
import { TypedField } from '../inputs/typed-field.tsx';
import { DefaultButton } from './default-parts.tsx';
import { Group } from './group.tsx';
import { labelFor } from './labels.ts';
import type { PartProps } from './layout.ts';
import { TransformedPart } from './transformed-part.tsx';
import { type RowAction, useRows } from './use-rows.ts';

const within = (group: string, key: string): string => (group ? `${group}.${key}` : key);

const captions: Record<RowAction, [key: string, english: string]> = {
  add: ['addRow', 'Add'],
  remove: ['removeRow', 'Remove'],
  up: ['moveUp', 'Move up'],
  down: ['moveDown', 'Move down'],
};

const warned = /* @__PURE__ */ new Set<string>();

function canHaveField(key: string, name: string): boolean {
  if (key !== '' && !key.includes('.') && !isUnholdable(name)) return true;
  if (!warned.has(key)) console.warn(`TypedFields leaves out "${key}", a name that react-hook-form cannot hold.`);
  warned.add(key);
  return false;
}

/** The members of an object, or those of the case that a variant's key has chosen. */
export function Members({ layout, type, name, pattern }: PartProps): ReactNode {
  const { control, options } = layout;
  const { key: caseKey } = partsOf(type);
  const chosen = useFormPart(control, caseKey === undefined ? [] : [within(name, caseKey)], () =>
    chosenCase(type, name ? get(valuesOf(control), name) : valuesOf(control)),
  );
  return Object.entries(partsOf(chosen).fields ?? {})
    .filter(([key]) => canHaveField(key, within(name, key)))
    .map(([key, member]) => (
      <Part
        key={key}
        layout={layout}
        type={member}
        name={within(name, key)}
        pattern={within(pattern, key)}
        label={labelFor(member, key, options)}
      />
    ));
}

function Rows({ item, ...list }: PartProps & { readonly item: Type }): ReactElement {
  const { layout, name, pattern, label } = list;
  const { control, options, components } = layout;
  const { keys, idOf, elements, act } = useRows(control, name, item);
  const isDisabled = useFormPart(control, [name], () => stateOf(control).disabled);
  const rowLabel = translated(item.definition.label, options) ?? label;
  const isObject = !!partsOf(item).fields;
  const Button = components.button ?? DefaultButton;

  function button(action: RowAction, index: number, subject: string, isAtEnd = false): ReactElement {
    const caption = uiText(...captions[action], options);
    return (
      <Button
        action={action}
        buttonProps={{
          id: idOf(index, action),
          type: 'button',
          disabled: isDisabled || isAtEnd,
          'aria-label': `${caption}: ${subject}`,
          children: caption,
          onClick: () => act(index, action),
        }}
      />
    );
  }

  return (
    <Group {...list} kind="rows" buttons={button('add', keys.length, rowLabel)}>
      {keys.map((key, index) => {
        const numbered = `${rowLabel} ${index + 1}`;
        const row = { layout, type: item, name: `${name}.${index}`, pattern: `${pattern}.*`, label: numbered };
        const buttons = (
          <>
            {button('up', index, numbered, index === 0)}
            {button('down', index, numbered, index === keys.length - 1)}
            {button('remove', index, numbered)}
          </>
        );
        return (
          <Group
            key={key}
            {...row}
            kind="row"
            id={idOf(index)}
            elements={elements}
            isBare={!isObject}
            buttons={buttons}
          >
            {isObject ? <Members {...row} /> : <Part {...row} />}
          </Group>
        );
      })}
    </Group>
  );
}

/** A field, a group or a list, as the type asks. */
export function Part(part: PartProps): ReactElement {
  const { layout, type, name, pattern, label } = part;
  const { control, messages, fieldProps } = layout;
  const { item } = partsOf(type);
  const base = groupUnder(type);
  if (base && !fieldProps[pattern]?.component) {
    // The parts have their names for good, so a row that moves starts anew from what its form holds.
    return (
      <TransformedPart key={name} {...part} base={base}>
        {(inner) => <Part {...inner} />}
      </TransformedPart>
    );
  }
  if (base || isOneControl(type)) {
    const inTransform = messages && { of: type, error: messages.get(name) };
    return <TypedField control={control} name={name} label={label} {...inTransform} {...fieldProps[pattern]} />;
  }
  if (item) return <Rows {...part} item={item} />;
  return (
    <Group {...part} kind="object">
      <Members {...part} />
    </Group>
  );
}
