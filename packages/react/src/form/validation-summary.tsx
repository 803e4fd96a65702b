'use client';

import type { Type } from '@typedfield/core';
import { translated } from '@typedfield/core/internal';
import { type HTMLAttributes, type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { type Control, type FieldValues, get, useFormState } from 'react-hook-form';
import { labelOf, withLabel } from '../binding/label-of.ts';
import { useOptions } from '../binding/provider.tsx';
import { fieldsOnPage, focusWithin } from '../binding/page-controls.ts';
import { speakLater } from '../binding/speak-later.ts';
import { uiText } from '../binding/ui-text.ts';
import { listErrors } from './field-errors.ts';
import { typeAt } from './field-names.ts';
import { controlsOf } from './form-elements.ts';
import { valuesOf } from './hook-form.ts';
import { useControl, useStored } from './use-form-store.ts';

export interface ValidationSummaryProps<
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> extends HTMLAttributes<HTMLDivElement> {
  /** `'all'` lists every issue after a submit; `'form'` only those that no field on the page shows; `'none'` nothing. */
  readonly mode?: 'all' | 'form' | 'none' | undefined;
  readonly heading?: ReactNode;
  /** Not needed inside `TypedForm` or `FormProvider`. */
  readonly control?: Control<Values, Context, Output> | undefined;
}

interface EntryProps {
  readonly control: HTMLInputElement | undefined;
  readonly text: string;
}

const idOf = (control: HTMLInputElement): string => fieldsOnPage.get(control)?.id ?? control.id;

function Entry({ control, text }: EntryProps): ReactElement {
  if (!control) return <li>{text}</li>;
  return (
    <li>
      <a
        href={`#${idOf(control)}`}
        onClick={(event) => {
          event.preventDefault();
          focusWithin(control);
        }}
      >
        {text}
      </a>
    </li>
  );
}

/** A message with the label of its field, after that of each row that it is in: "Line 2: Price: Enter 1 or more." */
function withPlace(
  message: string,
  name: string,
  values: object,
  labelAt: (name: string) => string | undefined,
): string {
  const steps = name.split('.');
  return steps.reduceRight((text, step, depth) => {
    const list = steps.slice(0, depth).join('.');
    if (!Array.isArray(get(values, list))) return depth === steps.length - 1 ? withLabel(text, labelAt(name)) : text;
    const label = labelAt(`${list}.${step}`) ?? labelAt(list);
    const number = `${label ? ' ' : '#'}${+step + 1}`;
    return withLabel(text, label?.endsWith(number) ? label : (label ?? '') + number);
  }, message);
}

/** Says the entries that no field's own message says. */
function Spoken({ place, entries }: { place: Element; entries: readonly EntryProps[] }): null {
  const text = entries
    .filter(({ control }) => !control || !document.getElementById(`${idOf(control)}-error`))
    .map((entry) => entry.text)
    .join(' ');
  useEffect(() => (text ? speakLater(place, () => text) : undefined), [place, text]);
  return null;
}

/** Lists a form's issues, with links to their fields. Put it inside the `<form>`. */
export function ValidationSummary<Values extends FieldValues = FieldValues, Context = unknown, Output = Values>({
  mode = 'all',
  heading,
  control: given,
  className,
  ...props
}: ValidationSummaryProps<Values, Context, Output>): ReactElement | null {
  const control = useControl(given);
  if (!control)
    throw new Error('ValidationSummary is in no form. Pass control, or put it inside TypedForm or FormProvider.');
  const config = useStored(control, (store) => store.config);
  const options = useOptions(config?.options);
  const typeOf = (name: string): Type | undefined => config && typeAt(config.type, name, control && valuesOf(control));
  const { errors, isSubmitted } = useFormState({ control });
  const [element, setElement] = useState<HTMLElement | null>(null);
  if (mode === 'none') return null;

  const messages = listErrors(isSubmitted ? errors : { root: errors.root });
  const controls = controlsOf(messages.length > 0 ? element?.closest('form') : undefined);
  const places = new Map([...controls.keys()].map((name, index) => [name, index]));
  // The server cannot look at the page, and takes each field to be on it.
  const isShownByField = (name: string): boolean =>
    element ? controls.has(name) : typeOf(name)?.hasMembers !== true && !!typeOf(name);
  function labelAt(name: string): string | undefined {
    const field = controls.get(name);
    return (field && labelOf(field)) ?? translated(typeOf(name)?.definition.label, options);
  }
  const entries = messages
    .filter(({ name }) => mode === 'all' || !isShownByField(name))
    .sort((first, second) => (places.get(first.name) ?? places.size) - (places.get(second.name) ?? places.size))
    .map(({ name, message }) => ({
      name,
      control: controls.get(name),
      text: withPlace(message, name, valuesOf(control), labelAt),
    }));
  const hasLinks = entries.some(({ name }) => controls.has(name));
  const title = heading ?? (hasLinks && uiText('summary', 'Please check these entries:', options));
  return (
    // It stays in the page while empty, so that screen readers announce what comes. A list of links would be
    // spoken piece by piece, and again at each change, so that is left to the fields.
    <div
      aria-live={hasLinks ? 'off' : 'polite'}
      tabIndex={-1}
      {...props}
      ref={setElement}
      className={className ? `typedfield-summary ${className}` : 'typedfield-summary'}
      data-invalid={entries.length > 0 ? '' : undefined}
    >
      {entries.length > 0 && title && <p>{title}</p>}
      {entries.length > 0 && (
        <ul>
          {entries.map(({ name, ...entry }, index) => (
            <Entry key={`${name} ${index}`} {...entry} />
          ))}
        </ul>
      )}
      {hasLinks && element && <Spoken place={element} entries={entries} />}
    </div>
  );
}
