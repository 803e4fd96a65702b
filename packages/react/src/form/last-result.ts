import { type Issue, ObjectType, type Options, type Type } from '@typedfield/core';
import { chosenCase, groupUnder, memberOf, partsOf } from '@typedfield/core/internal';
import { type FieldErrors, type FieldValues, get } from 'react-hook-form';
import { readText } from '../binding/content.ts';
import { byName, type IssuesByName, setAt, toFieldError, toFieldErrors } from './field-errors.ts';
import { formName, isOneControl, isUnholdable, nameOf, typeAt } from './field-names.ts';
import { completed } from './form-values.ts';
import { fromParts, toParts } from './transform-parts.ts';

/** What a server gave back for a submit, such as the result of `bind`. */
export interface LastResult {
  readonly issues?: readonly Issue[] | undefined;
  readonly texts?: Readonly<Record<string, string | readonly string[]>> | undefined;
}

type Texts = NonNullable<LastResult['texts']>;

const isAtOrWithin = (name: string, group: string): boolean => `${name}.`.startsWith(`${group}.`);

/** `content` without what the post took away. A browser posts nothing for an unticked box or a removed row. */
function remaining(type: Type, content: unknown, posted: readonly string[], prefix = ''): unknown {
  const { fields, item } = partsOf(chosenCase(type, content));
  if (isOneControl(type)) return type.hasMembers ? [] : content === true && !type.definition.optional ? false : content;
  if (groupUnder(type)) return content;
  const within = posted.filter((name) => `${name}.`.startsWith(prefix));
  // Scripts post an empty list, or a group that was left out, under its own name.
  if (within.includes(prefix.slice(0, -1))) return item ? [] : completed(type, null);
  const inner = (member: Type, key: string | number): unknown =>
    remaining(member, memberOf(content as object, `${key}`), within, `${prefix}${key}.`);
  if (!item) return Object.fromEntries(Object.entries(fields ?? {}).map(([key, field]) => [key, inner(field, key)]));
  const count = within.reduce((most, name) => Math.max(most, parseInt(name.slice(prefix.length)) + 1), 0);
  return (content as unknown[]).slice(0, count || undefined).map((_, index) => inner(item, index));
}

/** A transformed object or array, from the texts of its parts. */
function postedWhole(type: Type, name: string, content: unknown, texts: Texts, options: Options): unknown {
  const own = Object.entries(texts).filter(([given]) => isAtOrWithin(given, name));
  const renamed = Object.fromEntries(own.map(([given, text]) => [`parts${given.slice(name.length)}`, text]));
  const holder = new ObjectType({ parts: groupUnder(type) ?? type });
  return fromParts(
    type,
    get(postedValues(holder, { parts: toParts(type, content) }, renamed, options), 'parts'),
    options,
  );
}

/** The values of a form as it was posted. What was not on the page stays as it is in `values`. */
function postedValues(type: Type, values: unknown, texts: Texts, options: Options): unknown {
  const posted = new Map<string, string[]>();
  for (const [given, text] of Object.entries(texts)) {
    const name = isUnholdable(given) ? formName : nameOf(type, given.split('.'));
    // An index without bounds would make room for that many rows.
    if (name !== formName && !/\.\d{5}/.test(name)) posted.set(name, [...(posted.get(name) ?? []), ...[text].flat()]);
  }
  if (posted.size === 0) return values;

  const result = remaining(type, values, [...posted.keys()]) as object;
  // Twice, since a variant's key may come after the members whose type it chooses.
  for (const [name, own] of [...posted, ...posted]) {
    const field = typeAt(type, name, result);
    if (field && groupUnder(field)) setAt(result, name, postedWhole(field, name, get(result, name), texts, options));
    else if (field && isOneControl(field))
      setAt(result, name, readText(field, field.hasMembers ? own : own[0], options));
  }
  return completed(type, result);
}

/** What a form starts from when the server renders it again. */
export interface Post {
  readonly texts: Texts;
  readonly values: FieldValues;
  readonly errors: FieldErrors;
  /** Those of the issues that are about a field. */
  readonly replies: IssuesByName;
  /** A browser posts nothing for a disabled field, which must not be taken for unticked. Gives the value that it had. */
  startOf(name: string, isDisabled: boolean | undefined): unknown;
  /** Gives the form's real defaults, once. From then on it is an ordinary form. */
  takeOriginal(): FieldValues | undefined;
}

export function readPost(
  type: Type,
  defaults: FieldValues,
  { issues = [], texts = {} }: LastResult,
  options: Options,
): Post {
  const values = postedValues(type, defaults, texts, options) as FieldValues;
  const replies = byName(type, issues);
  const formLevel = replies.get(formName);
  replies.delete(formName);
  const errors = toFieldErrors(type, replies, values);
  if (formLevel) setAt(errors, 'root.server', toFieldError(formLevel));

  const wasPosted = (name: string): boolean => Object.keys(texts).some((given) => isAtOrWithin(given, name));
  let original: FieldValues | undefined = defaults;
  return {
    texts,
    values,
    errors,
    replies,
    startOf: (name, isDisabled) => (isDisabled && !wasPosted(name) ? get(original, name) : undefined),
    takeOriginal() {
      const taken = original;
      original = undefined;
      return taken;
    },
  };
}
