import type { Type } from '@typedfield/core';
import { isText } from '../format/json.ts';
import { nameAt } from './pointer.ts';
import { labelLine } from './read-choice.ts';
import { type Shape, valuesOf } from './shape.ts';

/** `Card number` from `cardNumber` or `card_number`. */
function spelledOut(name: string): string {
  const words = name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) => (/^\p{Lu}{2,}$/u.test(word) ? word : word.toLowerCase()));
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || name;
}

/** A title that only repeats the name of a class, such as `AccountType`, says less than the property's name. */
function titleOf({ parts }: Shape): string | undefined {
  return parts
    .filter(
      ({ schema, pointer }) =>
        !/\/(schemas|\$defs|definitions)\/[^/]+$/.test(pointer) || schema.title !== nameAt(pointer),
    )
    .map(({ schema }) => schema.title)
    .find(isText);
}

/** Gives a type the label and the hint that its schema has. Without a title, a property is labelled by its name. */
export function withWording(type: Type, shape: Shape, name?: string): Type {
  const label = titleOf(shape) || (name && spelledOut(name));
  const description = valuesOf(shape, 'description').find(isText);
  const hint = (type.definition.kind === 'choice' ? description?.replace(labelLine, '') : description)?.trim();
  const labelled = label ? type.label(label) : type;
  return hint ? labelled.hint(hint) : labelled;
}
