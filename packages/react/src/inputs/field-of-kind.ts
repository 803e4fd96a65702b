import type { FileOptions } from '@typedfield/core';
import { partsOf, toJSON } from '@typedfield/core/internal';
import { textOf } from '../binding/content.ts';
import { readGiven } from '../binding/value-props.ts';
import type { ComponentField } from './components.ts';

const withValue = (
  field: ComponentField,
  value: unknown,
  onValueChange = field.valueProps.onValueChange,
): ComponentField => ({ ...field, value, valueProps: { ...field.valueProps, value, onValueChange } });

/** One file or many, as a list. */
function asFileList(field: ComponentField): ComponentField {
  const { item } = partsOf(field.type);
  const { accept } = (item ?? field.type).definition.options as FileOptions;
  // Code may have set anything, such as a URL.
  const value = [field.value].flat().filter((file) => 'name' in Object(file));
  const list = withValue(field, value, (given) => {
    const files = [given ?? []].flat();
    // Whether a control replaces its file or adds to the list, the new one is the last.
    field.valueProps.onValueChange(item ? files : files.at(-1));
  });
  return Object.assign(list, { accept: accept?.join(), multiple: !!item });
}

/** A component for all dates or all choices cannot know of a transform, so it sees the values of the base. */
function untransformed(field: ComponentField): ComponentField {
  const { type, options } = field;
  const one = partsOf(type).item ?? type;
  const { base } = partsOf(one);
  if (!base) return field;
  const lift = (given: unknown): unknown =>
    given == null || given === '' ? null : readGiven(one, given, options, 'json');
  return {
    ...withValue(field, toJSON(type, field.value), (given) =>
      field.valueProps.onValueChange(Array.isArray(given) ? given.map(lift) : lift(given)),
    ),
    type: one === type ? base : type,
    choices: field.choices.map((choice) => ({ ...choice, value: toJSON(one, choice.value) })),
  };
}

/**
 * The value is made of the very values in `choices`, so that `===` finds them.
 * A stored record may hold what is no longer among the choices. That stays on offer until the person drops it.
 */
function asChoices(field: ComponentField): ComponentField {
  const { type, options, value } = field;
  const one = partsOf(type).item ?? type;
  const texts = (value === null ? [field.text] : [value].flat().map((item) => textOf(one, item, options))).filter(
    Boolean,
  );
  const plain = untransformed({ ...field, value: null });
  const choices = [...plain.choices];
  const picked = texts.map((text) => {
    const offered = choices.find((choice) => choice.text === text);
    if (!offered) choices.push({ value: text, text, label: text });
    return offered ? offered.value : text;
  });
  const given = field.kind === 'choices' && (value || picked.length > 0) ? picked : (picked[0] ?? null);
  return { ...withValue(plain, given), choices };
}

/** A field in the form that every component for its kind can count on. */
export function fieldOfKind(field: ComponentField): ComponentField {
  if (field.kind === 'text' || field.kind === 'textarea') return field;
  if (field.kind === 'file') return asFileList(field);
  return field.kind === 'date' || field.kind === 'boolean' ? untransformed(field) : asChoices(field);
}
