'use client';

import type { Infer, Type } from '@typedfield/core';
import { partsOf, typeAtPath } from '@typedfield/core/internal';
import { type ReactElement, useContext } from 'react';
import { useOptions } from '../binding/provider.tsx';
import { typeAt } from '../form/field-names.ts';
import { valuesOf } from '../form/hook-form.ts';
import { useFormPart } from '../form/use-form-part.ts';
import { useControl, useStored } from '../form/use-form-store.ts';
import { ComponentsContext, type FieldComponent } from '../inputs/components.ts';
import type { FieldSettings } from './field-of.ts';
import type { FieldsByName, ValuesByName } from './field-paths.ts';
import { labelAt } from './labels.ts';
import type { Layout } from './layout.ts';
import { Members, Part } from './parts.tsx';

type SettingsByName<Fields> = { readonly [Name in keyof Fields]?: FieldSettings<Fields[Name]> };

type UncheckedSettings = Omit<FieldSettings, 'component'> & { readonly component?: FieldComponent<never> };

/** `Of` is the form's definition, which has the names checked: `<TypedFields<typeof order> name="address" />`. */
export interface TypedFieldsProps<Of extends Type = Type> {
  /** The part to show. Without it, the whole form. */
  readonly name?: (unknown extends Infer<Of> ? string : keyof ValuesByName<Infer<Of>> & string) | undefined;
  /** More props for single fields, by their whole name, with `*` for the index of a row. */
  readonly fieldProps?:
    | (unknown extends Infer<Of>
        ? Readonly<Record<string, UncheckedSettings>>
        : SettingsByName<FieldsByName<Infer<Of>, '*'>>)
    | undefined;
  /** Not needed inside `TypedForm` or `FormProvider`. */
  readonly control?: object | undefined;
}

/**
 * Every field of a typed form, or of one part of it, with its groups, rows and variants.
 *
 * @example <TypedFields name="lines" fieldProps={{ 'lines.*.note': { as: 'textarea' } }} />
 */
export function TypedFields<Of extends Type = Type>(props: TypedFieldsProps<Of>): ReactElement | null {
  const name: string = props.name ?? '';
  const control = useControl(props.control);
  const config = useStored(control, (store) => store.config);
  if (!control || !config)
    throw new Error('TypedFields is in no typed form. Put it inside TypedForm, or pass the control of useTypedForm.');
  if (!partsOf(config.type).fields)
    throw new Error(
      'TypedFields needs a form of an object or a variant. To transform it as a whole, do so in onSubmit.',
    );
  if (name && !typeAt(config.type, name)) throw new Error(`The form's definition has no part named "${name}".`);

  const steps = name ? name.split('.') : [];
  // The key of a variant on the way decides whether there is such a part.
  const caseKeys = steps.flatMap((_, depth) => {
    const way = steps.slice(0, depth);
    const { key } = partsOf((depth > 0 && typeAt(config.type, way.join('.'))) || config.type);
    return key === undefined ? [] : [...way, key].join('.');
  });
  const type = useFormPart(control, caseKeys, () => typeAtPath(config.type, steps, valuesOf(control)));
  const options = useOptions(config.options);
  const components = useContext(ComponentsContext);
  if (!type) return null;

  // The cast: the props' type has matched each field's settings to its value.
  const layout: Layout = { control, options, components, fieldProps: (props.fieldProps ?? {}) as Layout['fieldProps'] };
  const pattern = steps.map((step) => step.replace(/^\d+$/, '*')).join('.');
  const part = { layout, type, name, pattern, label: labelAt(config.type, type, steps, options) };
  return name ? <Part {...part} /> : <Members {...part} />;
}
