'use client';

import type { Type } from '@typedfield/core';
import { tagOf } from '@typedfield/core/internal';
import { memo, type ReactElement } from 'react';
import type { Control } from 'react-hook-form';
import { useStandaloneBinding } from '../binding/use-typed-field.ts';
import { isUnholdable } from '../form/field-names.ts';
import type { FormConfig } from '../form/form-config.ts';
import { storeOf } from '../form/form-link.ts';
import { useControl, useFormType } from '../form/use-form-store.ts';
import { useFormBinding } from '../form/use-typed-controller.ts';
import { warnOfIgnoredProps } from './ignored-props.ts';
import type { Props } from './merge-props.ts';
import { useView, type View } from './use-view.tsx';

declare const process: { readonly env: { readonly NODE_ENV?: string } };

interface BoundInputProps extends View {
  /** The field's type, whatever a form says. */
  readonly type?: Type | undefined;
  /** Makes a type from the props in `typeProps`. A typed form's type for the name comes first. */
  readonly ownType?: (() => Type) | undefined;
  readonly typeProps?: Props;
}

interface StandaloneProps {
  readonly input: BoundInputProps;
  readonly type: Type;
}

const Standalone = ({ input, type }: StandaloneProps): ReactElement =>
  useView(input, useStandaloneBinding(type, input.props));

interface InFormProps extends StandaloneProps {
  readonly isFormType: boolean;
  readonly control: Control;
  readonly name: string;
  readonly config: FormConfig | undefined;
}

// The form's context changes with each part of its state that the app watches, which is nothing to a field.
const InForm = /* @__PURE__ */ memo(function InForm(props: InFormProps): ReactElement {
  const { input, type, isFormType, control, name, config } = props;
  const binding = useFormBinding(type, input.props, control, name);
  return useView(input, binding, isFormType ? input.ownType : undefined, config && tagOf(config.options.locale));
});

/** Joins a view to the form that its props name, or else lets it stand alone. */
export function BoundInput(input: BoundInputProps): ReactElement | null {
  const { name, value, control: given } = input.props;
  const control = useControl(given);
  const isBound = control && name !== undefined && (given !== undefined || value === undefined);
  const formType = useFormType(isBound ? control : undefined, name ?? '');
  if (formType === null) return null;
  const type = input.type ?? formType ?? input.ownType?.();
  if (given && name === undefined) throw new Error('An input with control needs a name.');
  if (formType && isUnholdable(name ?? ''))
    throw new Error(`react-hook-form cannot hold a field named "${name}". Rename it.`);
  if (!type)
    throw new Error(
      `TypedField has no type for "${name ?? ''}". Use a name from the form's definition (its keys cannot have dots), or pass the type as of.`,
    );
  if (formType && input.ownType && process.env.NODE_ENV !== 'production')
    warnOfIgnoredProps(name ?? '', formType, input.ownType(), input.typeProps ?? {});
  const isFormType = type === formType;
  return isBound ? (
    <InForm
      input={input}
      type={type}
      isFormType={isFormType}
      control={control}
      name={name}
      config={storeOf(control)?.config}
    />
  ) : (
    <Standalone input={input} type={type} />
  );
}
