'use client';

import type { Type } from '@typedfield/core';
import type { ComponentType, ForwardedRef, ReactElement, ReactNode, RefCallback } from 'react';
import type { Control } from '../binding/use-native-form.ts';
import type { Binding } from '../binding/use-binding.ts';
import { useLoneBinding } from '../binding/use-typed-field.ts';
import { isUnholdable, typeAt } from '../form/field-names.ts';
import { useControl, useFormBinding, useStored } from '../form/use-typed-controller.ts';
import type { InputProps } from './input-props.ts';
import { type Props, useMergedRef } from './merge-props.ts';

/** What draws one kind of control. */
export interface ViewProps {
  readonly binding: Binding<unknown>;
  /** The props that the user meant for the element. */
  readonly native: Props;
  /** To lay over the binding's props: the merged ref, and the descriptions that are really on the page. */
  readonly own: { readonly ref: RefCallback<Control>; readonly 'aria-describedby': string | undefined };
  readonly label: ReactNode;
  readonly hint: ReactNode;
  /** Whether label, hint and message are rendered. */
  readonly framed: boolean;
}

export type View = ComponentType<ViewProps>;

interface BoundInputProps {
  /** The input's own type. A typed form's type for the name comes first, unless `ownTypeWins`. */
  readonly type: Type | undefined;
  readonly ownTypeWins?: boolean;
  readonly viewOf: (type: Type) => View;
  readonly framed?: boolean;
  readonly props: InputProps<unknown> & Props;
  readonly elementRef: ForwardedRef<Control>;
}

type Resolved = BoundInputProps & { readonly type: Type; readonly view: View };

const settingNames = new Set(
  'value defaultValue defaultText onValueChange name control shouldUnregister label hint error id disabled step centsFirst locale messages translate context now timeZone stopAtFirst limits'.split(
    ' ',
  ),
);

function Shown({
  view: Drawn,
  binding,
  props,
  elementRef,
  framed: always,
}: Resolved & { binding: Binding<unknown> }): ReactElement {
  const { field, controlProps } = binding;
  const ref = useMergedRef(controlProps.ref, elementRef);
  const framed = always ?? props.label !== undefined;
  const { label = field.label, hint = field.hint } = props;
  const descriptions = framed ? [hint && field.descriptionProps.id, field.error && field.errorProps.id] : [];
  const native = Object.fromEntries(Object.entries(props).filter(([name]) => !settingNames.has(name)));
  const own = { ref, 'aria-describedby': descriptions.filter(Boolean).join(' ') || undefined };
  return <Drawn binding={binding} native={native} own={own} label={label} hint={hint} framed={framed} />;
}

const Lone = (all: Resolved): ReactElement => <Shown {...all} binding={useLoneBinding(all.type, all.props)} />;

const InForm = (all: Resolved & { name: string }): ReactElement => (
  <Shown {...all} binding={useFormBinding(all.type, { ...all.props, name: all.name })} />
);

/** Joins a view to the form that its props name, or else lets it stand alone. */
export function BoundInput(all: BoundInputProps): ReactElement {
  const { name, value, control: given } = all.props;
  const control = useControl(given);
  const isBound = control && name !== undefined && (given !== undefined || value === undefined);
  const formType = useStored(isBound ? control : undefined, (store) => typeAt(store.type, name ?? ''));
  const type = all.ownTypeWins ? (all.type ?? formType) : (formType ?? all.type);
  if (given && name === undefined) throw new Error('An input with control needs a name.');
  if (formType && isUnholdable(name ?? ''))
    throw new Error(`react-hook-form cannot hold a field named "${name}". Rename it.`);
  if (!type)
    throw new Error(
      `TypedField has no type for "${name ?? ''}". Use a name from the form's definition (its keys cannot have dots), or pass the type as of.`,
    );
  const resolved = { ...all, type, view: all.viewOf(type) };
  return isBound ? <InForm {...resolved} name={name} /> : <Lone {...resolved} />;
}
