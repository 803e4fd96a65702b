'use client';

import type { FileOptions, Options } from '@typedfield/core';
import { partsOf, toJSON } from '@typedfield/core/internal';
import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { OptionsContext, useOptions } from '../binding/provider.tsx';
import { readGiven } from '../binding/value-props.ts';
import { type ComponentField, type Components, ComponentsContext } from './components.ts';

export interface TypedProviderProps extends Options {
  /** The app's own controls, over those of the providers around. Define them outside of any component. */
  readonly components?: Components | undefined;
  readonly children?: ReactNode;
}

/** One file or many, as a list. */
function asFileList(field: ComponentField): ComponentField {
  const { type, valueProps } = field;
  const { item } = partsOf(type);
  const { accept } = (item ?? type).definition.options as FileOptions;
  const value = [field.value ?? []].flat();
  const onValueChange = (given: unknown): void => {
    const files = [given ?? []].flat();
    // Whether a control replaces its file or adds to the list, the new one is the last.
    valueProps.onValueChange(item ? files : files.at(-1));
  };
  const more = { accept: accept?.join(), multiple: !!item };
  return { ...field, ...more, value, valueProps: { ...valueProps, value, onValueChange } };
}

/** A component for all dates or all choices cannot know of a transform, so it sees the values of the base. */
function untransformed(field: ComponentField): ComponentField {
  const { type, options, valueProps } = field;
  const one = partsOf(type).item ?? type;
  const { base } = partsOf(one);
  if (!base) return field;
  const value = toJSON(type, field.value);
  const lift = (given: unknown): unknown =>
    given == null || given === '' ? null : readGiven(one, given, options, 'json');
  const onValueChange = (given: unknown): void =>
    valueProps.onValueChange(Array.isArray(given) ? given.map(lift) : lift(given));
  const choices = field.choices.map((choice) => ({ ...choice, value: toJSON(one, choice.value) }));
  return { ...field, value, choices, valueProps: { ...valueProps, value, onValueChange } };
}

function fieldOfKind(field: ComponentField): ComponentField {
  if (field.kind === 'text' || field.kind === 'lines') return field;
  return field.kind === 'file' ? asFileList(field) : untransformed(field);
}

/** Gives the locale, the messages, the other options and the app's own controls to all fields and forms inside. */
export function TypedProvider({ components, children, ...own }: TypedProviderProps): ReactElement {
  const { locale, messages, translate, context, now, timeZone, stopAtFirst, limits } = useOptions(own);
  const options = useMemo(
    () => ({ locale, messages, translate, context, now, timeZone, stopAtFirst, limits }),
    [locale, messages, translate, context, now, timeZone, stopAtFirst, limits],
  );
  const outer = useContext(ComponentsContext);
  const provided = useMemo(() => ({ ...outer, ...components, fieldOfKind }), [outer, components]);
  return (
    <OptionsContext.Provider value={options}>
      <ComponentsContext.Provider value={provided}>{children}</ComponentsContext.Provider>
    </OptionsContext.Provider>
  );
}
