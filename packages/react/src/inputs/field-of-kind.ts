import { type FileOptions, UnreadableText } from '@typedfield/core';
import { partsOf, toJSON } from '@typedfield/core/internal';
import { readGiven } from '../binding/value-props.ts';
import type { ComponentField } from './components.ts';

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
  const lower = (content: unknown): unknown =>
    content instanceof UnreadableText ? content.text : toJSON(one, content);
  const value = one !== type && Array.isArray(field.value) ? field.value.map(lower) : toJSON(type, field.value);
  const lift = (given: unknown): unknown =>
    given == null || given === '' ? null : readGiven(one, given, options, 'json');
  const onValueChange = (given: unknown): void =>
    valueProps.onValueChange(Array.isArray(given) ? given.map(lift) : lift(given));
  const choices = field.choices.map((choice) => ({ ...choice, value: toJSON(one, choice.value) }));
  return {
    ...field,
    type: one === type ? base : type,
    value,
    choices,
    valueProps: { ...valueProps, value, onValueChange },
  };
}

/** A stored record may hold what is no longer among the choices. It stays on offer until the person drops it. */
function withRetired(field: ComponentField): ComponentField {
  const value = field.valueProps.value ?? (field.kind !== 'choices' && field.text ? field.text : null);
  const retired = [value ?? []]
    .flat()
    .filter((one) => !field.choices.some((choice) => choice.value === one))
    .map((one) => ({ value: one, text: `${one}`, label: `${one}` }));
  return { ...field, choices: [...field.choices, ...retired], valueProps: { ...field.valueProps, value } };
}

/** A field in the form that every component for its kind can count on. */
export function fieldOfKind(field: ComponentField): ComponentField {
  if (field.kind === 'text' || field.kind === 'textarea') return field;
  if (field.kind === 'file') return asFileList(field);
  const plain = untransformed(field);
  return field.kind === 'date' || field.kind === 'boolean' ? plain : withRetired(plain);
}
