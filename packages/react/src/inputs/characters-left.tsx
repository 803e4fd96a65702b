'use client';

import { type Options, type Type, UnreadableText } from '@typedfield/core';
import { partsOf, toJSON, writeCount } from '@typedfield/core/internal';
import { type HTMLAttributes, type ReactElement, useEffect, useRef } from 'react';
import { type Control, useWatch } from 'react-hook-form';
import { useOptions } from '../binding/provider.tsx';
import { uiText } from '../binding/ui-text.ts';
import { useAnnouncer } from '../binding/use-announcer.ts';
import { useLatest } from '../binding/use-latest.ts';
import { useControl, useFormType, useStored } from '../form/use-form-store.ts';

export interface CharactersLeftProps extends HTMLAttributes<HTMLSpanElement> {
  /** The field of a form to count in. */
  readonly name?: string | undefined;
  /** Not needed inside `TypedForm` or `FormProvider`. */
  readonly control?: object | undefined;
  /** The field's type. Not needed in a typed form. */
  readonly of?: Type | undefined;
  /** The value to count, for a field that is in no form. */
  readonly value?: unknown;
}

interface CountProps extends HTMLAttributes<HTMLSpanElement> {
  readonly type: Type;
  readonly value: unknown;
  readonly formOptions?: Options | undefined;
}

/** Counted as the rules count, so that the number is below zero exactly when one of them fails. */
function charactersLeft(type: Type, value: unknown): number {
  const text = value instanceof UnreadableText ? value.text : String(toJSON(type, value) ?? '');
  const limits = (partsOf(type).base ?? type).definition.rules.filter(({ code }) => code === 'maxLength');
  if (limits.length === 0) throw new TypeError('CharactersLeft needs a field with a maxLength() rule.');
  return Math.min(...limits.map(({ params }) => Number(params.max) - (params.units ? text : [...text]).length));
}

/** Screen readers hear the count only near the limit, and only when the typing pauses. */
const spokenFrom = 20;
const pause = 1000;

function Count({ type, value, formOptions, ...native }: CountProps): ReactElement {
  const options = useOptions(formOptions);
  const left = charactersLeft(type, value);
  const count = writeCount(Math.abs(left), options.locale);
  const text =
    left < 0
      ? uiText('charactersOver', 'Characters too many: {count}', options, { count })
      : uiText('charactersLeft', 'Characters left: {count}', options, { count });

  const element = useRef<HTMLSpanElement>(null);
  const announce = useAnnouncer(element, true);
  const speak = useLatest(() => announce(text));
  const last = useRef(left);
  useEffect(() => {
    const timer = left !== last.current && left <= spokenFrom ? setTimeout(() => speak.current(), pause) : undefined;
    last.current = left;
    return () => clearTimeout(timer);
  }, [left, speak]);

  return (
    <span className="typedfield-count" data-invalid={left < 0 ? '' : undefined} {...native} ref={element}>
      {text}
    </span>
  );
}

function InForm({
  name,
  control,
  of,
  ...native
}: CharactersLeftProps & { name: string; control: Control }): ReactElement | null {
  const formType = useFormType(control, name);
  const formOptions = useStored(control, ({ config }) => config.options);
  const value: unknown = useWatch({ control, name });
  const type = of ?? formType;
  if (type === undefined) throw new Error(`CharactersLeft has no type for "${name}". Pass it as of.`);
  return type && <Count {...native} type={type} value={value} formOptions={formOptions} />;
}

/**
 * How many characters a field with a `maxLength` still takes. As the field's hint, it is read out with the field.
 *
 * @example <TypedField name="bio" hint={<CharactersLeft name="bio" />} />
 */
export function CharactersLeft({ name, control: given, of, value, ...native }: CharactersLeftProps): ReactElement {
  const control = useControl(given);
  if (control && name !== undefined) return <InForm {...native} name={name} control={control} of={of} />;
  if (!of) throw new Error('Give CharactersLeft the name of a field in a form, or both of and value.');
  return <Count {...native} type={of} value={value} />;
}
