import { type Issue, type Type, UnreadableText } from '@typedfield/core';
import { type FocusEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { type FieldValues, get, useForm } from 'react-hook-form';
import { afterPress } from '../binding/page-events.ts';
import { issuesOf, keyOf } from '../binding/content.ts';
import { OptionsContext } from '../binding/provider.tsx';
import { useLatest } from '../binding/use-latest.ts';
import { setAt } from '../form/field-errors.ts';
import { formName, nameOf } from '../form/field-names.ts';
import { completed } from '../form/form-values.ts';
import { listen, valuesOf } from '../form/hook-form.ts';
import { isSame } from '../form/is-same.ts';
import { fromParts, toParts, UnfinishedParts } from '../form/transform-parts.ts';
import { copyOf } from '../form/unreadable-values.ts';
import { useFormField } from '../form/use-form-field.ts';
import type { PartProps } from './layout.ts';

interface Props extends PartProps {
  /** The object or array under the transform. */
  readonly base: Type;
  readonly children: (base: PartProps) => ReactElement;
}

/** The first message for each of the base's fields and groups. */
function messagesByName(base: Type, name: string, issues: readonly Issue[]): Map<string, string> {
  const messages = new Map<string, string>();
  for (const { path, message } of issues.toReversed()) {
    const inner = nameOf(base, path);
    messages.set(inner === formName ? name : `${name}.${inner}`, message);
  }
  return messages;
}

function valuesWith(name: string, parts: unknown): FieldValues {
  const values = {};
  setAt(values, name, parts);
  return values;
}

/**
 * A transformed object or array. To its form it is one field, which holds the transformed value. The base's members
 * are entered in a form of their own, under the names that a server reads them by.
 */
export function TransformedPart({ base, children, ...part }: Props): ReactElement {
  const { layout, type, name } = part;
  const { options } = layout;
  const [field, view] = useFormField(
    layout.control,
    name,
    {
      blank: () => completed(type),
      validate: (value) => issuesOf(type, value, options)[0]?.message,
      disabled: undefined,
      shouldUnregister: undefined,
    },
    () => undefined,
  );
  const { ref: attach } = field;
  const content = view.value;
  const [first] = useState(() => toParts(type, content));
  const { control, reset } = useForm({
    mode: 'onTouched',
    defaultValues: valuesWith(name, first),
    disabled: view.isFormDisabled,
  });

  const inStep = useRef({ parts: first, content });
  const isSameContent = (one: unknown, other: unknown): boolean =>
    one instanceof UnreadableText ? one === other : keyOf(type, one, options) === keyOf(type, other, options);

  const latest = useLatest({
    followParts() {
      const parts = copyOf(get(valuesOf(control), name));
      if (isSame(parts, inStep.current.parts)) return;
      const next = fromParts(type, parts, options);
      inStep.current = { parts, content: next };
      field.change(isSameContent(next, field.original) ? (field.original ?? null) : next);
    },
    followForm() {
      if (isSameContent(field.value, inStep.current.content)) return;
      inStep.current = { parts: toParts(type, field.value), content: field.value };
      reset(valuesWith(name, inStep.current.parts));
    },
  });
  useEffect(() => {
    // The fields have just taken in what was typed before hydration.
    latest.current.followParts();
    return listen(control, ({ ofValues }) => ofValues && latest.current.followParts());
  }, [control, latest]);
  useEffect(() => latest.current.followForm(), [content, latest]);

  function issues(): readonly Issue[] {
    if (content instanceof UnfinishedParts) return content.issues;
    const depth = name.split('.').length;
    return (
      view.issues?.map((issue) => ({ ...issue, path: issue.path.slice(depth) })) ?? issuesOf(type, content, options)
    );
  }
  const error = layout.messages?.get(name) ?? view.errorMessage;
  const messages = messagesByName(base, name, error === undefined ? [] : issues());
  if (error !== undefined && messages.size === 0) messages.set(name, error);

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.contains(relatedTarget)) afterPress(() => field.blur());
  }
  return (
    <OptionsContext.Provider value={options}>
      <div ref={attach} style={{ display: 'contents' }} onBlur={onBlur}>
        {children({ ...part, type: base, layout: { ...layout, control, messages } })}
      </div>
    </OptionsContext.Provider>
  );
}
