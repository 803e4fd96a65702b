'use client';

import type { Type } from '@typedfield/core';
import { tagOf } from '@typedfield/core/internal';
import { type ComponentType, type ForwardedRef, memo, type ReactElement, type ReactNode, useContext } from 'react';
import type { Control as FormControl } from 'react-hook-form';
import type { ControlProps } from '../binding/field-types.ts';
import type { Control } from '../binding/use-native-form.ts';
import type { Binding } from '../binding/use-binding.ts';
import { useStandaloneBinding } from '../binding/use-typed-field.ts';
import { isUnholdable } from '../form/field-names.ts';
import { storeOf } from '../form/form-link.ts';
import type { FormConfig } from '../form/form-store.ts';
import { useControl, useFormType } from '../form/use-form-store.ts';
import { useFormBinding } from '../form/use-typed-controller.ts';
import { ComponentView } from './component-view.tsx';
import { ComponentsContext, type ControlKind, type FieldComponent, type ProvidedComponents } from './components.ts';
import { warnOfIgnoredProps } from './ignored-props.ts';
import type { InputProps } from './input-props.ts';
import { type Props, useMergedRef } from './merge-props.ts';
import { useSpokenError } from './use-spoken-error.ts';
import { PostedLocale } from './posted-locale.tsx';

declare const process: { readonly env: { readonly NODE_ENV?: string } };

/** What draws one kind of control. */
export interface ViewProps {
  readonly binding: Binding<unknown>;
  readonly kind: ControlKind;
  /** The field's own component, and those of the providers. */
  readonly component: FieldComponent<never> | undefined;
  readonly components: ProvidedComponents;
  /** The props that the user meant for the element. */
  readonly native: Props;
  /** To lay over the binding's props: the merged ref, and the descriptions that are really on the page. */
  readonly own: { readonly ref: ControlProps['ref']; readonly 'aria-describedby': string | undefined };
  readonly label: ReactNode;
  readonly hint: ReactNode;
  /** Whether label, hint and message are rendered. */
  readonly framed: boolean;
  /** Gives the type that the input's props make, if a form's type stands in its place. */
  readonly ownType: (() => Type) | undefined;
}

/** Our control for a kind, which stands in where an app has none. */
export interface BuiltInControl {
  readonly kind: ControlKind;
  readonly view: ComponentType<ViewProps>;
}

interface BoundInputProps {
  /** The field's type, whatever a form says. */
  readonly type?: Type | undefined;
  /** Makes a type from the props in `typeProps`. A typed form's type for the name comes first. */
  readonly ownType?: (() => Type) | undefined;
  readonly typeProps?: Props;
  readonly controlOf: (type: Type) => BuiltInControl;
  readonly component?: FieldComponent<never> | undefined;
  readonly framed?: boolean;
  readonly props: InputProps<unknown> & Props;
  readonly elementRef: ForwardedRef<Control>;
}

interface Resolved {
  readonly input: BoundInputProps;
  readonly type: Type;
  readonly isFormType: boolean;
}

const settingNames = new Set(
  'value defaultValue defaultText onValueChange name control shouldUnregister label hint error id disabled step centsFirst locale messages translate context now timeZone stopAtFirst limits'.split(
    ' ',
  ),
);

/** `formLocale` is the one that the form states for all its fields. */
function useView({ input, type, isFormType }: Resolved, binding: Binding<unknown>, formLocale?: string): ReactElement {
  const { props, component, elementRef } = input;
  const components = useContext(ComponentsContext);
  const builtIn = input.controlOf(type);
  const isDate = builtIn.kind === 'text' && type.entry.picker === 'date' && components.date;
  const kind = isDate ? 'date' : builtIn.kind;
  const View = (component ?? components[kind]) ? ComponentView : builtIn.view;
  const { field, controlProps, options } = binding;
  useSpokenError(binding.element, field.errorProps.id, field.error);
  const ref = useMergedRef(controlProps.ref, elementRef);
  const framed = input.framed ?? props.label !== undefined;
  const { label = field.label, hint = field.hint, name } = props;
  const descriptions = framed ? [hint && field.descriptionProps.id, field.error && field.errorProps.id] : [];
  const native: Props = {};
  for (const prop in props) if (!settingNames.has(prop)) native[prop] = props[prop];
  const own = { ref, 'aria-describedby': descriptions.filter(Boolean).join(' ') || undefined };
  const ownType = isFormType ? input.ownType : undefined;
  const tag = tagOf(options.locale);
  return (
    <>
      <View {...{ binding, kind, component, components, native, own, label, hint, framed, ownType }} />
      {name && tag !== formLocale && <PostedLocale name={name} tag={tag} form={native.form as string | undefined} />}
    </>
  );
}

const Standalone = (all: Resolved): ReactElement => useView(all, useStandaloneBinding(all.type, all.input.props));

interface InFormProps extends Resolved {
  readonly control: FormControl;
  readonly name: string;
  readonly config: FormConfig | undefined;
}

// The form's context changes with each part of its state that the app watches, which is nothing to a field.
const InForm = /* @__PURE__ */ memo(function InForm(all: InFormProps): ReactElement {
  const { input, type, control, name, config } = all;
  return useView(all, useFormBinding(type, input.props, control, name), config && tagOf(config.options.locale));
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
    <Standalone input={input} type={type} isFormType={false} />
  );
}
