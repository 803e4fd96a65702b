import type { Type } from '@typedfield/core';
import { tagOf } from '@typedfield/core/internal';
import { type ForwardedRef, type ReactElement, useContext, useEffect } from 'react';
import type { Binding } from '../binding/use-binding.ts';
import type { Control } from '../binding/use-native-form.ts';
import { DefaultFrame } from '../controls/frame.tsx';
import type { BuiltInControl } from '../controls/parts.ts';
import { componentField } from './component-field.tsx';
import { ComponentsContext, type FieldComponent } from './components.ts';
import { fieldOfKind } from './field-of-kind.ts';
import type { InputProps } from './input-props.ts';
import { type Props, useMergedRef } from './merge-props.ts';
import { offersOf, OnlyOffers } from './offers.tsx';
import { PostedLocale } from './posted-locale.tsx';
import { useSpokenError } from './use-spoken-error.ts';

/** How an input is to be drawn. */
export interface View {
  readonly controlOf: (type: Type) => BuiltInControl;
  /** Comes before the providers' components and ours. */
  readonly component?: FieldComponent<never> | undefined;
  /** Whether label, hint and message are rendered. By default, if there is a label. */
  readonly framed?: boolean;
  readonly props: InputProps<unknown> & Props;
  readonly elementRef: ForwardedRef<Control>;
}

/** The props that are not for the element. */
const settingNames = /* @__PURE__ */ new Set<string>([
  'value',
  'defaultValue',
  'defaultText',
  'onValueChange',
  'name',
  'control',
  'shouldUnregister',
  'label',
  'hint',
  'error',
  'id',
  'disabled',
  'step',
  'centsFirst',
  'picker',
  'locale',
  'messages',
  'translate',
  'context',
  'now',
  'timeZone',
  'stopAtFirst',
  'limits',
] satisfies (keyof InputProps<unknown> | 'picker')[]);

/** In a form, phones choose between Next and Go by themselves, and any hint would switch that off. */
function useDoneKey({ element }: Binding<unknown>, isOneLine: boolean): void {
  useEffect(() => {
    const input = element.current;
    if (isOneLine && input?.form === null && !input.hasAttribute('enterkeyhint'))
      input.setAttribute('enterkeyhint', 'done');
  }, [element, isOneLine]);
}

/**
 * Draws a bound field: its control in its frame. `ownType` makes the type of the input's props, if a form's type
 * stands in its place. `formLocale` is the one that the form states for all its fields.
 */
export function useView(
  view: View,
  binding: Binding<unknown>,
  ownType?: () => Type,
  formLocale?: string,
): ReactElement {
  const { props, component } = view;
  const { type, options } = binding;
  const components = useContext(ComponentsContext);
  const builtIn = view.controlOf(type);
  const kind = builtIn.kind === 'text' && type.entry.picker === 'date' && components.date ? 'date' : builtIn.kind;
  const framed = view.framed ?? props.label !== undefined;
  const { label = binding.field.label, hint = binding.field.hint, name } = props;
  const native: Props = {};
  for (const prop in props) if (!settingNames.has(prop)) native[prop] = props[prop];
  const ref = useMergedRef(binding.field.inputProps.ref, view.elementRef);
  useSpokenError(binding.element, binding.field.errorProps.id, binding.field.error);
  useDoneKey(binding, kind === 'text');

  const choiceType = builtIn.kind === 'text' ? undefined : ownType?.();
  const offers = choiceType && offersOf(binding, choiceType);
  const choices = offers ?? binding.field.choices;
  const field = componentField(binding, { kind, ref, native, label, hint, framed, choices });

  const ourFramed = framed && !components.frame && builtIn.framed;
  // The cast: the kind, or the types of the field's props, vouch for the value.
  const Component = (component ?? components[kind] ?? (ourFramed || builtIn.component)) as FieldComponent;
  const Frame = components.frame ?? DefaultFrame;
  const control = <Component field={component ? field : fieldOfKind(field)} />;
  const needsFrame = framed && Component !== ourFramed && !('hasOwnFrame' in Component);
  const tag = tagOf(options.locale);
  return (
    <>
      {needsFrame ? <Frame field={field}>{control}</Frame> : control}
      {/* While there are no options, as when they load, the form is not held to them. */}
      {choiceType && offers?.[0] && <OnlyOffers binding={binding} ownType={choiceType} offers={offers} />}
      {name && tag !== formLocale && <PostedLocale name={name} tag={tag} form={native.form as string | undefined} />}
    </>
  );
}
